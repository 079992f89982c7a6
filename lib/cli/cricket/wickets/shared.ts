/** What the wicket commands and charts share. */
import { type Command, Option } from "commander";
import { type CricketData, workspaceSources } from "../../../cricket/open.ts";
import type { OpenOptions } from "../../../cricket/options.ts";
import type { WicketBacktest } from "../../../cricket/wickets/backtest.ts";
import {
  type WicketBacktestOptions,
  wicketBacktestOptions,
} from "../../../cricket/wickets/backtest_options.ts";
import type { WicketScores } from "../../../cricket/wickets/scores.ts";
import { only } from "../../../options/parse.ts";
import { addFlags } from "../../flags.ts";
import { numberIn } from "../../options.ts";
import { textTable } from "../../print.ts";
import { openData } from "../shared.ts";

export const DEFAULT_PORT = 6200;
export const MATCHES_HELP =
  "Cricsheet files, folders or zips (default: data/cricket, else the sample)";

export function thresholdOption(): Option {
  return new Option("--threshold <probability>", "alert from here up (default: the model's own)")
    .argParser(numberIn(0, 1));
}

export function tokenOption(): Option {
  return new Option("--token <token>", "the bearer token (default: $DUGOUT_WICKETS_TOKEN)");
}

/** Adds the options of `WicketBacktestOptions`. */
export function backtestOptions(command: Command): Command {
  return addFlags(command, wicketBacktestOptions);
}

/** As `openData`, but the sample is of Tests unless told otherwise. */
export function openMatches(sources: string[], options: OpenOptions): Promise<CricketData> {
  const sample = options.sample || sources.length + workspaceSources().length === 0;
  return openData(sources, { ...options, format: options.format ?? (sample ? "test" : undefined) });
}

/** The backtest that the flags ask for, and the files that could not be read. */
export async function runBacktest(
  sources: string[],
  options: WicketBacktestOptions,
): Promise<WicketBacktest & { skipped: string[] }> {
  const data = await openMatches(sources, options);
  const { backtestWickets } = await import("../../../cricket/wickets/backtest.ts");
  return { ...backtestWickets(data, only(wicketBacktestOptions, options)), skipped: data.problems };
}

export function percent(share: number | null): string {
  return share === null ? "undefined" : `${(100 * share).toFixed(1)}%`;
}

export function readableScores(scores: Omit<WicketScores, "calibration">): string {
  const rows = Object.entries({ any: scores, ...scores.types }).map(
    ([wicket, { auc, brier, base_brier, base_rate, mean_predicted }]) => (
      { wicket, auc, brier, base_brier, base_rate, mean_predicted }
    ),
  );
  return [
    textTable(rows),
    `The alert was on in ${percent(scores.alert_share)} of minutes: ` +
    `precision ${percent(scores.precision)}, recall ${percent(scores.recall)}.`,
    `The mean gap in calibration is ${scores.calibration_error.toFixed(4)}.`,
  ].join("\n\n");
}
