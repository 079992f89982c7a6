import type { Command } from "commander";
import { backtest } from "../../football/fantasy/points/backtest.ts";
import { backtestOptions } from "../../football/fantasy/points/options.ts";
import { counted, percent } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { textTable } from "../print.ts";
import { deliver, type OutFlags, withOut } from "./output.ts";
import { openSources, withSources } from "./sources.ts";

function shownRow(row: Record<string, number>): object {
  const [rmse, gap, low, high] = ["", "_gap", "_gap_low", "_gap_high"]
    .map((end) => row[`rmse${end}`].toFixed(3));
  const { ahead, model, rows } = row;
  return {
    ahead,
    model,
    rows,
    rmse,
    "worse than ours by": row.rmse_gap ? `${gap} (${low} to ${high})` : "",
  };
}

export function define(command: Command): void {
  common(
    withOut(addFlags(withSources(command), backtestOptions), "each next-gameweek forecast"),
    "fantasy backtest data/fpl --season 2023-24 --weeks 3",
  ).action(async (sources: string[], flags: OutFlags) => {
    const data = await openSources(sources, flags);
    const { forecasts, ...result } = backtest(data, only(backtestOptions, flags));
    const scores = result.scores.objects() as Record<string, number>[];
    const { below, above } = result.outside;
    await deliver(flags, forecasts, { ...result, scores, synthetic: data.synthetic }, () =>
      [
        `${result.season}: ${
          counted(result.rows, "forecast")
        } of the next gameweek. ${data.credit}.`,
        textTable(scores.map(shownRow)),
        `Of those likely to play, ${percent(below)} scored below their range and ` +
        `${percent(above)} above it; 10% or a little under is right for each.`,
      ].join("\n\n"));
  });
}
