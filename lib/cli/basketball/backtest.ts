import type { Command } from "commander";
import { backtest } from "../../basketball/backtest.ts";
import type { League } from "../../basketball/league.ts";
import type { Period } from "../../basketball/selection.ts";
import { counted, percent } from "../../io/words.ts";
import { textTable, warn } from "../print.ts";
import { addSubcommand, type Outcome } from "./subcommand.ts";

/** About a month of the NBA, by when ratings have begun to tell teams apart. */
const FEW_GAMES = 200;

function run(league: League, period: Period): Outcome {
  const { forecasts, calibration, ...result } = backtest(league, period);
  const { from, to, games, brier, earlier_games } = result;
  if (earlier_games < FEW_GAMES) {
    warn(`Games before ${from} to learn from: ${earlier_games}. Earlier seasons would help.`);
  }
  const rows = [
    { forecaster: "model", games, brier, difference: null, low: null, high: null },
    ...Object.entries(result.baselines).map(([forecaster, scores]) => ({ forecaster, ...scores })),
  ];
  const readable = (): string =>
    [
      `${counted(games, "game")} from ${from} to ${to}, each forecast from earlier days.`,
      textTable(rows),
      "A lower Brier score is better. difference is the model's less the other's on the same\n" +
      `games, with a 95% interval. The model's favourite won ${percent(result.accuracy, 1)}.`,
    ].join("\n\n");
  return { json: { ...result, calibration: calibration.objects() }, readable, table: forecasts };
}

/** `dugout basketball backtest [FILE…] --from DATE` */
export function defineBacktest(parent: Command): void {
  addSubcommand(parent, {
    name: "backtest",
    summary: "test the win model, walking forward",
    example: "games.csv --from 2015-10-27 --to 2022-06-16",
    out: "each game's forecasts",
    run,
  })
    .requiredOption("--from <date>", "the first date to test; earlier games are only learnt from")
    .option("--to <date>", "the last date to test");
}
