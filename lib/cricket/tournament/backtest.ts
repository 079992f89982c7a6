/** The win model, tested walking forward. */
import { type ColumnTable, from as fromRows } from "arquero";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { mean } from "../../stats/arithmetic.ts";
import { Elo, eloExpected } from "../../stats/elo.ts";
import { bootstrapMean, type Interval, quantile } from "../../stats/intervals.ts";
import { seededRandom } from "../../stats/random.ts";
import { auc, brier, calibrationBins, logLoss } from "../../stats/scoring.ts";
import type { CricketData } from "../open.ts";
import { dateOption, historyOf } from "./history.ts";
import { WinModel } from "./model.ts";
import type { HistoryOptions } from "./options.ts";
import { firstSideScore, type Result } from "./result.ts";

/** With the elevens named at the toss, with each side's last ones, with none; then baselines. */
const MODELS = ["forecast", "last_elevens", "no_elevens", "plain_elo", "coin"] as const;
const SCORES = { brier, auc, log_loss: logLoss };
/** The best for plain Elo on the ODIs of 2005-2014. */
const PLAIN_K = 32;
const BINS = 8;
const DRAWS = 1000;
const TESTED_SHARE = 0.2;

export interface WinBacktestOptions extends HistoryOptions {
  /** The first day to forecast. By default the last fifth of the matches are. */
  from?: string;
  /** The last day to forecast. */
  to?: string;
}

export interface WinBacktest {
  from: string;
  to: string;
  /** The decided matches that were forecast. */
  matches: number;
  /** A row a model: `brier`, `auc` and `log_loss`, each with its 95% `_low` and `_high`. */
  scores: ColumnTable;
  /** By how much the forecast's Brier score is below plain Elo's, with a paired 95% interval. */
  gainOverElo: Interval & { brier: number };
  /** A row a match, with each model's chance for `team`, which batted first. */
  predictions: ColumnTable;
  /** For `charts.calibration`. */
  calibration: ColumnTable;
  credit: string;
  notes: string[];
}

type Forecast = Record<typeof MODELS[number], number> & { result: Result; host: string | null };

/** Forecasts each day's matches before learning any of them, and refits every month. */
function walkForward(results: Result[], from: string): Forecast[] {
  const [model, plain] = [new WinModel(), new Elo()];
  const forecasts: Forecast[] = [];
  let [fitted, unfinished] = ["", [] as Result[]];
  for (const [date, day] of Map.groupBy(results, ({ date }) => date)) {
    for (const result of unfinished.filter(({ ended }) => ended < date)) {
      model.learn(result);
      if (result.outcome === "no result") continue;
      plain.update(...result.teams, firstSideScore(result), PLAIN_K);
    }
    unfinished = [...unfinished.filter(({ ended }) => ended >= date), ...day];
    if (date < from) continue;
    if (fitted !== date.slice(0, 7)) model.fit();
    fitted = date.slice(0, 7);
    for (const result of day.filter(({ outcome }) => outcome === "win")) {
      const meeting = model.meetingOf(result);
      forecasts.push({
        ...{ result, host: meeting.host, coin: 0.5, forecast: model.chance(meeting) },
        last_elevens: model.chance({ ...meeting, elevens: [] }),
        no_elevens: model.chance(meeting, false),
        plain_elo: eloExpected(plain.lead(...result.teams)),
      });
    }
  }
  return forecasts;
}

/** Every model is scored on the same resamples. An AUC needs both outcomes, or is null. */
function scoreTable(forecasts: Forecast[], won: number[]): ColumnTable {
  const random = seededRandom(1);
  const draws = Array.from(
    { length: DRAWS },
    () => won.map(() => Math.floor(random() * won.length)),
  );
  const rows = MODELS.map((model) => {
    const chances = forecasts.map((forecast) => forecast[model]);
    const cells = Object.entries(SCORES).flatMap(([name, score]) => {
      const drawn = Float64Array.from(
        draws,
        (draw) => score(draw.map((i) => chances[i]), draw.map((i) => won[i])),
      ).filter(Number.isFinite).sort();
      const values = [score(chances, won), quantile(drawn, 0.025), quantile(drawn, 0.975)];
      return ["", "_low", "_high"].map((
        end,
        i,
      ) => [name + end, isNaN(values[i]) ? null : values[i]]);
    });
    return { model, ...Object.fromEntries(cells) };
  });
  return fromRows(rows);
}

/**
 * Forecasts every decided match from `from` to `to` with only earlier days' matches, and scores
 * that beside plain Elo and a coin.
 *
 * @example cricket.backtestWins(data, { from: "2015-01-01", to: "2019-12-31" }).scores
 */
export function backtestWins(data: CricketData, options: WinBacktestOptions = {}): WinBacktest {
  const { results: all, credit, notes } = historyOf(data, options);
  const to = dateOption("to", options.to, options) ?? all.at(-1)!.date;
  const results = all.filter(({ date }) => date <= to);
  const start = dateOption("from", options.from, options) ??
    results[Math.floor((1 - TESTED_SHARE) * results.length)]?.date ?? to;
  const forecasts = walkForward(results, start);
  if (forecasts.length === 0) {
    throw new DugoutError(
      `No decided match from ${start} to ${to}; the results run from ${all[0].date} to ` +
        `${all.at(-1)!.date}.`,
    );
  }
  const won = forecasts.map(({ result }) => firstSideScore(result));
  const gains = forecasts.map((f, i) => (f.plain_elo - won[i]) ** 2 - (f.forecast - won[i]) ** 2);
  return {
    ...{ from: start, to, matches: forecasts.length, credit, notes },
    scores: scoreTable(forecasts, won),
    gainOverElo: { brier: mean(gains), ...bootstrapMean(gains) },
    predictions: tableOf(forecasts, {
      date: ({ result }) => result.date,
      team: ({ result }) => result.teams[0],
      opponent: ({ result }) => result.teams[1],
      host: ({ host }) => host,
      won: ({ result }) => firstSideScore(result),
      ...Object.fromEntries(MODELS.map((model) => [model, (own: Forecast) => own[model]])),
    }),
    calibration: fromRows(calibrationBins(forecasts.map(({ forecast }) => forecast), won, BINS)),
  };
}
