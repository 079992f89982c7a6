/** The options of action values. Commands load them for `--help`, so they stand apart. */
import { z } from "zod";
import * as field from "../../options/fields.ts";
import { ROLES } from "../model/roster.ts";
import { MODELS, TARGETS } from "./model.ts";
import { PAIR_MEASURES, type PairMeasure } from "./pairs.ts";
import { LATER_MEASURES, PLAYER_MEASURES, type PlayerMeasure } from "./players.ts";

export const fitValuesOptions = z.object({
  trainStore: field.paths.default([])
    .describe("a store to train on, in place of this store's other matches"),
  model: field.choice(MODELS).default("trees").describe("the kind of model"),
  k: field.integer(1, 50).default(5).describe("how many actions a label looks at, its own too"),
  trainedOn: field.choice(["own", "shipped"]).optional()
    .describe("the store's own matches or the shipped model; by default by the store's size"),
  refit: field.boolean.default(false).describe("fit anew, even if a saved fit would do"),
  onProgress: field.callback<[text: string]>().default(() => () => {}),
});
/** What `fitValues` takes: `trainStore`, `model`, `k`, `trainedOn`, `refit` and `onProgress`. */
export type FitValuesOptions = z.input<typeof fitValuesOptions>;

export const valuesOptions = z.object({
  model: field.choice(MODELS).optional()
    .describe("whose action values, by default the one fitted last"),
  rough: field.boolean.default(false).meta({
    flag: false,
    local: true,
    description: "has no effect: values are always there",
  }),
});
/** What `values` takes: `model`. */
export type ValuesOptions = z.input<typeof valuesOptions>;

/** `Infinity` asks for every row. */
const limit = z.preprocess(
  (given: number) => given === Infinity ? Number.MAX_SAFE_INTEGER : given,
  field.number(1),
).meta({ holds: "number" });

const rankingOptions = z.object({
  team: field.name.optional().describe("only what was done for this club or country"),
  minMinutes: field.number(0).optional()
    .describe("the fewest minutes; for a rate, by default 900 or less in a short season"),
  limit: limit.default(20).describe("how many of the best"),
});
/** What a ranking takes: the column to rank `by`, `team`, `minMinutes` and `limit`. */
export type RankingOptions<Measure> = z.input<typeof rankingOptions> & { by?: Measure };

export const topPlayersOptions = rankingOptions.extend({
  by: field.choice(Object.keys({ ...PLAYER_MEASURES, ...LATER_MEASURES }) as PlayerMeasure[])
    .default("vaep_per_90")
    .describe("what to rank players by"),
  role: field.choice(ROLES).optional().describe("only players of this role"),
});
export type TopPlayersOptions = z.input<typeof topPlayersOptions>;

export const topPairsOptions = rankingOptions.extend({
  by: field.choice(Object.keys(PAIR_MEASURES) as PairMeasure[]).default("joint_vaep")
    .describe("what to rank pairs by"),
});

export const elevenOptions = z.object({
  team: field.name.optional().describe("pick from this side, by what each did for it"),
  players: field.list(field.name, 10_000).optional().describe("pick from these, by name or id"),
  by: field.choice(["pairs", "players"]).optional()
    .describe("sum the joint impact of the 55 pairs, as for a team, or else the players' VAEP"),
  formation: field.text.optional().describe("such as 4-3-3; by default the best that is allowed"),
  attack: field.number(0, 1).default(0.5)
    .describe("for pairs: the weight of offensive impact against defensive"),
  minMinutes: field.number(0).default(0).describe("leave out whoever has played less"),
});
/** What `bestEleven` takes: `team`, `players`, `by`, `formation`, `attack` and `minMinutes`. */
export type ElevenOptions = z.input<typeof elevenOptions>;

export const calibrationOptions = z.object({ label: field.choice(TARGETS).default("xg") });
