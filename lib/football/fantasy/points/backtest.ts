/** Forecasts through a season, each from its own deadline, scored beside simple baselines. */
import { type ColumnTable, from as fromRows } from "arquero";
import { DugoutError } from "../../../io/errors.ts";
import { tableOf } from "../../../io/tables/build.ts";
import { parseOptions } from "../../../options/parse.ts";
import { dot, mean, sum } from "../../../stats/arithmetic.ts";
import { percentileInterval, resamples } from "../../../stats/intervals.ts";
import type { FantasyData, FantasySeason, Line } from "../data/model.ts";
import { findSeason, outcomes } from "../data/seasons.ts";
import { type BacktestOptions, backtestOptions } from "./options.ts";
import { projector } from "./project.ts";
import type { Projection } from "./projection.ts";

/** How a season's forecasts fared. A row is a player and a gameweek in which his club played. */
export interface FantasyBacktest {
  /** As `2023-24`. */
  season: string;
  /** How many were forecast for the next gameweek. */
  rows: number;
  /** The root mean squared error of those, by model. */
  rmse: { forecast: number; last_five: number; season_mean: number };
  /** Of those likely to play, the share who scored below their range, and above it. */
  outside: { below: number; above: number };
  /**
   * A row for each `ahead` (1 is the next gameweek) and model, with its `rows` and `rmse`. `rmse_gap`
   * is its error less ours on those rows: above 0, ours is better. `_low` and `_high` bound 95%.
   */
  scores: ColumnTable;
  /** A row for each next-gameweek forecast, with the baselines and the `actual` points. */
  forecasts: ColumnTable;
}

/** `ep_next` is the game's own forecast, where a response was saved before the deadline. */
const MODELS = ["forecast", "last_five", "season_mean", "ep_next"] as const;
type Model = typeof MODELS[number];

interface Trial extends Record<Model, number | null> {
  projection: Projection;
  ahead: number;
  actual: number;
}

/** Adds each line's points to its player's list, by his code. */
function addPoints(points: Map<number, number[]>, season: FantasySeason, lines: Line[]): void {
  for (const { element, counts } of lines) {
    const { code } = season.players.get(element)!;
    if (!points.has(code)) points.set(code, []);
    points.get(code)!.push(counts.total_points);
  }
}

function trialsThrough(
  data: FantasyData,
  season: FantasySeason,
  options: BacktestOptions,
): Trial[] {
  const outlookAt = projector(data, { season: season.name, onNotice: options.onNotice });
  const results = new Map(season.gameweeks.map((week) => [week.id, outcomes(week)]));
  const [career, past] = [new Map<number, number[]>(), new Map<number, number[]>()];
  for (const earlier of data.seasons.filter(({ year }) => year < season.year)) {
    for (const { lines } of earlier.gameweeks) addPoints(career, earlier, lines);
  }
  return season.gameweeks.filter(({ lines }) => lines.length > 0).flatMap(
    ({ id, listings, lines }) => {
      const { gameweeks, players } = outlookAt(id, options.weeks!);
      const trials = players.flatMap((projection) => {
        const { element, gameweek, points, matches } = projection;
        const outcome = results.get(gameweek)!.get(element);
        if (!outcome) return [];
        const { code } = season.players.get(element)!;
        return {
          projection,
          ahead: gameweeks.indexOf(gameweek) + 1,
          actual: outcome.points,
          forecast: points,
          last_five: mean(career.get(code)?.slice(-5) ?? []) * matches || 0,
          season_mean: mean(past.get(code) ?? []) * matches || 0,
          ep_next: gameweek === id ? listings.get(element)!.officialForecast ?? null : null,
        };
      });
      for (const points of [career, past]) addPoints(points, season, lines);
      return trials;
    },
  );
}

/** A model's error as it was, and in each resample of whole gameweeks. */
function errors(trials: readonly Trial[], model: Model): number[] {
  const weeks = [...Map.groupBy(trials, ({ projection }) => projection.gameweek).values()];
  const squares = weeks.map((week) => sum(week.map((one) => (one[model]! - one.actual) ** 2)));
  const sizes = weeks.map(({ length }) => length);
  return [sizes.map(() => 1), ...resamples(weeks.length)]
    .map((drawn) => Math.sqrt(dot(drawn, squares) / dot(drawn, sizes)));
}

function scoreRows(trials: readonly Trial[]): object[] {
  return [...Map.groupBy(trials, ({ ahead }) => ahead)].flatMap(([ahead, all]) =>
    MODELS.flatMap((model) => {
      const own = all.filter((trial) => trial[model] !== null);
      if (own.length === 0) return [];
      const [theirs, ours] = [errors(own, model), errors(own, "forecast")];
      const [gap, ...gaps] = theirs.map((error, draw) => error - ours[draw]);
      const { low, high } = percentileInterval(gaps);
      const gapCells = { rmse_gap: gap, rmse_gap_low: low, rmse_gap_high: high };
      return { ahead, model, rows: own.length, rmse: theirs[0], ...gapCells };
    })
  );
}

/**
 * Forecasts every gameweek of a season as at its deadline, learning only from what came before.
 *
 * ```ts
 * import { fantasy } from "dugout";
 * console.log(backtest(await fantasy.open([], { sample: true })).rmse);
 * ```
 */
export function backtest(data: FantasyData, given?: BacktestOptions): FantasyBacktest {
  const options = parseOptions(backtestOptions, given);
  const season = findSeason(data, options.season);
  const trials = trialsThrough(data, season, options);
  if (trials.length === 0) {
    throw new DugoutError(`${season.name} has no gameweek's lines, so there is nothing to test.`);
  }
  const next = trials.filter(({ ahead }) => ahead === 1);
  const [forecast, last_five, season_mean] = MODELS.slice(0, 3).map((model) =>
    errors(next, model)[0]
  );
  const likely = next.filter(({ projection }) => projection.chance > 0.5);
  const share = (test: (trial: Trial) => boolean) => mean(likely.map((trial) => +test(trial)));
  const columns = [
    "element",
    "name",
    "gameweek",
    "points",
    "low",
    "high",
    "minutes",
    "chance",
  ] as const;
  return {
    season: season.name,
    rows: next.length,
    rmse: { forecast, last_five, season_mean },
    outside: {
      below: share(({ actual, projection }) => actual < projection.low),
      above: share(({ actual, projection }) => actual > projection.high),
    },
    scores: fromRows(scoreRows(trials)),
    forecasts: tableOf(next, {
      ...Object.fromEntries(columns.map((name) => [name, (one: Trial) => one.projection[name]])),
      last_five: (one) => one.last_five,
      ep_next: (one) => one.ep_next,
      actual: (one) => one.actual,
    }),
  };
}
