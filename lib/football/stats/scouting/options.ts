/** The options of scouting. Commands load them for `--help`, so they stand apart. */
import type { z } from "zod";
import { choice, integer, list, name } from "../../../options/fields.ts";
import { tableFilters } from "../tables/options.ts";

const metrics = list(name, 40).transform((names) => names.flatMap((one) => one.split(",")))
  .optional().meta({ flag: "--metrics <columns>", holds: "list" });

export const similarOptions = tableFilters.safeExtend({
  metrics: metrics.meta({
    ...metrics.meta(),
    description: "columns of player_stats to compare by, in place of the whole style of play",
  }),
  limit: integer(1, 1000).default(10).describe("how many players"),
});

/** `metrics`, `limit`, and the filters of the tables, which choose the candidates. */
export type SimilarOptions = z.input<typeof similarOptions>;

export const compareOptions = tableFilters.safeExtend({
  metrics: metrics.meta({
    ...metrics.meta(),
    description: "columns of player_stats, such as npxg_per_90; by default those of the role",
  }),
});

/** `metrics`, and the filters of the tables, which choose the peers. */
export type CompareOptions = z.input<typeof compareOptions>;

export const scatterOptions = tableFilters.safeExtend({
  x: name.meta({ flag: "--x <column>", description: "the column to go across" }),
  y: name.meta({ flag: "--y <column>", description: "the column to go up" }),
  of: choice(["players", "teams"]).optional()
    .describe("whether a point is a row of player_stats, as by default, or of team_stats"),
});
