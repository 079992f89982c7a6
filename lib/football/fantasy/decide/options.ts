/** The options of the decisions. Commands load them for `--help`, so they stand apart. */
import { z } from "zod";
import * as field from "../../../options/fields.ts";
import { squadSource, teamOptions } from "../entry/options.ts";
import { modelOptions, projectOptions } from "../points/options.ts";
import { CHIPS } from "../rules/chips.ts";

const names = (flag: string, description: string) =>
  field.list(field.name, 200).default([]).meta({ flag, description });
const choices = {
  lock: names("--lock <player>", "a player who must be in the squad"),
  ban: names("--ban <player>", "a player who must not"),
  aliases: field.shared.aliases,
};
const benchWeight = (usual: number) =>
  field.number(0, 1).default(usual).describe("what a point on the bench counts for");
const weeks = (usual: number) =>
  field.integer(1, 8).default(usual).describe("how many gameweeks to look at");
const pool = (usual: number) =>
  field.integer(30, 2000).default(usual).describe("how many players to look at beside the team's");
const timeLimit = field.number(0.001, 3600).default(60)
  .describe("the seconds after which a search stops, and says so");

/** What a plan aims at. */
const strategyOptions = z.object({
  decay: field.number(0.1, 1).default(0.85)
    .describe("what a week counts for, beside the one before"),
  benchWeight: benchWeight(0.1),
  transferValue: field.number(0, 3.9).default(1.5)
    .describe("the points that a banked free transfer is worth"),
  maxHits: field.integer(0, 15).default(2).describe("the most paid transfers in a week"),
  keep: field.list(field.choice(CHIPS)).default([])
    .meta({ flag: "--keep <chip>", description: "a chip that is not to be played" }),
  pool: pool(70),
  timeLimit,
});

export const squadOptions = projectOptions.extend({
  projections: field.path.optional().meta({
    flag: "--projections <csv>",
    description: "your own element, name, team, position, price and points",
  }),
  budget: field.number(1, 1000).optional().describe("what the squad may cost (default: 100)"),
  benchWeight: benchWeight(0),
  ...choices,
  timeLimit,
});
/** The options of `project`, and `projections`, `budget`, `benchWeight`, `lock` and `ban`. */
export type SquadOptions = z.input<typeof squadOptions>;

export const planOptions = projectOptions.extend({
  weeks: weeks(5),
  ...teamOptions.shape,
  ...choices,
  play: names("--play <chip=gameweek>", "a chip that must be played, as bboost=36"),
  ...strategyOptions.shape,
});
/** The options of `project`, the team as `entry`, `squad` or `players`, and what the plan aims at. */
export type PlanOptions = z.input<typeof planOptions>;

export const replayOptions = modelOptions.extend({
  weeks: weeks(3),
  to: field.integer(1, 47).optional().describe("the last gameweek to play"),
  ...strategyOptions.shape,
  pool: pool(60),
  onProgress: field.callback<[gameweek: number, points: number]>().optional(),
});
/** `season`, `weeks`, `to`, and what each week's plan aims at. */
export type ReplayOptions = z.input<typeof replayOptions>;

const captain = field.name.optional();
const scoringChip = field.choice(["bboost", "3xc"]).optional();
export const headToHeadOptions = projectOptions.extend({
  weeks: weeks(1),
  ...squadSource.shape,
  captain: captain.meta({
    flag: "--captain <player>",
    description: "your captain (default: the best)",
  }),
  chip: scoringChip.describe("your chip in the first week"),
  rivalEntry: squadSource.shape.entry
    .meta({ flag: "--rival-entry <id>", description: "the rival's id" }),
  rivalSquad: squadSource.shape.squad
    .meta({ flag: "--rival-squad <file>", description: "a file of the rival's squad" }),
  rivalPlayers: squadSource.shape.players
    .meta({ flag: false, description: "the rival's names or elements" }),
  rivalCaptain: captain.meta({
    flag: "--rival-captain <player>",
    description: "the rival's captain",
  }),
  rivalChip: scoringChip.describe("the rival's chip in the first week"),
  lead: field.integer(-2000, 2000).default(0).describe("the points by which you are ahead"),
  simulations: field.shared.simulations,
  seed: field.shared.seed,
});
/** The options of `project`, and each side's squad, captain and chip. */
export type HeadToHeadOptions = z.input<typeof headToHeadOptions>;
