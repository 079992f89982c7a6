/** What the fantasy requests share. */
import { z } from "zod";
import { type FantasyData, POSITIONS } from "../../football/fantasy/data/model.ts";
import { open } from "../../football/fantasy/open.ts";
import { CHIPS } from "../../football/fantasy/rules/chips.ts";
import { messageOf } from "../../io/errors.ts";
import { type Context, RequestError, UNAVAILABLE } from "../kind.ts";

/** A response carries its notes, so none goes to the server's log. */
export const QUIET = { onNotice(): void {} };

/** The files that whoever serves has named, read once. */
export function fantasyData(context: Context): Promise<FantasyData> {
  return context.cached("fantasy", () => open(context.sources.fantasy, QUIET)).catch((error) => {
    throw new RequestError(UNAVAILABLE, messageOf(error));
  });
}

export const origin = {
  synthetic: z.boolean().describe("Whether the data is the made-up sample."),
  notes: z.array(z.string()).describe("What was assumed, matched inexactly or left out."),
};
export const integers = z.array(z.int());
export const chip = z.literal(CHIPS);
export const player = z.strictObject({
  element: z.int(),
  name: z.string(),
  team: z.string(),
  position: z.literal(POSITIONS),
  price: z.number(),
  points: z.array(z.number()),
});
export const teamSheet = {
  squad: integers.describe("Elements: the eleven, then the bench."),
  eleven: integers,
  bench: integers,
  captain: z.int(),
  vice_captain: z.int(),
};
export const week = z.strictObject({
  gameweek: z.int(),
  chip: chip.nullable(),
  free_transfers: z.int().nullable().describe("Null where they are unlimited."),
  transfers: z.array(
    z.strictObject({ out: z.int(), in: z.int(), sold_for: z.number(), bought_for: z.number() }),
  ),
  hit: z.int(),
  bank: z.number(),
  points: z.number().describe("Before the hit."),
  ...teamSheet,
});
