import type { Command } from "commander";
import { backtestInPlay } from "../../../cricket/in_play/backtest.ts";
import { inPlayBacktestOptions } from "../../../cricket/in_play/options.ts";
import { openOptions } from "../../../cricket/options.ts";
import { counted } from "../../../io/words.ts";
import { only } from "../../../options/parse.ts";
import { backtestJson, backtestText } from "../../backtest.ts";
import { addFlags } from "../../flags.ts";
import { common } from "../../options.ts";
import { print, warn } from "../../print.ts";
import { MATCHES_HELP, openData } from "../shared.ts";

/** `dugout cricket in-play backtest` */
export function define(command: Command): void {
  command.description("train on the matches before a date, and test on every ball of the rest");
  addFlags(command.argument("[sources...]", MATCHES_HELP), inPlayBacktestOptions, openOptions);
  common(command, "cricket in-play backtest ipl_json.zip --from 2021-01-01")
    .action(async (sources: string[], flags) => {
      const data = await openData(sources, flags);
      const test = backtestInPlay(data, only(inPlayBacktestOptions, flags));
      test.notes.forEach((note) => warn(note));
      const ours = test.scores.select("brier", "log_loss").object(0);
      const { forecast, run_rate } = test.totalError;
      print(flags, { ...ours, ...backtestJson(test), skipped: data.problems }, () =>
        backtestText(
          counted(test.balls, "ball"),
          test,
          `Trained on ${test.trainMatches} matches (${test.format}). The first innings' projected ` +
            `total is off by ${forecast.toFixed(1)} runs on average; at the run rate so far, ` +
            `${run_rate.toFixed(1)}.`,
          test.credit,
        ));
    });
}
