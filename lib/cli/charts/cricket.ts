import { type Command, Option } from "commander";
import type { ChartOptions, Figure } from "../../charts/kit/figure.ts";
import type * as Charts from "../../charts/cricket/mod.ts";
import type { Career } from "../../cricket/careers/career.ts";
import { type Discipline, DISCIPLINES, type Split, SPLITS } from "../../cricket/careers/choices.ts";
import {
  careerOptions,
  type ForecastFlags,
  forecastOptions,
  openCareer,
  periodOption,
} from "../cricket/shared.ts";
import { integerIn } from "../options.ts";
import { addKind } from "./kind.ts";

type Flags = ForecastFlags & { by?: Split; discipline?: Discipline; window?: number };
type Draw = (
  charts: typeof Charts,
  career: Career,
  options: Flags & ChartOptions,
) => Figure | Promise<Figure>;

/** The kinds of chart that are drawn from a cricketer's career. */
export function define(chart: Command): void {
  const add = (name: string, summary: string, draw: Draw): Command =>
    careerOptions(addKind<Flags>(chart, {
      usage: `${name} [sources...]`,
      summary,
      example: 'odis_json.zip --player "Shakib Al Hasan"',
      async draw(sources, options): Promise<Figure> {
        const { career } = await openCareer(sources, options);
        return draw(await import("../../charts/cricket/mod.ts"), career, options);
      },
    }));

  add(
    "dismissal-shares",
    "how a batter gets out",
    (charts, career, options) => charts.dismissalShares(career, options),
  );
  add(
    "runs-by-wickets",
    "a box plot of a bowler's runs conceded by wickets taken",
    (charts, career, options) => charts.runsByWickets(career, options),
  );
  add(
    "batting-form",
    "a batter's scores, recent average and career average",
    (charts, career, options) => charts.battingForm(career, options),
  ).option("--window <innings>", "the innings that make up form (default: 10)", integerIn(1, 9999));
  add(
    "split-averages",
    "a cricketer's average by opponent, ground, position, innings or year",
    (charts, career, options) => charts.splitAverages(career, options.by, options),
  )
    .addOption(new Option("--by <split>", "what to split by").choices(SPLITS).default("opponent"))
    .addOption(new Option("--discipline <name>", "which average").choices(DISCIPLINES));
  add(
    "runs-decomposition",
    "a batter's daily series as trend, season and residual",
    (charts, career, options) => charts.runsDecomposition(career, options),
  ).addOption(periodOption());
  forecastOptions(add(
    "runs-forecast",
    "forecasts of a batter's runs against his real innings",
    async (charts, career, options) => {
      const { forecastRuns } = await import("../../cricket/forecast/runs.ts");
      return charts.runsForecast(
        forecastRuns(career, { ...options, dates: options.date }),
        options,
      );
    },
  ));
}
