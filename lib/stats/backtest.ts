/** The one result of every backtest, and how it is made from forecasts and outcomes. */
import { type ColumnTable, from as fromRows } from "arquero";
import { DugoutError } from "../io/errors.ts";
import { tableOf } from "../io/tables/build.ts";
import { percentileInterval, resamples } from "./intervals.ts";
import { type MeasureName, MEASURES, type Observation, type Prediction } from "./measures.ts";
import { calibrationBins } from "./scoring.ts";

/** Forecasts that were made from earlier days alone, scored beside other models'. */
export interface Backtest {
  /** The first day of the period. */
  from: string;
  /** Its last day. */
  to: string;
  /**
   * A row a model, ours (`forecast`) first, with the `matches` that it forecast. `_low` and `_high`
   * bound 95% intervals. `_gap` is its score less ours on those matches: above 0, ours is better.
   */
  scores: ColumnTable;
  /** `model`, `predicted`, `observed` and `count` in bins, for `charts.calibration`. */
  calibration: ColumnTable;
  /** A row for each forecast, with what each model said and what came. */
  forecasts: ColumnTable;
  /** Set when forecasts of yes or no are not shown to beat a coin. */
  warning?: string;
}

/** One thing that was forecast. */
export interface Trial {
  /** Trials of one match stand or fall together, so are resampled together. By default, none do. */
  match?: string | number;
  /** 1 or 0, or the place of one of several outcomes. */
  outcome: number;
  /** What each model said, if anything. Ours is `forecast`, and comes first. */
  said: { forecast: Prediction } & Record<string, Prediction | null | undefined>;
}

interface Layout<T> extends Pick<Backtest, "from" | "to"> {
  /** Gaps are of the first, in which lower must be better. */
  measures: readonly MeasureName[];
  /** What `forecasts` says of a trial, before the models' columns. */
  columns: Record<string, (trial: T) => unknown>;
  /** The names of ordered outcomes, where a prediction has a chance for each. */
  outcomes?: readonly string[];
  /** The models in `calibration`; by default ours. */
  calibrated?: readonly string[];
  bins?: number;
}

/** What `model` said in the trials that `among` has a forecast for, and of how many matches. */
function observed(trials: readonly Trial[], model: string, among = model): [Observation[], number] {
  const numbers = new Map<unknown, number>();
  const rows = trials.filter(({ said }) => said[among] != null).map((trial) => {
    const key = trial.match ?? trial;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return { match: numbers.get(key)!, said: trial.said[model]!, outcome: trial.outcome };
  });
  return [rows, numbers.size];
}

/** One model's score, with no interval. Null if it forecast none of the trials. */
export function score(trials: readonly Trial[], model: string, name: MeasureName): number | null {
  const [rows, matches] = observed(trials, model);
  return matches > 0 ? MEASURES[name](rows, matches)(new Uint8Array(matches).fill(1)) : null;
}

/** The `scores` of a backtest. All that are of the same matches share their resamples. */
export function scoresTable(trials: readonly Trial[], names: readonly MeasureName[]): ColumnTable {
  const drawn = new Map<number, Uint8Array[]>();
  /** The score of the matches as they are, and then of each resample. */
  const sampled = (name: MeasureName, [rows, matches]: [Observation[], number]): number[] => {
    if (!drawn.has(matches)) {
      drawn.set(matches, [new Uint8Array(matches).fill(1), ...resamples(matches)]);
    }
    return drawn.get(matches)!.map(MEASURES[name](rows, matches));
  };
  const cells = (name: string, [value, ...draws]: number[]): [string, number | null][] => {
    const { low, high } = percentileInterval(draws);
    return Object.entries({ "": value, _low: low, _high: high })
      .map(([end, cell]) => [name + end, Number.isNaN(cell) ? null : cell]);
  };
  return fromRows(
    Object.keys(trials[0]?.said ?? {}).flatMap((model) => {
      const own = observed(trials, model);
      if (own[1] === 0) return [];
      const scores = names.map((name) => sampled(name, own));
      const ours = sampled(names[0], observed(trials, "forecast", model));
      return Object.fromEntries([
        ["model", model],
        ["matches", own[1]],
        ...names.flatMap((name, i) => cells(name, scores[i])),
        ...cells(`${names[0]}_gap`, scores[0].map((theirs, draw) => theirs - ours[draw])),
      ]);
    }),
  );
}

/** Of several outcomes, each one's chance counts as a forecast of its own. */
function calibration(trials: readonly Trial[], model: string, bins?: number): object[] {
  const [rows] = observed(trials, model);
  const came = rows.flatMap(({ said, outcome }) =>
    typeof said === "number" ? outcome : said.map((_, i) => Number(i === outcome))
  );
  return calibrationBins(rows.flatMap(({ said }) => said), came, bins)
    .map((bin) => ({ model, ...bin }));
}

/** What a chance of one half scores, whatever comes. */
const COIN_BRIER = 0.25;

function coinWarning(scores: ColumnTable): Pick<Backtest, "warning"> {
  const { brier, brier_high } = scores.object(0) as Record<string, number>;
  if (!(brier_high >= COIN_BRIER)) return {};
  const verdict = brier >= COIN_BRIER ? "no better than a coin" : "not shown to beat a coin";
  return {
    warning: `On these matches the forecast is ${verdict}: its Brier score is ` +
      `${brier.toFixed(4)}, perhaps as high as ${brier_high.toFixed(4)}, and a coin's is 0.25.`,
  };
}

/** Scores at least one trial. */
export function scoreBacktest<T extends Trial>(trials: readonly T[], layout: Layout<T>): Backtest {
  const { from, to, measures, columns, outcomes, calibrated = ["forecast"], bins } = layout;
  const predictions = Object.keys(trials[0].said).flatMap((model) =>
    outcomes?.map((outcome, i) => [
      model === "forecast" ? outcome : `${model}_${outcome}`,
      ({ said }: T) => (said[model] as number[] | undefined)?.[i] ?? null,
    ]) ?? [[model, ({ said }: T) => said[model] ?? null]]
  );
  const scores = scoresTable(trials, measures);
  return {
    from,
    to,
    scores,
    ...!outcomes && coinWarning(scores),
    calibration: fromRows(calibrated.flatMap((model) => calibration(trials, model, bins))),
    forecasts: tableOf(trials, { ...columns, ...Object.fromEntries(predictions) }),
  };
}

/** The error for a period without one of `what`, given the dates, in order, that there are. */
export function nothingToTest(
  what: string,
  { from, to }: { from?: string; to?: string },
  dates: readonly string[],
): DugoutError {
  const period = `${from ? ` from ${from}` : ""}${to ? ` up to ${to}` : ""}`;
  const span = dates.length > 0 ? `; they run from ${dates[0]} to ${dates.at(-1)}` : "";
  return new DugoutError(`No ${what}${period}, so there is none to test${span}.`);
}
