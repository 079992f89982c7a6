/** Scores a walk through past matches. */
import type { ColumnTable } from "arquero";
import { isoDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { mean } from "../../stats/arithmetic.ts";
import { bootstrapMean } from "../../stats/intervals.ts";
import { rankedProbabilityScore, summedBrier } from "../../stats/ranked.ts";
import { calibrationBins, logLoss } from "../../stats/scoring.ts";
import { outcomeOf } from "./league.ts";
import { type Model, type Paths, periodOf } from "./model.ts";
import { oddsFor } from "./sources.ts";
import { MODELS, type Trial, walk } from "./walk.ts";

export interface BacktestOptions {
  /** The first day that is forecast. */
  from: string;
  /** The last; by default that of the last match. */
  to?: string;
  /** Bookmakers' odds, as a yardstick. No forecast uses them. */
  odds?: Paths;
  /** Told the date that the walk has reached. */
  onProgress?(date: string): void;
}

/** Lower scores are better. `_low` and `_high` columns bound 95% bootstrap intervals. */
export interface Backtest {
  matches: number;
  /** A row a model: `rps`, `log_loss`, `brier`, and `rps_gap` over the forecast on the same matches. */
  scores: ColumnTable;
  /** The same for the matches that had a winner, where the specified formula can join in. */
  twoWay: ColumnTable;
  /** Each model's RPS in each league. */
  leagues: ColumnTable;
  /** The chances of all three outcomes in bins, for `charts.calibration`. */
  calibration: ColumnTable;
  /** A row a match, with each model's chances. */
  forecasts: ColumnTable;
}

/** A model's chances for one match, beside the forecast's. */
interface Entry {
  chances: readonly number[];
  forecast: readonly number[];
  outcome: number;
}
type Entries = [model: string, entries: Entry[]][];
type Measure = (entry: Entry) => number;

const OUTCOMES = ["home_win", "draw", "away_win"];
const rps: Measure = ({ chances, outcome }) => rankedProbabilityScore(chances, outcome);
const loss: Measure = ({ chances, outcome }) => logLoss([chances[outcome]], [1]);
const gap: Measure = (entry) => rps(entry) - rps({ ...entry, chances: entry.forecast });
const picked: Measure = ({ chances, outcome }) => (1 + Math.sign(chances[outcome] - 0.5)) / 2;

function threeWay(trials: readonly Trial[]): Entries {
  const entries: Entries = MODELS.map((model) => [
    model,
    trials.flatMap(({ chances: { [model]: chances, forecast }, game }) =>
      chances ? [{ chances, forecast: forecast!, outcome: outcomeOf(game.goals) }] : []
    ),
  ]);
  return entries.filter(([, own]) => own.length > 0);
}

function twoWay(trials: readonly Trial[]): Entries {
  const decided = trials.filter(({ game }) => outcomeOf(game.goals) !== 1);
  const specified = decided.flatMap(({ specified: home, chances, game }): Entry[] =>
    home === null ? [] : [{
      chances: [home, 0, 1 - home],
      forecast: chances.forecast!,
      outcome: outcomeOf(game.goals),
    }]
  );
  const undrawn = ([home, , away]: readonly number[]) => [home, away].map((p) => p / (home + away));
  const entries: Entries = [...threeWay(decided), ["specified", specified]];
  return entries.filter(([, own]) => own.length > 0).map(([model, own]) => [
    model,
    own.map(({ chances, forecast, outcome }) => (
      { chances: undrawn(chances), forecast: undrawn(forecast), outcome: outcome / 2 }
    )),
  ]);
}

function scoresTable(entries: Entries, measures: Record<string, Measure>): ColumnTable {
  const columns = Object.entries(measures).flatMap(([name, measure]) => {
    const values = entries.map(([, own]) => own.map(measure));
    const intervals = values.map((own) => bootstrapMean(own));
    return [
      [name, (i: number) => mean(values[i])],
      [`${name}_low`, (i: number) => intervals[i].low],
      [`${name}_high`, (i: number) => intervals[i].high],
    ];
  });
  return tableOf([...entries.keys()], {
    model: (i) => entries[i][0],
    matches: (i) => entries[i][1].length,
    ...Object.fromEntries(columns),
  });
}

function leaguesTable(trials: readonly Trial[], models: readonly string[]): ColumnTable {
  const scoreOf = (model: string) => (own: Trial[]) => {
    const entries = new Map(threeWay(own)).get(model);
    return entries ? mean(entries.map(rps)) : null;
  };
  return tableOf([...Map.groupBy(trials, ({ league }) => league).values()], {
    league: ([{ league }]) => league.name,
    matches: ({ length }) => length,
    ...Object.fromEntries(models.map((model) => [model, scoreOf(model)])),
  });
}

function calibrationTable(entries: Entries): ColumnTable {
  const bins = entries.flatMap(([model, own]) =>
    calibrationBins(
      own.flatMap(({ chances }) => chances),
      own.flatMap(({ chances, outcome }) => chances.map((_, i) => Number(i === outcome))),
    ).map((bin) => ({ model, ...bin }))
  );
  return tableOf(bins, {
    model: ({ model }) => model,
    predicted: ({ predicted }) => predicted,
    observed: ({ observed }) => observed,
    count: ({ count }) => count,
  });
}

function forecastsTable(trials: readonly Trial[]): ColumnTable {
  const chances = MODELS.flatMap((model) =>
    OUTCOMES.map((outcome, i) => [
      model === "forecast" ? outcome : `${model}_${outcome}`,
      (trial: Trial) => trial.chances[model]?.[i] ?? null,
    ])
  );
  return tableOf(trials, {
    league: ({ league }) => league.name,
    date: ({ game }) => isoDate(game.day),
    match_id: ({ game }) => game.match?.id ?? null,
    home: ({ game }) => game.clubs[0].name,
    away: ({ game }) => game.clubs[1].name,
    home_goals: ({ game }) => game.goals[0],
    away_goals: ({ game }) => game.goals[1],
    ...Object.fromEntries(chances),
    specified_home_win: ({ specified }) => specified,
  });
}

function nothingToTest({ leagues }: Model, { from, to }: BacktestOptions): DugoutError {
  const days = leagues.flatMap(({ games }) => games.filter((game) => !game.history))
    .map(({ day }) => day).sort((a, b) => a - b);
  const span = days.length > 0
    ? `; they run from ${isoDate(days[0])} to ${isoDate(days.at(-1)!)}`
    : "";
  return new DugoutError(`No played match from ${from}${to ? ` to ${to}` : " on"}${span}.`);
}

export async function runBacktest(model: Model, options: BacktestOptions): Promise<Backtest> {
  const period = periodOf(options);
  const files = await model.read(options.odds ?? [], true);
  const odds = oddsFor(model.leagues, files, model.joining);
  const trials: Trial[] = [];
  for (const league of model.leagues) {
    for (const day of walk(model, league, period, odds)) {
      trials.push(...day);
      options.onProgress?.(isoDate(day[0].game.day));
    }
  }
  if (trials.length === 0) throw nothingToTest(model, options);
  const priced = trials.filter(({ chances }) => chances.bookmaker).length;
  if (files.length > 0 && priced === 0) {
    throw new DugoutError(
      `${[options.odds].flat().join(", ")}: no odds for any of the ${trials.length} matches; ` +
        "expected those matches, with columns such as B365H, B365D and B365A.",
    );
  }
  if (files.length > 0 && priced < trials.length) {
    model.joining.onNotice(
      `Only ${priced} of the ${trials.length} matches have odds. The bookmaker is scored on those.`,
    );
  }
  const entries = threeWay(trials);
  const brier: Measure = ({ chances, outcome }) => summedBrier(chances, outcome);
  return {
    matches: trials.length,
    scores: scoresTable(entries, { rps, log_loss: loss, brier, rps_gap: gap }),
    // With two outcomes, the ranked probability score is the usual Brier score.
    twoWay: scoresTable(twoWay(trials), { brier: rps, log_loss: loss, picked, brier_gap: gap }),
    leagues: leaguesTable(trials, entries.map(([name]) => name)),
    calibration: calibrationTable(entries),
    forecasts: forecastsTable(trials),
  };
}
