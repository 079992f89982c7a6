/** Recorded matches as the model sees them, each with what was known before it. */
import { DugoutError } from "../../io/errors.ts";
import { walkForward } from "../../stats/walk_forward.ts";
import { battingOrder, FULL_OVERS } from "../laws.ts";
import type { Match } from "../match.ts";
import { matchTerms, type Terms } from "../matches/terms.ts";
import { toPlay } from "../wickets/ball.ts";
import { Conditions, type Setting } from "./conditions.ts";
import type { Example } from "./model.ts";
import { type LimitedBall, situations } from "./situation.ts";

export interface Recorded {
  match: Match;
  terms: Terms;
  setting: Setting;
}

/** The match's balls, less any super over, each with the terms of its innings. */
export function limitedBalls(match: Match, terms: Terms): LimitedBall[] {
  const balls: LimitedBall[] = toPlay(match).balls().filter(({ innings }) => innings <= 2);
  for (const ball of balls) {
    ball.balls_per_over = match.ballsPerOver;
    ball.innings_balls = terms.balls[ball.innings - 1];
    if (ball.innings === 2) ball.target = terms.target;
  }
  return balls;
}

/** Whether a match was won on the terms on which it began, so that all its balls can be scored. */
export function isPlayedOut({ match, terms }: Recorded): boolean {
  return match.outcome.result === "win" && terms.revision === "none" && match.innings.length > 1;
}

/** Matches of one format, less those of the first day, before which no par is known. */
export function walkMatches(
  matches: readonly Match[],
): { recorded: Recorded[]; conditions: Conditions } {
  if (matches.some(({ format }) => !FULL_OVERS[format])) {
    throw new DugoutError("The chance of winning is for limited-overs matches; see --format.");
  }
  const conditions = new Conditions();
  const begun = matches.filter(({ innings }) => innings.length > 0).map((match) => ({
    match,
    terms: matchTerms(match),
  }));
  const days = walkForward(
    begun,
    ({ match }) => [match.date, match.dates.at(-1)!],
    ({ match, terms }) => conditions.learn(match, terms),
  );
  const recorded = days.flatMap(([, day]) =>
    day.map((own) => ({
      ...own,
      setting: conditions.setting(own.match.venue, battingOrder(own.match)),
    }))
  ).filter(({ setting }) => setting.par > 0).toArray();
  return { recorded, conditions };
}

/** The matches to learn from: those that were played out at their full length. */
export function examples(recorded: readonly Recorded[]): Example[] {
  return recorded.filter((own) => isPlayedOut(own) && own.terms.whole).map((
    { match, terms, setting },
  ) => ({
    ...{ setting, format: match.format, total: terms.total },
    situations: () => situations(limitedBalls(match, terms), match.format),
    won: match.outcome.winner === match.innings[0].team,
  }));
}

/** The matches that were over before `date`. */
export function endedBefore(recorded: readonly Recorded[], date: string): Recorded[] {
  return recorded.filter(({ match }) => match.dates.at(-1)! < date);
}

/** The matches of the same format and gender as `match`, which are all that its model learns from. */
export function likeMatches(all: readonly Match[], { format, gender }: Match): Match[] {
  return all.filter((own) =>
    own.format === format && (own.gender === "female") === (gender === "female")
  );
}
