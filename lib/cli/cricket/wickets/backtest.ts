import type { Command } from "commander";
import type { WicketBacktestOptions, WicketReport } from "../../../cricket/wickets/backtest.ts";
import { common, type CommonOptions } from "../../options.ts";
import { print, warn } from "../../print.ts";
import { backtestOptions, MATCHES_HELP, percent, readableScores, runBacktest } from "./shared.ts";

function readable(report: WicketReport): string {
  const { train_matches, format, from, matches, minutes, spanning_matches: spanning } = report;
  return [
    `Trained on ${train_matches} matches (${format}) that ended before ${from}; tested on ` +
    `${matches}, with ${minutes} minutes of play.` +
    (spanning > 0 ? ` Left out, as under way that day: ${spanning}.` : "") +
    `\nThe alert's threshold is ${percent(report.threshold)}.`,
    readableScores(report),
    report.credit,
  ].join("\n\n");
}

/** `dugout cricket wickets backtest` */
export function define(command: Command): void {
  backtestOptions(command.argument("[sources...]", MATCHES_HELP))
    .description("train on the matches before a date, and test on the rest");
  common(command, "cricket wickets backtest tests_json.zip --from 2019-01-01")
    .action(async (sources: string[], options: CommonOptions & WicketBacktestOptions) => {
      const { report, skipped } = await runBacktest(sources, options);
      report.notes.forEach((note) => warn(note));
      print(options, { ...report, skipped }, () => readable(report));
    });
}
