/** Batting and bowling records over any set of innings. What cannot be known is null, never 0. */
import { z } from "zod";
import type { BattingInnings, BowlingInnings } from "../figures.ts";
import { ballsToOvers, rateBalls } from "../laws.ts";

const [count, rate] = [z.int().min(0), z.number().nullable()];

/** The shape of a batting record, as responses publish it. */
export const battingSchema = z.object({
  innings: count,
  not_outs: count,
  runs: count,
  highest: z.string().nullable().describe("Such as 183 or 160*."),
  average: rate.describe("Runs for each time out."),
  balls: count.nullable(),
  strike_rate: rate.describe("Runs per 100 balls, over the innings whose balls are known."),
  hundreds: count,
  fifties: count,
  ducks: count,
  fours: count.nullable(),
  sixes: count.nullable(),
});
/** A batter's totals and rates. */
export type BattingRecord = z.output<typeof battingSchema>;

/** The shape of a bowling record, as responses publish it. */
export const bowlingSchema = z.object({
  innings: count,
  balls: count,
  overs: z.string().describe("Such as 8.3."),
  maidens: count.nullable(),
  runs: count,
  wickets: count,
  best: z.string().nullable().describe("Such as 7/34."),
  average: rate.describe("Runs a wicket."),
  economy: rate.describe("Runs per six balls, or per five in the Hundred."),
  strike_rate: rate.describe("Balls a wicket."),
  five_wickets: count,
});
/** A bowler's totals and rates. */
export type BowlingRecord = z.output<typeof bowlingSchema>;

function sum(values: (number | null)[]): number {
  return values.reduce((total: number, value) => total + (value ?? 0), 0);
}

function knownSum(values: (number | null)[]): number | null {
  return values.length > 0 && values.every((value) => value === null) ? null : sum(values);
}

function per(amount: number, count: number | null): number | null {
  return count ? amount / count : null;
}

export function battingRecord(innings: readonly BattingInnings[]): BattingRecord {
  const count = (test: (own: BattingInnings) => boolean): number => innings.filter(test).length;
  const runs = sum(innings.map((own) => own.runs));
  const balls = knownSum(innings.map((own) => own.balls));
  const [best] = innings.toSorted((a, b) => b.runs - a.runs || Number(a.out) - Number(b.out));
  return {
    innings: innings.length,
    not_outs: count(({ out }) => !out),
    runs,
    highest: best ? `${best.runs}${best.out ? "" : "*"}` : null,
    average: per(runs, count(({ out }) => out)),
    balls,
    strike_rate: per(100 * sum(innings.map((own) => own.balls === null ? 0 : own.runs)), balls),
    hundreds: count((own) => own.runs >= 100),
    fifties: count((own) => own.runs >= 50 && own.runs < 100),
    ducks: count((own) => own.runs === 0 && own.out),
    fours: knownSum(innings.map((own) => own.fours)),
    sixes: knownSum(innings.map((own) => own.sixes)),
  };
}

export function bowlingRecord(innings: readonly BowlingInnings[]): BowlingRecord {
  const [balls, runs, wickets] = (["balls", "runs", "wickets"] as const)
    .map((key) => sum(innings.map((own) => own[key])));
  const [best] = innings.toSorted((a, b) => b.wickets - a.wickets || a.runs - b.runs);
  return {
    innings: innings.length,
    balls,
    overs: ballsToOvers(balls, rateBalls(innings)),
    maidens: knownSum(innings.map((own) => own.maidens)),
    runs,
    wickets,
    best: best ? `${best.wickets}/${best.runs}` : null,
    average: per(runs, wickets),
    economy: per(rateBalls(innings) * runs, balls),
    strike_rate: per(balls, wickets),
    five_wickets: innings.filter((own) => own.wickets >= 5).length,
  };
}
