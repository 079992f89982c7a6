import type { Command } from "commander";
import {
  backtestWins,
  type WinBacktest,
  type WinBacktestOptions,
} from "../../cricket/tournament/backtest.ts";
import { historyOptions } from "../../cricket/tournament/options.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { openResults, RESULTS_HELP, resultsFlags } from "./tournament_shared.ts";

function readable({ from, to, matches, scores, gainOverElo, credit }: WinBacktest): string {
  const { brier, low, high } = gainOverElo;
  const rows = (scores.objects() as Record<string, number | null>[]).map((row) => {
    const cell = (name: string): string =>
      row[name] === null
        ? ""
        : `${row[name].toFixed(4)} (${row[`${name}_low`]?.toFixed(3)} to ${
          row[`${name}_high`]?.toFixed(3)
        })`;
    return { model: row.model, brier: cell("brier"), auc: cell("auc"), log_loss: cell("log_loss") };
  });
  return [
    `Decided matches from ${from} to ${to}: ${matches}. In brackets: 95% intervals.`,
    textTable(rows),
    `Brier gain over plain Elo: ${brier.toFixed(4)} (${low.toFixed(4)} to ${high.toFixed(4)})`,
    credit,
  ].join("\n\n");
}

/** `dugout cricket backtest` */
export function define(command: Command): void {
  addFlags(command.argument("[sources...]", RESULTS_HELP), historyOptions, resultsFlags)
    .option("--from <date>", "the first day to forecast (default: the last fifth of the matches)")
    .option("--to <date>", "the last day to forecast");
  common(
    command,
    "cricket backtest odis_json.zip odi_results.csv --from 2015-01-01 --to 2019-12-31",
  )
    .action(async (sources: string[], options: CommonOptions & WinBacktestOptions) => {
      const data = await openResults(sources, options);
      const test = backtestWins(data, options);
      const { from, to, matches, credit, notes } = test;
      notes.forEach((note) => warn(note));
      const scores = test.scores.objects() as Record<string, unknown>[];
      const { brier, auc, log_loss } = scores[0];
      const report = {
        ...{ from, to, matches, brier, auc, log_loss, scores, gain_over_elo: test.gainOverElo },
        ...{ calibration: test.calibration.objects(), credit, notes, skipped: data.problems },
      };
      print(options, report, () => readable(test));
    });
}
