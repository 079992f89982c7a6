/** The options that say what a forecast is made from, for `forecast`, `backtest` and their charts. */
import type { Command } from "commander";
import type { Forecaster } from "../../football/forecast/forecaster.ts";
import type { Season } from "../../football/season.ts";
import { type DateOrder, parseDate } from "../../io/tables/dates.ts";
import { messageOf, UsageError } from "../../io/errors.ts";
import { type CommonOptions, dateOrderOption, integerIn } from "../options.ts";
import { warn } from "../print.ts";
import { openSeason, seasonFlags } from "./season.ts";

export interface SourceFlags extends CommonOptions {
  results?: string[];
  history?: string[];
  aliases?: Record<string, string>;
  dateOrder?: DateOrder;
}

export function sourceOptions(command: Command): Command {
  return seasonFlags(command)
    .option("--results <csv...>", "results in football-data.co.uk's layout, in place of a store")
    .option("--history <csv...>", "other seasons' results, to learn from; files or folders")
    .addOption(dateOrderOption());
}

export function matchOptions(command: Command): Command {
  return sourceOptions(command)
    .option("--date <date>", "use only earlier days (default: the day after the last result)")
    .option("--neutral", "give neither side the home advantage");
}

export function seasonOptions(command: Command): Command {
  return sourceOptions(command)
    .option("--date <date>", "simulate from this day on (default: the day after the last result)")
    .option("--league <name>", "a competition's id, a code such as E0, or any of its clubs")
    .option("--runs <count>", "how many seasons to play", integerIn(1, Infinity))
    .option("--seed <number>", "the random seed (default: 1)", integerIn(0, Infinity))
    .option("--relegated <count>", "how many clubs go down (default: 3)", integerIn(0, Infinity));
}

/** `flags` with their dates as YYYY-MM-DD. A date that cannot be read is wrong usage. */
export function withDates<Flags extends SourceFlags>(flags: Flags): Flags {
  const dates = Object.entries(flags).filter(([key]) => ["date", "from", "to"].includes(key));
  const parsed = dates.map(([key, text]) => {
    try {
      return [key, parseDate(text, flags.dateOrder)];
    } catch (error) {
      throw new UsageError(`--${key}: ${messageOf(error)}`);
    }
  });
  return { ...flags, ...Object.fromEntries(parsed) };
}

/** The forecaster that the flags ask for, and its season unless it has results alone. */
export async function openForecaster(
  flags: SourceFlags,
): Promise<{ forecaster: Forecaster; season: Season | null }> {
  const { results, history, aliases, dateOrder } = flags;
  const { forecaster } = await import("../../football/forecast/forecaster.ts");
  if (results && flags.store !== undefined) warn("With --results, the store is not read.");
  const season = results ? null : await openSeason(flags);
  const options = { history, aliases, dateOrder, onNotice: warn };
  return { forecaster: await forecaster(season ?? results!, options), season };
}
