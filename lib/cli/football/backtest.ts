import type { Command } from "commander";
import {
  backtestOptions,
  liveBacktestOptions,
  seasonBacktestOptions,
} from "../../football/forecast/backtest_options.ts";
import { backtestPlayers } from "../../football/forecast/player_forecast.ts";
import { UsageError } from "../../io/errors.ts";
import { progress } from "../../io/progress.ts";
import { counted } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { backtestJson, backtestText, scoresText } from "../backtest.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, textTable } from "../print.ts";
import { openForecaster, type SourceFlags, sourceOptions } from "./forecast_sources.ts";

async function run(
  flags: SourceFlags & Partial<Record<"players" | "forecasts" | "seasons" | "live", boolean>>,
): Promise<void> {
  if ((flags.players || flags.live) && flags.results) {
    throw new UsageError(`--${flags.players ? "players" : "live"} needs a store, not --results.`);
  }
  const { forecaster, season } = await openForecaster(flags);
  const status = progress();
  const onProgress = (date: string): void => status.update(`Forecasting ${date}`);
  const test = await forecaster.backtest({ ...only(backtestOptions, flags), onProgress })
    .finally(() => status.clear());
  const { from, to, scores, leagues } = test;
  const players = flags.players && backtestPlayers(season!, { from, to }).objects();
  const seasons = flags.seasons &&
    forecaster.backtestSeasons(only(seasonBacktestOptions, flags)).objects();
  const tested = flags.live && forecaster.backtestLive(only(liveBacktestOptions, flags));
  const live = tested &&
    { scores: tested.scores.objects(), calibration: tested.calibration.objects() };
  const forecasts = flags.forecasts && test.forecasts.objects();
  const byModel = ["rps", "log_loss", "brier"].map((name) => [
    name,
    Object.fromEntries(scores.select("model", name).objects().map(Object.values)),
  ]);
  print(
    flags,
    { ...Object.fromEntries(byModel), ...backtestJson(test), players, seasons, live, forecasts },
    () =>
      backtestText(
        `Win, draw or loss in ${counted(test.matches, "match", "matches")}`,
        test,
        test.bookmaker !== null &&
          `The bookmaker is ${test.bookmaker}, less its margin; --bookmaker chooses another.`,
        `Over 2.5 goals:\n${scoresText(test.totals)}\n\n` +
          textTable(test.totalsCalibration.objects()),
        `The matches that had a winner:\n${scoresText(test.decided)}`,
        leagues.numRows() > 1 && `RPS by league:\n${textTable(leagues.objects())}`,
        seasons &&
          `Seasons, beside simulations in which all clubs are equal:\n${textTable(seasons)}`,
        live && `RPS of the live chance:\n${textTable(live.scores)}`,
        players && `Players:\n${textTable(players)}`,
        forecasts && `Forecasts:\n${textTable(forecasts)}`,
      ),
  );
}

/** `dugout backtest` */
export function define(command: Command): void {
  addFlags(
    sourceOptions(common(
      command,
      "backtest --from 2018-01-01 --history 1617/E0.csv --odds 1718/E0.csv",
      "backtest --from 2018-01-01 --results 1718/E0.csv --history 1617/E0.csv",
    )),
    backtestOptions,
  )
    .option("--players", "also test the forecasts of players")
    .option("--seasons", "also test the title and relegation odds of whole seasons")
    .option("--live", "also test the live chance, by quarter of an hour")
    .option("--forecasts", "also list each match's forecasts")
    .action(run);
}
