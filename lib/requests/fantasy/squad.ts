/** The request `fantasy_squad`: the best squad. */
import { z } from "zod";
import { squadOptions } from "../../football/fantasy/decide/options.ts";
import { squad } from "../../football/fantasy/decide/squad.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { fantasyData, integers, origin, player, QUIET, teamSheet } from "./shared.ts";

export const kind = defineKind({
  request: requestFor(squadOptions, "Fantasy: the best squad."),
  response: z.strictObject({
    gameweeks: integers,
    points: z.number().describe("Of the eleven, with the captain twice."),
    cost: z.number(),
    ...teamSheet,
    players: z.array(player),
    stopped: z.boolean().describe("Whether the time limit ended the search."),
    ...origin,
  }),
  answer: async (options, context) => squad(await fantasyData(context), { ...options, ...QUIET }),
});
