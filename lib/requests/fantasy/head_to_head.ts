/** The request `fantasy_head_to_head`: one squad against another. */
import { z } from "zod";
import { headToHeadOptions } from "../../football/fantasy/decide/options.ts";
import { headToHead } from "../../football/fantasy/decide/head_to_head.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { fantasyData, integers, origin, QUIET } from "./shared.ts";

export const kind = defineKind({
  request: requestFor(headToHeadOptions, "Fantasy: one squad against another."),
  response: z.strictObject({
    gameweeks: integers,
    win: z.number(),
    draw: z.number(),
    loss: z.number(),
    points: z.number(),
    rival_points: z.number(),
    margin_low: z.number().describe("The 10th percentile of the margin."),
    margin_high: z.number().describe("The 90th."),
    captain: z.string(),
    rival_captain: z.string(),
    shared: z.int(),
    differentials: z.array(
      z.strictObject({ element: z.int(), name: z.string(), edge: z.number() }),
    ),
    ...origin,
  }),
  answer: async (options, context) =>
    headToHead(await fantasyData(context), { ...options, ...QUIET }),
});
