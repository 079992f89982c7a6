/** The chance of winning through one match. */
import type { ColumnTable } from "arquero";
import { UsageError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import { ballsToOvers, oversToBalls } from "../laws.ts";
import type { Match } from "../match.ts";
import { ballCredit, selectMatches } from "../matches/select.ts";
import { matchTerms, type Terms } from "../matches/terms.ts";
import { type MatchHeading, matchHeading } from "../matches/words.ts";
import type { CricketData } from "../open.ts";
import { endedBefore, examples, likeMatches, limitedBalls, walkMatches } from "./history.ts";
import { fitInPlay, outlook, trainingRows } from "./model.ts";
import { type InPlayOptions, inPlayOptions } from "./options.ts";
import { situations } from "./situation.ts";

export interface InPlay extends MatchHeading {
  ballsPerOver: number;
  /** What a first innings usually made there, at that time. */
  par: number;
  /**
   * A row a ball: the score after it, the batting side's `projected_total`, and the `chance` of the
   * side that batted first.
   */
  balls: ColumnTable;
  credit: string;
  notes: string[];
}

/** The match's terms, with what the user knows of a revision. */
function revisedTerms(match: Match, { target, overs }: { target?: number; overs?: number }): Terms {
  const terms = matchTerms(match);
  if (terms.revision === "unknown" && !(target && overs)) {
    throw new UsageError(
      `Match ${match.id} was decided by ${match.outcome.method}, and its file lacks the revised ` +
        "target. Give --target and --overs, use Cricsheet's JSON, or choose another with --match.",
    );
  }
  const balls = overs ? oversToBalls(overs, match.ballsPerOver) : terms.balls[1];
  if (!balls) throw new UsageError(`overs: expected overs and balls such as 12.3, not ${overs}.`);
  return { ...terms, target: target ?? terms.target, balls: [terms.balls[0], balls] };
}

/**
 * The chance of winning and the projected total after every ball of `match`, or else of the latest
 * match that fits the other options, by a model of the matches before it.
 *
 * @example cricket.inPlay(data, { match: "1144530" }).balls
 */
export function inPlay(data: CricketData, given?: InPlayOptions): InPlay {
  const options = parseOptions(inPlayOptions, given);
  const { matches } = selectMatches(data, options);
  const readable = (own: Match) => options.target || matchTerms(own).revision !== "unknown";
  const match = matches.findLast(readable) ?? matches.at(-1)!;
  const { recorded } = walkMatches(
    likeMatches(data.matches, match).filter(({ date }) => date <= match.date),
  );
  const terms = revisedTerms(match, options);
  const fit = fitInPlay(trainingRows(examples(endedBefore(recorded, match.date))));
  const { setting } = recorded.find((own) => own.match === match)!;
  const balls = limitedBalls(match, terms);
  const rows = situations(balls, match.format).map((now, i) => ({
    now,
    ball: balls[i],
    ...outlook(fit, now, setting),
  }));
  const notes = [
    match !== matches.at(-1) &&
    "Later matches were passed over, as their files lack their revised targets.",
    (terms.revision !== "none" || !terms.whole) && match.innings.length > 1 &&
    "Play was shortened. The first innings is shown as if it were to run its course, and the whole chase on its final terms.",
  ].filter((note) => typeof note === "string");
  for (const note of notes) options.onNotice(note);
  const names = new Map(match.people.map(({ id, name }) => [id, name]));
  return {
    ...matchHeading(match),
    ballsPerOver: match.ballsPerOver,
    par: setting.par * terms.balls[0],
    balls: tableOf(rows, {
      innings: ({ ball }) => ball.innings,
      overs: ({ now }) => ballsToOvers(now.balls, match.ballsPerOver),
      balls: ({ now }) => now.balls,
      batter: ({ ball }) => names.get(ball.batter),
      bowler: ({ ball }) => names.get(ball.bowler),
      runs: ({ now }) => now.runs,
      wickets: ({ now }) => now.wickets,
      target: ({ now }) => now.target,
      projected_total: ({ projected }) => projected,
      chance: ({ chance }) => chance,
    }),
    credit: ballCredit(data),
    notes,
  };
}
