/** What each backtest's result had before they shared one shape. Each gives `test` with those keys. */
import type { ColumnTable } from "arquero";
import type { Backtest } from "../stats/backtest.ts";
import type { Interval } from "../stats/intervals.ts";
import type { CalibrationBin } from "../stats/scoring.ts";

type Scores = Record<string, number> & { model: string };

const rowsIn = (scores: ColumnTable): Scores[] => scores.objects() as Scores[];

/** The table with `column` under its released name too, in the place that it had. */
function alsoAs(table: ColumnTable, column: string, released: string): ColumnTable {
  return table.rename({ [column]: released }).assign(table.select(column));
}

/** Released keys of football's backtest. */
export interface ReleasedFootball {
  /** @deprecated `decided`, with `specified` for `player_ratings` and `picked` for `accuracy`. */
  twoWay: ColumnTable;
}

export function football<T extends Backtest & { decided: ColumnTable }>(
  test: T,
): T & ReleasedFootball {
  const model = rowsIn(test.decided).map(({ model }) =>
    model.replace("player_ratings", "specified")
  );
  const picked = { accuracy: "picked", accuracy_low: "picked_low", accuracy_high: "picked_high" };
  return {
    ...test,
    twoWay: test.decided.rename(picked).assign({ model }),
    forecasts: alsoAs(test.forecasts, "player_ratings_home_win", "specified_home_win"),
  };
}

/** Released keys of cricket's backtest of wins. */
export interface ReleasedWins {
  /** @deprecated `brier_gap` of `plain_elo` in `scores`. */
  gainOverElo: Interval & { brier: number };
  /** @deprecated `forecasts`. */
  predictions: ColumnTable;
}

export function wins<T extends Backtest>(test: T): T & ReleasedWins {
  const elo = rowsIn(test.scores).find(({ model }) => model === "plain_elo")!;
  const gainOverElo = { brier: elo.brier_gap, low: elo.brier_gap_low, high: elo.brier_gap_high };
  return { ...test, gainOverElo, predictions: test.forecasts };
}

/** Released keys of the wicket warning's backtest. */
export interface ReleasedWickets<T> {
  /** @deprecated The backtest has these figures itself. */
  report:
    & Omit<T, keyof Backtest | "matches">
    & { from: string; matches: number; minutes: number; calibration: CalibrationBin[] };
  /** @deprecated `forecasts`, with `probability` for `forecast`. */
  minutes: ColumnTable;
}

export function wickets<T extends Backtest>(test: T): T & ReleasedWickets<T> {
  const { scores, calibration, forecasts, to: _, ...figures } = test;
  const report = {
    ...figures,
    matches: rowsIn(scores)[0].matches,
    minutes: forecasts.numRows(),
    calibration: calibration.select("predicted", "observed", "count").objects(),
  } as unknown as ReleasedWickets<T>["report"];
  const minutes = forecasts.select(forecasts.columnNames((name) => name !== "base_rate"))
    .relocate({ forecast: "probability" }, { after: "ball" });
  return { ...test, report, minutes };
}

/** Released keys of basketball's backtest. */
export interface ReleasedBasketball {
  /** @deprecated In the first row of `scores`. */
  brier: number;
  /** @deprecated In the first row of `scores`. */
  log_loss: number;
  /** @deprecated In the first row of `scores`, where an even forecast is half right. */
  accuracy: number;
  /** @deprecated The other rows of `scores`. `difference` is `brier_gap` with its sign turned. */
  baselines: Partial<
    Record<string, Interval & { games: number; brier: number; difference: number }>
  >;
}

export function basketball<T extends Backtest>(test: T): T & ReleasedBasketball {
  const [{ brier, log_loss }, ...others] = rowsIn(test.scores);
  const right = rowsIn(test.forecasts).filter((row) => +(row.forecast >= 0.5) === +row.home_won);
  const baselines = Object.fromEntries(others.map((row) => {
    const [difference, low, high] = [row.brier_gap, row.brier_gap_high, row.brier_gap_low]
      .map((gap) => 0 - gap);
    return [row.model, { games: row.matches, brier: row.brier, difference, low, high }];
  }));
  const forecasts = alsoAs(test.forecasts, "forecast", "model");
  const accuracy = right.length / forecasts.numRows();
  return { ...test, brier, log_loss, accuracy, baselines, forecasts };
}
