import { z } from "zod";
import * as field from "../../../options/fields.ts";
import { type Position, POSITIONS } from "../data/model.ts";

const season = field.name.optional().meta({
  flag: "--season <season>",
  description: "the season, as 2023-24 (default: the latest)",
});

/** How points are forecast, whatever the deadline. */
export const modelOptions = z.object({
  season,
  minutes: field.pairs.optional().meta({
    flag: "--minutes <player=minutes>",
    description: "his minutes in each match, as Saka=60, or in one gameweek, as Saka@12=0",
  }),
  onNotice: field.shared.onNotice,
});
/** `season`, `minutes` and `onNotice`. */
export type ModelOptions = z.input<typeof modelOptions>;

export const projectOptions = modelOptions.extend({
  gameweek: field.integer(1, 47).optional()
    .describe("the first gameweek, forecast as at its deadline (default: the next)"),
  weeks: field.integer(1, 38).default(1).describe("how many gameweeks"),
});
/** `season`, `gameweek`, `weeks`, `minutes` and `onNotice`. */
export type ProjectOptions = z.input<typeof projectOptions>;

/** `projectOptions`, and which players to keep. */
export const shortlistOptions = projectOptions.extend({
  player: field.list(field.name).optional().describe("only this player, by name or element"),
  position: field.list(field.choice<Position>(POSITIONS)).optional().describe("only this position"),
  team: field.name.optional().describe("only this club"),
  maxPrice: field.number(0).optional().describe("only players who cost no more, as 5.5"),
  top: field.integer(1).optional().describe("only the best so many"),
});
/** `season`, `gameweek`, `weeks`, `minutes`, `player`, `position`, `team`, `maxPrice` and `top`. */
export type ShortlistOptions = z.input<typeof shortlistOptions>;
export type Shortlisting = z.output<typeof shortlistOptions>;

export const backtestOptions = z.object({
  season,
  weeks: field.integer(1, 10).default(1).describe("score forecasts up to so many gameweeks ahead"),
  onNotice: field.shared.onNotice,
});
/** `season`, `weeks` and `onNotice`. */
export type BacktestOptions = z.input<typeof backtestOptions>;
