/** The options of a season. Commands load them for `--help`, so they stand apart from its code. */
import { z } from "zod";
import { boolean, name, shared } from "../options/fields.ts";

/** Which of a store's matches are seen. Every football command and request takes these. */
export const narrowOptions = z.object({
  competition: name.optional().meta({
    flag: "--competition <name>",
    description: "only this competition, by name or id",
  }),
  season: name.optional().meta({
    flag: "--season <name>",
    description: "only this season, such as 2017/18, or by id",
  }),
});

/** The part of a store to keep to. */
export interface NarrowOptions {
  /** By name or id. */
  competition?: string | number;
  /** Such as `2017/18`, or by id. */
  season?: string | number;
}

/** The options of `open`, and of every command that opens a store. */
export const openOptions = narrowOptions.extend({
  aliases: shared.aliases.meta({ ...shared.aliases.meta(), description: "whom a name means" }),
  sample: boolean.default(false)
    .meta({ flag: false, description: "open the synthetic sample league, whatever is stored" }),
  onNotice: shared.onNotice,
});

/** `competition`, `season`, `aliases`, `sample` and `onNotice`. */
export type OpenOptions = z.input<typeof openOptions>;
