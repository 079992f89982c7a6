import { type Command, Option } from "commander";
import type * as Charts from "../../charts/mod.ts";
import type * as Forecast from "../../football/forecast/mod.ts";
import { backtestOptions } from "../../football/forecast/backtest_options.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import {
  matchOptions,
  openForecaster,
  seasonOptions,
  type SourceFlags,
  sourceOptions,
  withDates,
} from "../football/forecast_sources.ts";
import { addKind } from "./kind.ts";

type Flags =
  & SourceFlags
  & Forecast.MatchOptions
  & Forecast.SeasonOptions
  & Forecast.BacktestOptions
  & Charts.TitleRaceOptions;

type Draw = (
  charts: typeof Charts,
  forecaster: Forecast.Forecaster,
  args: string[],
  options: Flags,
) => Charts.Figure | Promise<Charts.Figure>;

/** More lines than these would hide each other. */
const CALIBRATED = ["forecast", "bookmaker"];

/** The kinds of chart that are drawn from football forecasts. */
export function define(chart: Command): void {
  const add = (usage: string, summary: string, example: string, draw: Draw) =>
    addKind<Flags>(chart, {
      usage,
      summary,
      example,
      async draw(args, flags): Promise<Charts.Figure> {
        const options = withDates(flags);
        const { forecaster, season } = await openForecaster(options);
        const { creditOf } = await import("../../charts/football/credit.ts");
        const { dataOf } = await import("../../football/season.ts");
        options.credit ??= season ? creditOf(dataOf(season)) : undefined;
        return await draw(await import("../../charts/mod.ts"), forecaster, args, options);
      },
    });

  matchOptions(add(
    "score-grid <home> <away>",
    "the chance of each score in a match",
    'Liverpool "Man City" --date 2018-01-14',
    (charts, forecaster, [home, away], options) =>
      charts.scoreGrid(forecaster.match(home, away, options), options),
  ));
  seasonOptions(add(
    "title-race",
    "title, top-four or relegation odds from week to week",
    "--outcome relegation",
    (charts, forecaster, _, options) => charts.titleRace(forecaster.race(options), options),
  )).addOption(
    new Option("--outcome <name>", "which chance to draw").choices([
      "title",
      "top_four",
      "relegation",
    ]),
  );
  addFlags(
    sourceOptions(add(
      "forecast-calibration",
      "how often the match forecasts came true, beside the bookmaker's",
      "--from 2018-01-01 --odds E0.csv",
      async (charts, forecaster, _, options) => {
        const { calibration, matches } = await forecaster.backtest(only(backtestOptions, options));
        const bins = calibration.objects() as { model: string }[];
        const title = options.title ?? `Calibration of win, draw and loss in ${matches} matches`;
        const shown = bins.filter(({ model }) => CALIBRATED.includes(model));
        return charts.calibration(shown, { ...options, title });
      },
    )),
    backtestOptions,
  );
}
