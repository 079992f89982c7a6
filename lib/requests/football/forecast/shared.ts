/** What the forecast requests have in common. */
import { z } from "zod";
import { type Forecaster, forecaster } from "../../../football/forecast/forecaster.ts";
import type { Chances } from "../../../football/forecast/result.ts";
import type { ScoreGrid } from "../../../football/forecast/score_grid.ts";
import { percent } from "../../../football/ratings/metrics.ts";
import type { Season } from "../../../football/season.ts";
import type { Context } from "../../kind.ts";

/** A grid in a response stops at this many goals a side. */
const MOST_GOALS = 7;

export const percentage = z.int().min(0).max(100);
export const gridField = z.array(z.array(z.number()))
  .describe(
    "The chance, from 0 to 1, of each score: rows are the first side's goals, from 0 to 7.",
  );

/** The forecaster of the season as it is now. It is made once, and goes when the season does. */
export async function forecasterOf(context: Context): Promise<Forecaster> {
  const season = await context.season();
  const made = await context.cached("forecasters", () => new WeakMap<Season, Forecaster>());
  if (!made.has(season)) {
    made.set(season, await forecaster(season, { history: context.sources.history }));
  }
  return made.get(season)!;
}

export function rounded(value: number, digits = 4): number {
  return Number(value.toFixed(digits));
}

export function gridResponse(grid: ScoreGrid): number[][] {
  const kept = <T>(items: T[]) => items.slice(0, MOST_GOALS + 1);
  return kept(grid).map((row) => kept(row).map((cell) => rounded(cell)));
}

/** Win, draw and loss as whole percentages. The draw takes up the rounding, so they sum to 100. */
export function percentagesOf(chances: Chances): [number, number, number] {
  const [win, , loss] = chances.map(percent);
  // Late in a match the draw may have less than the other two gain by rounding.
  return [win, Math.max(0, 100 - win - loss), Math.min(loss, 100 - win)];
}
