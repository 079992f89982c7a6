import type { Command } from "commander";
import { backtestWins, winBacktestOptions } from "../../cricket/tournament/backtest.ts";
import { counted } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { backtestJson, backtestText } from "../backtest.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, warn } from "../print.ts";
import { openResults, RESULTS_HELP, resultsFlags } from "./tournament_shared.ts";

/** `dugout cricket backtest` */
export function define(command: Command): void {
  addFlags(command.argument("[sources...]", RESULTS_HELP), winBacktestOptions, resultsFlags);
  common(
    command,
    "cricket backtest odis_json.zip odi_results.csv --from 2015-01-01 --to 2019-12-31",
  )
    .action(async (sources: string[], flags) => {
      const data = await openResults(sources, flags);
      const test = backtestWins(data, only(winBacktestOptions, flags));
      test.notes.forEach((note) => warn(note));
      const ours = test.scores.select("brier", "auc", "log_loss").object(0);
      const what = counted(test.matches, "decided match", "decided matches");
      const json = { ...ours, ...backtestJson(test), skipped: data.problems };
      print(flags, json, () => backtestText(what, test, test.credit));
    });
}
