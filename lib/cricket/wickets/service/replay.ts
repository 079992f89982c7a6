/** Feeding a finished match to a running service. */
import { DugoutError, messageOf } from "../../../io/errors.ts";
import { request } from "../../../io/net/fetch.ts";
import { pause } from "../../../io/waiting.ts";
import { limitedBalls } from "../../in_play/history.ts";
import { FULL_OVERS, opponentOf } from "../../laws.ts";
import type { Match } from "../../match.ts";
import { matchTerms } from "../../matches/terms.ts";
import { toPlay } from "../ball.ts";
import type { PostedBall, Receipt } from "./format.ts";

const TIMEOUT_MS = 30_000;

export interface Target {
  url: URL;
  token?: string;
}

/** A match's balls in the service's format. */
export function postedBalls(match: Match): PostedBall[] {
  const { id, date, format } = match;
  const limited = FULL_OVERS[format] && match.innings.length > 0;
  const balls = limited
    ? limitedBalls(match, matchTerms(match)).map((ball) => ({
      ...ball,
      opponent: opponentOf(match, ball.team!),
    }))
    : toPlay(match).balls();
  return balls.map((ball) => ({ match: id, ...ball, date, format, revision: 0 }));
}

async function postBall({ url, token }: Target, ball: PostedBall): Promise<Receipt> {
  const place = `innings ${ball.innings}, ball ${ball.over}.${ball.ball}`;
  const response = await request(`${url.href.replace(/\/(balls)?$/, "")}/balls`, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...token && { authorization: `Bearer ${token}` },
    },
    body: JSON.stringify(ball),
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error) => {
    throw new DugoutError(
      `No answer from ${url.origin} at ${place} (${messageOf(error)}). ` +
        "Is `dugout cricket wickets serve` running? Replaying again does no harm.",
    );
  });
  const answer = await response.json().catch(() => null);
  if (response.ok && answer?.prediction) return answer;
  const reason = answer?.reason ?? "it does not answer as the wicket service does";
  throw new DugoutError(`${url.origin} refused ${place} with status ${response.status}: ${reason}`);
}

/** Posts each ball in turn, and gives it with its receipt. */
export async function* replayMatch(
  match: Match,
  target: Target,
  pauseSeconds: number,
): AsyncGenerator<Receipt & { ball: PostedBall }> {
  for (const [i, ball] of postedBalls(match).entries()) {
    if (i > 0 && pauseSeconds > 0) await pause(1000 * pauseSeconds);
    yield { ball, ...await postBall(target, ball) };
  }
}
