/** The options of the forecasts. Commands load them for `--help`, so they stand apart from the code. */
import { z } from "zod";
import { boolean, date, integer, name, paths, shared } from "../../options/fields.ts";
import { narrowOptions } from "../season_options.ts";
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
  aliases: shared.aliases,
  dateOrder: shared.dateOrder,
  onNotice: shared.onNotice,
});
/** `competition`, `season`, `history`, `aliases`, `dateOrder` and `onNotice`. */
export type ForecasterOptions = z.input<typeof forecasterOptions>;

export const matchOptions = z.object({
  ...asOf,
  neutral: boolean.default(false).describe("give neither side the home advantage"),
});
/** `date` and `neutral`. */
export type MatchOptions = z.input<typeof matchOptions>;

export const strengthsOptions = z.object({
  ...asOf,
  league: name.optional().describe("a competition, a code such as E0, or any of its clubs"),
});

export const seasonOptions = strengthsOptions.extend({
  simulations: shared.simulations,
  seed: shared.seed,
  relegated: integer(0).optional()
    .describe("how many clubs go down (default: 3, or a quarter of a league of under 12)"),
});
/** `date`, `league`, `simulations`, `seed` and `relegated`. */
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
