/** A limited-overs match as a table and the win model see it, whichever source it came from. */
import { sigmoid } from "../../stats/logistic.ts";
import type { Format, Match } from "../match.ts";

/** Scoring e^0.3 times as fast as the other side counts as 73% of a win. */
const MARGIN_SCALE = 0.3;

/** What a side is credited with for net run rate, which is not always what it scored. */
export interface Line {
  runs: number;
  balls: number;
}

/** Both sides' lines, in batting order. */
export interface Rates {
  lines: [Line, Line];
  /** `scores` lacks the target, so a revision may hide in it; `revised` plainly had one. */
  basis: "target" | "scores" | "revised";
}

export interface Result {
  id: string | null;
  date: string;
  /** The day on which the result was known, which may be a reserve day. */
  ended: string;
  format: Format;
  gender: string | null;
  /** The side that batted first comes first. */
  teams: [string, string];
  outcome: "win" | "tie" | "no result";
  /** For a tie, whoever won the super over, if the source tells. */
  winner: string | null;
  rates: Rates | null;
  ballsPerOver?: number;
  /** Every name for where it was played: see `placeKeys`. */
  places: string[];
  /** The ball-by-ball record, where there is one. */
  match?: Match;
  /** Each side's players by id, where the record names them. An impact player makes twelve. */
  elevens?: (string[] | undefined)[];
}

/** 1 if the first side won, 0 if it lost, ½ for any tie. */
export function firstSideScore(
  { outcome, winner, teams }: Pick<Result, "outcome" | "winner" | "teams">,
): number {
  return outcome === "win" ? Number(winner === teams[0]) : 0.5;
}

/** How much of a win it was for the first side. Margins tell more about strength than results do. */
export function performance(
  result: Pick<Result, "outcome" | "winner" | "teams" | "rates">,
): number {
  if (!result.rates || result.rates.basis === "revised") return firstSideScore(result);
  const [a, b] = result.rates.lines.map(({ runs, balls }) => runs / balls);
  return a > 0 && b > 0 ? sigmoid(Math.log(a / b) / MARGIN_SCALE) : firstSideScore(result);
}
