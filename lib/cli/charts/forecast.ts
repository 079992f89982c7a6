import type { Command } from "commander";
import { titleRaceOptions } from "../../charts/football/forecast/options.ts";
import { chartOptions } from "../../charts/kit/options.ts";
import type * as Charts from "../../charts/mod.ts";
import { backtestOptions } from "../../football/forecast/backtest_options.ts";
import type { Forecaster } from "../../football/forecast/forecaster.ts";
import { liveOptions, matchOptions, raceOptions } from "../../football/forecast/options.ts";
import { only } from "../../options/parse.ts";
import { forecastSources, openForecaster, type SourceFlags } from "../football/forecast_sources.ts";
import { addKind } from "./kind.ts";

/** More lines than these would hide each other. */
const CALIBRATED = ["forecast", "bookmaker"];

/** What a chart is drawn with, and whom it credits unless the user says. */
async function load(
  flags: SourceFlags,
): Promise<{ charts: typeof Charts; forecaster: Forecaster; credit?: string }> {
  const { forecaster, season } = await openForecaster(flags);
  const { creditOf } = await import("../../charts/football/credit.ts");
  const { dataOf } = await import("../../football/season.ts");
  const credit = season ? creditOf(dataOf(season)) : undefined;
  return { charts: await import("../../charts/mod.ts"), forecaster, credit };
}

/** The kinds of chart that are drawn from football forecasts. */
export function define(chart: Command): void {
  addKind(chart, {
    usage: "score-grid <home> <away>",
    summary: "the chance of each score in a match",
    example: 'Liverpool "Man City" --date 2018-01-14',
    options: chartOptions,
    inputs: [forecastSources, matchOptions],
    async draw([home, away], options, flags) {
      const { charts, forecaster, credit } = await load(flags);
      const forecast = forecaster.match(home, away, only(matchOptions, flags));
      return charts.scoreGrid(forecast, { credit, ...options });
    },
  });
  addKind(chart, {
    usage: "live-chance <home> <away>",
    summary: "win, draw and loss through a match, minute by minute",
    example: 'Liverpool "Man City"',
    options: chartOptions,
    inputs: [forecastSources, liveOptions],
    async draw([home, away], options, flags) {
      const { charts, forecaster, credit } = await load(flags);
      const chances = forecaster.live(home, away, only(liveOptions, flags));
      return charts.liveChance(chances, { credit, ...options });
    },
  });
  addKind(chart, {
    usage: "title-race",
    summary: "title, top-four or relegation odds from week to week",
    example: "--outcome relegation",
    options: titleRaceOptions,
    inputs: [forecastSources, raceOptions],
    async draw(_, options, flags) {
      const { charts, forecaster, credit } = await load(flags);
      return charts.titleRace(forecaster.race(only(raceOptions, flags)), { credit, ...options });
    },
  });
  addKind(chart, {
    usage: "forecast-calibration",
    summary: "how often the match forecasts came true, beside the bookmaker's",
    example: "--from 2018-01-01 --odds E0.csv",
    options: chartOptions,
    inputs: [forecastSources, backtestOptions],
    async draw(_, options, flags) {
      const { charts, forecaster, credit } = await load(flags);
      const { calibration, matches } = await forecaster.backtest(only(backtestOptions, flags));
      const bins = calibration.objects() as { model: string }[];
      const title = `Calibration of win, draw and loss in ${matches} matches`;
      const shown = bins.filter(({ model }) => CALIBRATED.includes(model));
      return charts.calibration(shown, { credit, title, ...options });
    },
  });
}
