import type { Command } from "commander";
import type { WicketBacktestOptions } from "../../cricket/wickets/backtest.ts";
import { backtestOptions, runBacktest } from "../cricket/wickets/shared.ts";
import { addKind } from "./kind.ts";

/** The kinds of chart that are drawn from a backtest of the wicket warning. */
export function define(chart: Command): void {
  const add = (
    name: string,
    summary: string,
    draw: "wicketTimeline" | "wicketCalibration",
  ): Command =>
    backtestOptions(addKind<WicketBacktestOptions>(chart, {
      usage: `${name} [sources...]`,
      summary,
      example: "tests_json.zip --from 2019-01-01",
      async draw(sources, options) {
        const charts = await import("../../charts/cricket/wickets/mod.ts");
        return charts[draw](await runBacktest(sources, options), options);
      },
    }));

  add("wicket-timeline", "the wicket warning through one match", "wicketTimeline")
    .option("--match <id>", "a tested match (default: the latest)");
  add("wicket-calibration", "the wicket warning against what happened", "wicketCalibration");
}
