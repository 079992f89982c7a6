import type { Command } from "commander";
import type { WicketBacktestOptions } from "../../cricket/wickets/backtest_options.ts";
import { chartOptions } from "../../charts/kit/options.ts";
import { only } from "../../options/parse.ts";
import { backtestOptions, runBacktest } from "../cricket/wickets/shared.ts";
import { addKind } from "./kind.ts";

/** The kinds of chart that are drawn from a backtest of the wicket warning. */
export function define(chart: Command): void {
  const add = (
    name: string,
    summary: string,
    draw: "wicketTimeline" | "wicketCalibration",
  ): Command =>
    backtestOptions(addKind<WicketBacktestOptions & { match?: string }>(chart, {
      usage: `${name} [sources...]`,
      summary,
      example: "tests_json.zip --from 2019-01-01",
      async draw(sources, options) {
        const charts = await import("../../charts/cricket/wickets/mod.ts");
        const own = { ...only(chartOptions, options), match: options.match };
        return charts[draw](await runBacktest(sources, options), own);
      },
    }));

  add("wicket-timeline", "the wicket warning through one match", "wicketTimeline")
    .option("--match <id>", "a tested match (default: the latest)");
  add("wicket-calibration", "the wicket warning against what happened", "wicketCalibration");
}
