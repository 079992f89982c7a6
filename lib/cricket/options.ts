/** The options of opening data and of careers. They stand apart so that `--help` stays light. */
import { z } from "zod";
import {
  boolean,
  callback,
  choice,
  date,
  type Field,
  integer,
  list,
  name,
  number,
  shared,
} from "../options/fields.ts";
import { type Format, FORMATS } from "./match.ts";

/** One of these formats. People write T20I for T20. */
export function formatField<const T extends Format>(formats: readonly T[]): Field<T> {
  const plain = (typed: unknown) => /^t20i$/i.test(String(typed)) ? "t20" : typed;
  return z.preprocess(plain, choice(formats)).meta({ choices: formats }) as Field<T>;
}

export const GENDERS = ["male", "female"] as const;

export const openOptions = z.object({
  format: formatField(FORMATS).optional().describe("the format of the matches"),
  sample: boolean.optional().describe("use the synthetic sample, whatever files there are"),
  aliases: shared.aliases,
  dateOrder: shared.dateOrder,
  onNotice: shared.onNotice,
  /** Called after each file. */
  onProgress: callback<[done: number, total: number]>().optional(),
});
/** What `open` takes. The sample is of ODIs unless `format` says otherwise. */
export type OpenOptions = z.input<typeof openOptions>;

export const careerOptions = z.object({
  format: formatField(FORMATS).optional().describe("needed if a player has matches in several"),
  gender: choice(GENDERS).optional().describe("only men's or women's matches"),
  teamType: choice(["international", "club"]).optional()
    .describe("tells T20 internationals from league matches"),
  team: name.optional().describe("only what was done for this side"),
  from: date.optional().describe("leave out matches that start earlier"),
  to: date.optional().describe("leave out matches that start later"),
  dateOrder: shared.dateOrder,
  onNotice: shared.onNotice,
});
/** Which of a player's matches count. */
export type CareerOptions = z.input<typeof careerOptions>;

export const playersOptions = careerOptions.extend({
  top: integer(1).optional().describe("only so many, those with the most runs"),
});
/** What `players` takes. */
export type PlayersOptions = z.input<typeof playersOptions>;

/** Where the player is no argument, as in a command or a request. */
export const chosenCareer = careerOptions.extend({
  player: name.optional()
    .meta({ flag: "--player <name-or-id>", description: "not needed for one player's list" }),
});

export const DISCIPLINES = ["batting", "bowling"] as const;
export type Discipline = typeof DISCIPLINES[number];
const SPLITS = ["opponent", "ground", "position", "innings", "year"] as const;
export type Split = typeof SPLITS[number];

/** The arguments of `innings`, `splits` and `form`. */
export const viewOptions = z.object({
  discipline: choice(DISCIPLINES).default("batting").describe("which record"),
  by: choice(SPLITS).default("opponent").describe("what to split by"),
  window: integer(1).default(10).describe("how many innings make up form"),
});

export const reportOptions = z.object({
  by: list(choice(SPLITS)).default([]).describe("what to split the record by"),
  last: viewOptions.shape.window,
});

export const runForecastOptions = z.object({
  dates: list(date).default([]).meta({
    flag: "--date <date>",
    description: "a day to forecast; by default 7, 30 and 365 days after the last innings",
  }),
  period: integer(2).default(730).describe("the length of the season, in days"),
  holdout: number(0, 1).refine((share) => share % 1 > 0, "expected a share between 0 and 1")
    .default(0.2).meta({ holds: "number", description: "the share of the days held out" }),
  dateOrder: shared.dateOrder,
});
/** What `forecastRuns` takes. */
export type RunForecastOptions = z.input<typeof runForecastOptions>;
