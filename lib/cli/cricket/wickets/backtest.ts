import type { Command } from "commander";
import { counted, percent } from "../../../io/words.ts";
import { backtestJson, backtestText } from "../../backtest.ts";
import { addFlags } from "../../flags.ts";
import { common } from "../../options.ts";
import { print, warn } from "../../print.ts";
import { MATCHES_HELP } from "../shared.ts";
import { backtestFlags, readableScores, runBacktest } from "./shared.ts";

/** `dugout cricket wickets backtest` */
export function define(command: Command): void {
  addFlags(command.argument("[sources...]", MATCHES_HELP), ...backtestFlags)
    .description("train on the matches before a date, and test on the rest");
  common(command, "cricket wickets backtest tests_json.zip --from 2019-01-01")
    .action(async (sources: string[], flags) => {
      const { report, minutes, ...test } = await runBacktest(sources, flags);
      test.notes.forEach((note) => warn(note));
      const spanning = test.spanning_matches;
      print(flags, { ...backtestJson(test), ...report }, () =>
        backtestText(
          `${counted(minutes.numRows(), "minute")} of play`,
          test,
          `Trained on ${test.train_matches} matches (${test.format}) that ended before that.` +
            (spanning > 0 ? ` Left out, as under way that day: ${spanning}.` : "") +
            `\nThe alert's threshold is ${percent(test.threshold, 1)}.`,
          readableScores(test),
          test.credit,
        ));
    });
}
