/** The filters that all the tables take. Commands load them for `--help`, so they stand apart. */
import { z } from "zod";
import { choice, integer, list, name, number } from "../../../options/fields.ts";
import { periodOptions } from "../../../options/period.ts";
import { ROLES } from "../../model/roster.ts";
import { namesOf, Tag } from "../../model/vocabulary.ts";
import { narrowOptions } from "../../season_options.ts";

export const tableFilters = periodOptions.safeExtend({
  ...narrowOptions.shape,
  matches: list(name).optional()
    .meta({ flag: "--match <id-or-label>", description: "only this match" }),
  team: list(name).optional().meta({ flag: "--team <name>", description: "only this team" }),
  player: list(name).optional().meta({ flag: "--player <name>", description: "only this player" }),
  role: list(choice(ROLES)).optional().describe("only players of this role"),
  minMinutes: number(0).optional().describe("only those with at least these minutes"),
  minAge: integer(0, 100).optional().describe("only players of at least this age"),
  maxAge: integer(0, 100).optional()
    .describe("only players of at most this age in whole years: 23 for under 24"),
});

/**
 * `competition`, `season`, `from`, `to` and `matches` choose the matches that count. `team`,
 * `player`, `role`, `minMinutes`, `minAge` and `maxAge` choose the rows.
 */
export type TableFilters = z.input<typeof tableFilters>;

/** The filters, checked. */
export type Filters = z.output<typeof tableFilters>;

export const eventFilters = tableFilters.safeExtend({
  tags: list(choice([...namesOf(Tag).values()])).optional()
    .meta({ flag: "--tag <name>", description: "only events with this tag, or with all of these" }),
});

/** The filters of every table, and `tags`. */
export type EventFilters = z.input<typeof eventFilters>;
