/** How widely a player's points may fall around what is expected. */
import { sum } from "../../../stats/arithmetic.ts";
import { poissonChances } from "../../../stats/poisson.ts";
import type { Position } from "../data/model.ts";
import { BONUS } from "./returns.ts";
import type { Parts, Tariff } from "./scoring.ts";

/** The chance of each whole number of points. */
export type Spread = Map<number, number>;

/** One way in which a match may go for him, and its chance. */
export interface Case {
  chance: number;
  parts: Parts;
}

const MOST = { goals: 3, assists: 2 };
const RANGE = { low: 0.1, high: 0.9 };

/** Keeps the mean by sharing the chance between the whole numbers on either side. */
function add(spread: Spread, points: number, chance: number): void {
  const below = Math.floor(points);
  spread.set(below, (spread.get(below) ?? 0) + chance * (1 - points + below));
  if (points > below) {
    spread.set(below + 1, (spread.get(below + 1) ?? 0) + chance * (points - below));
  }
}

/** The chances of 0, 1, … `most` or more. */
function counts(points: number, each: number, most: number): number[] {
  if (points <= 0 || each <= 0) return [1];
  const fewer = most === 1
    ? [Math.max(0, 1 - points / each)]
    : poissonChances(points / each, most - 1);
  return [...fewer, 1 - sum(fewer)];
}

/** Goals, assists, clean sheet and defensive points fall as they may; the bonus follows them. */
function addCase(
  spread: Spread,
  { chance, parts }: Case,
  position: Position,
  tariff: Tariff,
): void {
  const events = [
    [parts.goals, tariff.goals_scored, MOST.goals, BONUS.goal[position]],
    [parts.assists, tariff.assists, MOST.assists, BONUS.assist],
    [parts.clean_sheet, tariff.clean_sheets, 1, BONUS.cleanSheet[position]],
    [parts.defensive, tariff.defensive_contribution, 1, 0],
  ];
  let ways = [{ chance: 1, points: 0 }];
  for (const [points, each, most, bonus] of events) {
    const chances = counts(points, each, most);
    ways = ways.flatMap((way) =>
      chances.map((own, count) => ({
        chance: way.chance * own,
        points: way.points + count * (each + bonus),
      }))
    );
  }
  const rest = sum(Object.values(parts)) - sum(ways.map((way) => way.chance * way.points));
  for (const way of ways) add(spread, way.points + rest, chance * way.chance);
}

/** The points of one match. What the cases leave of the chance is that he does not play. */
export function matchSpread(cases: readonly Case[], position: Position, tariff: Tariff): Spread {
  const spread = new Map([[0, 1 - sum(cases.map(({ chance }) => chance))]]);
  for (const one of cases) if (one.chance > 0) addCase(spread, one, position, tariff);
  return spread;
}

function together(first: Spread, second: Spread): Spread {
  const both: Spread = new Map();
  for (const [a, p] of first) for (const [b, q] of second) add(both, a + b, p * q);
  return both;
}

/** The standard deviation, and 10th and 90th percentiles, of the sum of these matches. */
export function describeSpread(
  matches: readonly Spread[],
): Record<"deviation" | "low" | "high", number> {
  const spread = [...matches.reduce(together, new Map([[0, 1]]))].sort(([a], [b]) => a - b);
  const mean = sum(spread.map(([points, chance]) => points * chance));
  const percentile = (left: number) => spread.find(([, chance]) => (left -= chance) <= 0)![0];
  return {
    deviation: Math.sqrt(
      Math.max(0, sum(spread.map(([own, chance]) => chance * (own - mean) ** 2))),
    ),
    low: percentile(RANGE.low),
    high: percentile(RANGE.high),
  };
}
