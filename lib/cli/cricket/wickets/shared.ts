/** What the wicket commands and charts share. */
import { type CricketData, workspaceSources } from "../../../cricket/open.ts";
import { openOptions } from "../../../cricket/options.ts";
import type { WicketBacktest } from "../../../cricket/wickets/backtest.ts";
import { wicketBacktestOptions } from "../../../cricket/wickets/options.ts";
import type { WicketScores } from "../../../cricket/wickets/scores.ts";
import { percent } from "../../../io/words.ts";
import { only } from "../../../options/parse.ts";
import { textTable } from "../../print.ts";
import { openData } from "../shared.ts";

/** What `runBacktest` takes. */
export const backtestFlags = [wicketBacktestOptions, openOptions];

/** As `openData`, but the sample is of Tests unless told otherwise. */
export function openMatches(sources: string[], flags: object): Promise<CricketData> {
  const options = only(openOptions, flags);
  const sample = options.sample || sources.length + workspaceSources().length === 0;
  return openData(sources, { ...options, format: options.format ?? (sample ? "test" : undefined) });
}

/** The backtest that the flags ask for, and the files that could not be read. */
export async function runBacktest(
  sources: string[],
  options: object,
): Promise<WicketBacktest & { skipped: string[] }> {
  const data = await openMatches(sources, options);
  const { backtestWickets } = await import("../../../cricket/wickets/backtest.ts");
  return { ...backtestWickets(data, only(wicketBacktestOptions, options)), skipped: data.problems };
}

export function readableScores(scores: Omit<WicketScores, "calibration">): string {
  const rows = Object.entries({ any: scores, ...scores.types }).map(
    ([wicket, { auc, brier, base_brier, base_rate, mean_predicted }]) => (
      { wicket, auc, brier, base_brier, base_rate, mean_predicted }
    ),
  );
  const [on, precision, recall] = [scores.alert_share, scores.precision, scores.recall]
    .map((share) => share === null ? "undefined" : percent(share, 1));
  return [
    textTable(rows),
    `The alert was on in ${on} of minutes: precision ${precision}, recall ${recall}.`,
    `The mean gap in calibration is ${scores.calibration_error.toFixed(4)}.`,
  ].join("\n\n");
}
