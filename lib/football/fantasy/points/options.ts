import { z } from "zod";
import * as field from "../../../options/fields.ts";

const season = field.name.optional().meta({
  flag: "--season <season>",
  description: "the season, as 2023-24 (default: the latest)",
});

/** How points are forecast, whatever the deadline. */
export const modelOptions = z.object({
  season,
  onNotice: field.shared.onNotice,
});
/** `season` and `onNotice`. */
export type ModelOptions = z.input<typeof modelOptions>;

export const projectOptions = modelOptions.extend({
  gameweek: field.integer(1, 47).optional()
    .describe("the first gameweek, forecast as at its deadline (default: the next)"),
  weeks: field.integer(1, 38).default(1).describe("how many gameweeks"),
});
/** `season`, `gameweek`, `weeks` and `onNotice`. */
export type ProjectOptions = z.input<typeof projectOptions>;
