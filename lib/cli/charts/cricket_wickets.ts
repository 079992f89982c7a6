import type { Command } from "commander";
import { timelineOptions } from "../../charts/cricket/options.ts";
import { chartOptions } from "../../charts/kit/options.ts";
import { backtestFlags, runBacktest } from "../cricket/wickets/shared.ts";
import { addKind } from "./kind.ts";

const KINDS = [
  ["wicket-timeline", "wicketTimeline", timelineOptions, "through one match (default: the latest)"],
  ["wicket-calibration", "wicketCalibration", chartOptions, "against what happened"],
] as const;

/** The kinds of chart that are drawn from a backtest of the wicket warning. */
export function define(chart: Command): void {
  for (const [name, drawing, options, summary] of KINDS) {
    addKind(chart, {
      usage: `${name} [sources...]`,
      summary: `the wicket warning ${summary}`,
      example: "tests_json.zip --from 2019-01-01",
      options,
      inputs: backtestFlags,
      async draw(sources, options, flags) {
        const charts = await import("../../charts/cricket/mod.ts");
        return charts[drawing](await runBacktest(sources, flags), options);
      },
    });
  }
}
