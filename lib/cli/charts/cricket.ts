import type { Command } from "commander";
import type { z } from "zod";
import type * as Charts from "../../charts/cricket/mod.ts";
import * as own from "../../charts/cricket/options.ts";
import type { Figure } from "../../charts/kit/figure.ts";
import { chartOptions } from "../../charts/kit/options.ts";
import type { Career } from "../../cricket/careers/career.ts";
import { runForecastOptions } from "../../cricket/options.ts";
import { only } from "../../options/parse.ts";
import { careerFlags, openCareer } from "../cricket/shared.ts";
import { addKind } from "./kind.ts";

/** The kinds of chart that are drawn from a cricketer's career. */
export function define(chart: Command): void {
  const add = <Schema extends z.ZodObject>(
    [name, summary]: [string, string],
    options: Schema,
    draw: (
      charts: typeof Charts,
      career: Career,
      options: z.input<Schema>,
    ) => Figure | Promise<Figure>,
  ): Command =>
    addKind(chart, {
      ...{ usage: `${name} [sources...]`, summary, options, inputs: [careerFlags] },
      example: 'odis_json.zip --player "Shakib Al Hasan"',
      async draw(sources, options, flags): Promise<Figure> {
        const { career } = await openCareer(sources, flags);
        return draw(await import("../../charts/cricket/mod.ts"), career, options);
      },
    });

  add(
    ["dismissal-shares", "how a batter gets out"],
    chartOptions,
    (charts, career, options) => charts.dismissalShares(career, options),
  );
  add(
    ["runs-by-wickets", "a box plot of a bowler's runs conceded by wickets taken"],
    chartOptions,
    (charts, career, options) => charts.runsByWickets(career, options),
  );
  add(
    ["batting-form", "a batter's scores, recent average and career average"],
    own.battingFormOptions,
    (charts, career, options) => charts.battingForm(career, options),
  );
  add(
    ["split-averages", "a cricketer's average by opponent, ground, position, innings or year"],
    own.splitAveragesOptions,
    (charts, career, options) => charts.splitAverages(career, options.by, options),
  );
  add(
    ["runs-decomposition", "a batter's daily series as trend, season and residual"],
    own.decompositionOptions,
    (charts, career, options) => charts.runsDecomposition(career, options),
  );
  add(
    ["runs-forecast", "forecasts of a batter's runs against his real innings"],
    chartOptions.extend(runForecastOptions.shape),
    async (charts, career, options) => {
      const { forecastRuns } = await import("../../cricket/forecast/runs.ts");
      const forecast = forecastRuns(career, only(runForecastOptions, options));
      return charts.runsForecast(forecast, only(chartOptions, options));
    },
  );
}
