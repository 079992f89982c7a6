import type { Command } from "commander";
import { careerLabel } from "../../cricket/careers/label.ts";
import { type ForecastReport, forecastReport } from "../../cricket/forecast/report.ts";
import { forecastRuns } from "../../cricket/forecast/runs.ts";
import { runForecastOptions } from "../../cricket/options.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { careerFlags, openCareer, SOURCES_HELP } from "./shared.ts";

function readable(report: ForecastReport): string {
  const { player, format, holdout, recommended, interval } = report;
  return [
    `${careerLabel({ name: player.name, format })}. Held out: ${holdout.from} to ${holdout.to}, ` +
    `${holdout.days} days with ${holdout.innings} innings.`,
    textTable(report.scores),
    "rmse_daily is on the interpolated series, which flatters. rmse_innings is on real innings.\n" +
    "rmse_strict is too, with no interpolation across the cut.\n" +
    `Recommended, by rmse_strict: ${recommended}.`,
    `Forecasts, with ${100 * interval}% intervals:\n${textTable(report.forecasts)}`,
    report.credit,
  ].join("\n\n");
}

/** `dugout cricket forecast` */
export function define(command: Command): void {
  addFlags(command.argument("[sources...]", SOURCES_HELP), careerFlags, runForecastOptions);
  common(command, "cricket forecast kohli.csv --to 2019-06-30 --date 2019-07-09")
    .action(async (sources: string[], options) => {
      const { career, skipped } = await openCareer(sources, options);
      const forecast = forecastRuns(career, only(runForecastOptions, options));
      forecast.notes.forEach((note) => warn(note));
      const report = forecastReport(forecast);
      print(options, { ...report, skipped }, () => readable(report));
    });
}
