/** The laws of scoring, each stated once. */
import type { Balls, Dismissal, Format, Innings, Match } from "./match.ts";

export const BALLS_PER_OVER = 6;
/** In the Hundred, whose run rates are per five balls. */
export const BALLS_PER_SET = 5;
/** The wickets that end an innings. */
export const ALL_OUT = 10;
export const ELEVEN = 11;
/** The overs of a whole innings, in each format that has a limit. */
export const FULL_OVERS: Partial<Record<Format, number>> = { t20: 20, odi: 50, odm: 50 };

const BOWLERS_WICKETS: readonly Dismissal[] = [
  "caught",
  "bowled",
  "lbw",
  "stumped",
  "caught and bowled",
  "hit wicket",
];

/** Whether the batter is out, rather than retired with the right to return. */
export function isOut(kind: Dismissal): boolean {
  return kind !== "retired hurt" && kind !== "retired not out";
}

/** Whether the bowler is credited. */
export function isBowlersWicket(kind: Dismissal): boolean {
  return BOWLERS_WICKETS.includes(kind);
}

/** Whether delivery `i` counts towards the over. */
export function isLegal(balls: Balls, i: number): boolean {
  return balls.wides[i] === 0 && balls.noBalls[i] === 0;
}

/** A no-ball is a ball faced; a wide is not. */
export function isFaced(balls: Balls, i: number): boolean {
  return balls.wides[i] === 0;
}

/** The runs against the bowler: not byes, leg byes or penalty runs. */
export function runsConceded(balls: Balls, i: number): number {
  return balls.runs[i] + balls.wides[i] + balls.noBalls[i];
}

/** All that delivery `i` adds to the score. */
export function totalRuns(balls: Balls, i: number): number {
  return runsConceded(balls, i) + balls.byes[i] + balls.legByes[i] + balls.penalty[i];
}

/** 8.3 overs are 51 balls. Null if the part after the point is no number of balls. */
export function oversToBalls(overs: number, perOver = BALLS_PER_OVER): number | null {
  const tenths = 10 * (overs - Math.floor(overs));
  const odd = Math.round(tenths);
  const valid = overs >= 0 && Math.abs(tenths - odd) < 1e-4 && odd <= perOver;
  return valid ? Math.floor(overs) * perOver + odd : null;
}

/** 51 balls are "8.3" overs. It is text, so that nobody adds or divides by it. */
export function ballsToOvers(balls: number, perOver = BALLS_PER_OVER): string {
  return `${Math.floor(balls / perOver)}.${balls % perOver}`;
}

/** The balls that a run rate is given for: five if all these are of the Hundred, else six. */
export function rateBalls(played: readonly { ballsPerOver?: number }[]): number {
  const hundred = played.length > 0 && played.every((own) => own.ballsPerOver === BALLS_PER_SET);
  return hundred ? BALLS_PER_SET : BALLS_PER_OVER;
}

/** The deliveries `from` up to but not including `to`. */
interface Over {
  from: number;
  to: number;
  legal: number;
  /** The balls that the scorers count: a miscounted over is a full one, no more and no less. */
  counted: number;
}

/** An innings over by over. */
export function splitOvers({ balls, miscountedOvers }: Innings, perOver: number): Over[] {
  const overs: Over[] = [];
  for (let from = 0, to = 0; from < balls.length; from = to) {
    let legal = 0;
    for (; to < balls.length && balls.over[to] === balls.over[from]; to++) {
      if (isLegal(balls, to)) legal++;
    }
    // YAML and CSV do not mark miscounts, but an over that another follows was called complete.
    const short = legal === perOver - 1 && to < balls.length;
    const full = legal > perOver || short || miscountedOvers.includes(balls.over[from]);
    overs.push({ from, to, legal, counted: full ? perOver : legal });
  }
  return overs;
}

/** An innings' score, with penalty runs, and the balls as the scorers count them. */
export function inningsScore(
  match: Match,
  innings: Innings,
): { runs: number; wickets: number; balls: number } {
  let runs = innings.penaltyRuns.pre + innings.penaltyRuns.post;
  for (let i = 0; i < innings.balls.length; i++) runs += totalRuns(innings.balls, i);
  return {
    runs,
    wickets: innings.wickets.filter(({ kind }) => isOut(kind)).length,
    balls: splitOvers(innings, match.ballsPerOver).reduce((sum, { counted }) => sum + counted, 0),
  };
}

/** The other side. */
export function opponentOf({ teams }: Match, team: string): string {
  return teams[0] === team ? teams[1] : teams[0];
}

/** The two sides, that which bats first before the other. */
export function battingOrder({ teams: [a, b], innings }: Match): [string, string] {
  return innings[0]?.team === b ? [b, a] : [a, b];
}
