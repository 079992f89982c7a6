import type { ColumnTable } from "arquero";
import type { Command } from "commander";
import type { Backtest, BacktestOptions } from "../../football/forecast/backtest.ts";
import { backtestPlayers } from "../../football/forecast/player_forecast.ts";
import { UsageError } from "../../io/errors.ts";
import { progress } from "../../io/progress.ts";
import { capitalised, counted } from "../../io/words.ts";
import { openForecaster, periodOptions, type SourceFlags, withDates } from "./forecast_sources.ts";
import { common } from "../options.ts";
import { print, textTable } from "../print.ts";

interface Flags extends SourceFlags, BacktestOptions {
  players?: boolean;
  forecasts?: boolean;
}

type Row = Record<string, number> & { model: string };

/** A column of a table of scores, by model. */
function byModel(table: ColumnTable, column: string): Record<string, number> {
  return Object.fromEntries((table.objects() as Row[]).map((row) => [row.model, row[column]]));
}

function scoresText(table: ColumnTable, main: string, others: string[]): string {
  const range = (row: Row, name: string) =>
    `${row[`${name}_low`].toFixed(4)} to ${row[`${name}_high`].toFixed(4)}`;
  return textTable((table.objects() as Row[]).map((row) => ({
    model: row.model,
    matches: row.matches,
    [main]: row[main],
    "95% interval": range(row, main),
    ...Object.fromEntries(others.map((name) => [name, row[name].toFixed(4)])),
    "gap to forecast": row.model === "forecast" ? null : row[`${main}_gap`],
    "its 95% interval": row.model === "forecast" ? null : range(row, `${main}_gap`),
  })));
}

function readable(result: Backtest, extras: Record<string, ColumnTable>): string {
  const calibration = (result.calibration.objects() as Row[])
    .flatMap(({ model, ...bin }) => model === "forecast" ? [bin] : []);
  const sections = [
    `Win, draw or loss in ${counted(result.matches, "match", "matches")}. ` +
    "Lower is better; a gap above 0 favours the forecast.",
    scoresText(result.scores, "rps", ["log_loss", "brier"]),
    "The matches that had a winner, as the specified formula knows no draw:",
    scoresText(result.twoWay, "brier", ["log_loss", "picked"]),
    ...result.leagues.numRows() > 1 ? ["RPS by league:", textTable(result.leagues.objects())] : [],
    "Calibration of the forecast:",
    textTable(calibration),
    ...Object.entries(extras).flatMap(([name, table]) => [
      `${capitalised(name)}:`,
      textTable(table.objects()),
    ]),
  ];
  return sections.join("\n\n");
}

async function run(flags: Flags): Promise<void> {
  if (flags.players && flags.results) {
    throw new UsageError("--players needs a store, not --results.");
  }
  const { forecaster, season } = await openForecaster(flags);
  const status = progress();
  const result = await forecaster
    .backtest({ ...flags, onProgress: (date) => status.update(`Forecasting ${date}`) })
    .finally(() => status.clear());
  const extras = {
    ...flags.players && { players: backtestPlayers(season!, flags) },
    ...flags.forecasts && { forecasts: result.forecasts },
  };
  const { matches, scores, twoWay, leagues, calibration } = result;
  const tables = { scores, two_way: twoWay, leagues, calibration, ...extras };
  print(flags, {
    matches,
    ...Object.fromEntries(
      ["rps", "log_loss", "brier"].map((name) => [name, byModel(scores, name)]),
    ),
    ...Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, table.objects()])),
  }, () => readable(result, extras));
}

export function define(command: Command): void {
  periodOptions(common(
    command,
    "backtest --from 2018-01-01 --history 1617/E0.csv --odds 1718/E0.csv",
    "backtest --from 2018-01-01 --results 1718/E0.csv --history 1617/E0.csv",
  ))
    .option("--players", "also test the forecasts of players")
    .option("--forecasts", "also list each match's forecasts")
    .action((flags: Flags) => run(withDates(flags)));
}
