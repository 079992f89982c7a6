/** The options of the forecasts. Commands load them for `--help`, so they stand apart from the code. */
import { z } from "zod";
import {
  boolean,
  choice,
  date,
  integer,
  name,
  pairs,
  paths,
  shared,
} from "../../options/fields.ts";
import { narrowOptions } from "../season_options.ts";
import { TIEBREAKS } from "./known_leagues.ts";
import { MOST_AHEAD } from "./player_form.ts";

const asOf = {
  date: date.optional().describe("use only earlier days (default: the day after the last result)"),
  dateOrder: shared.dateOrder,
};

export const forecasterOptions = narrowOptions.extend({
  history: paths.optional().meta({
    flag: "--history <csv...>",
    description: "other seasons' results, to learn from; files or folders",
  }),
  fixtures: paths.optional().meta({
    flag: "--fixtures <csv...>",
    description: "matches to come, where the results do not list them",
  }),
  market: boolean.default(true).describe("do not learn from the odds of earlier matches"),
  bookmaker: name.optional()
    .describe("whose odds to compare with, by name or code (default: Bet365, or the next best)"),
  aliases: shared.aliases,
  dateOrder: shared.dateOrder,
  onNotice: shared.onNotice,
});
/** `competition`, `season`, `history`, `fixtures`, `market`, `bookmaker`, `aliases`, `dateOrder` and `onNotice`. */
export type ForecasterOptions = z.input<typeof forecasterOptions>;

export const matchOptions = z.object({
  ...asOf,
  neutral: boolean.default(false).describe("give neither side the home advantage"),
});
/** `date` and `neutral`. */
export type MatchOptions = z.input<typeof matchOptions>;

export const liveOptions = z.object({
  date: date.optional().describe("the day of the match (default: that of the latest between them)"),
  dateOrder: shared.dateOrder,
});
/** The match's `date`. */
export type LiveOptions = z.input<typeof liveOptions>;

export const strengthsOptions = z.object({
  ...asOf,
  league: name.optional().describe("a competition, a code such as E0, or any of its clubs"),
});

export const fixturesOptions = strengthsOptions.extend({
  days: integer(1).default(7).describe("how many days to show, from each league's next match"),
});
/** `date`, `league` and `days`. */
export type FixturesOptions = z.input<typeof fixturesOptions>;

export const seasonOptions = strengthsOptions.extend({
  simulations: shared.simulations,
  seed: shared.seed,
  rounds: integer(0, 12).optional().describe("how often each pair meets; 0 for a plain knock-out"),
  split: integer(2).optional().describe("then the top so many, and the rest, meet once more"),
  knockout: integer(2).optional().describe("then so many sides play a knock-out"),
  legs: integer(1, 2).optional().describe("the matches in each of its ties but the final"),
  promoted: integer(0).optional().describe("how many clubs go up"),
  relegated: integer(0).optional().describe("how many clubs go down"),
  tiebreak: choice(TIEBREAKS).optional().describe("what parts clubs that are level on points"),
  deductions: pairs.optional().meta({
    flag: "--deduct <club=points>",
    description: "points that a club has been docked",
  }),
});
/** `date`, `league`, `simulations`, `seed`, and the format: `rounds`, `relegated` and the rest. */
export type SeasonOptions = z.input<typeof seasonOptions>;

export const raceOptions = seasonOptions.extend({
  simulations: shared.simulations.unwrap().default(1000).describe("how many to play each week"),
});

export const playerForecastOptions = z.object({
  ...asOf,
  matches: integer(1, MOST_AHEAD).default(5).describe("how many appearances"),
});
/** `date`, and how many `matches`. */
export type PlayerForecastOptions = z.input<typeof playerForecastOptions>;
