/** What a forecast is made from, for `forecast`, `backtest` and their charts. */
import type { Command } from "commander";
import type { z } from "zod";
import type { Forecaster } from "../../football/forecast/forecaster.ts";
import { forecasterOptions } from "../../football/forecast/options.ts";
import type { Season } from "../../football/season.ts";
import { paths } from "../../options/fields.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import type { CommonOptions } from "../options.ts";
import { warn } from "../print.ts";
import { openSeason } from "./season.ts";

export const forecastSources = forecasterOptions.extend({
  results: paths.optional().meta({
    flag: "--results <csv...>",
    description: "results as CSV or openfootball's JSON, in place of a store",
  }),
});

export type SourceFlags = CommonOptions & z.input<typeof forecastSources>;

/** Gives a command that calls `openForecaster` its flags, and those of its own `schemas`. */
export function sourceOptions(command: Command, ...schemas: z.ZodObject[]): Command {
  return addFlags(command, forecastSources, ...schemas);
}

/** The forecaster that the flags ask for, and its season unless it has results alone. */
export async function openForecaster(
  flags: SourceFlags,
): Promise<{ forecaster: Forecaster; season: Season | null }> {
  const { forecaster } = await import("../../football/forecast/forecaster.ts");
  if (flags.results && flags.store !== undefined) warn("With --results, the store is not read.");
  const season = flags.results ? null : await openSeason(flags);
  const options = { ...only(forecasterOptions, flags), onNotice: warn };
  return { forecaster: await forecaster(season ?? flags.results!, options), season };
}
