/** The options of scorecards and of the records that come from balls. */
import { z } from "zod";
import { choice, integer, name } from "../../options/fields.ts";
import { careerOptions } from "../options.ts";

export const selectOptions = careerOptions.extend({
  team: name.optional().describe("only this side"),
  match: name.optional().meta({ flag: "--match <id>", description: "one match, by its id" }),
});
/** Which matches count. Where one match is needed, it is the latest of them. */
export type SelectOptions = z.input<typeof selectOptions>;

const top = integer(1).optional().describe("only so many, the first in the ranking");

export const recordOptions = selectOptions.extend({
  player: name.optional().meta({ flag: "--player <name-or-id>", description: "only this player" }),
  top,
});
/** Which matches count, and whose records are wanted. */
export type RecordOptions = z.input<typeof recordOptions>;

export const PHASES = ["powerplay", "middle", "death"] as const;

export const phaseOptions = recordOptions.extend({
  by: choice(["batting_team", "bowling_team", "batter", "bowler"]).optional()
    .describe("whose record; by default the batting side's, or a player's in his main role"),
  phase: choice(PHASES).optional().describe("only this phase"),
});
/** What `phases` takes. */
export type PhaseOptions = z.input<typeof phaseOptions>;

export const matchupOptions = selectOptions.extend({
  team: name.optional().describe("only this side's batters"),
  batter: name.optional().describe("only this batter, by name or id"),
  bowler: name.optional().describe("only this bowler, by name or id"),
  top,
});
/** What `matchups` takes. */
export type MatchupOptions = z.input<typeof matchupOptions>;
