/** The request `fantasy_plan`: transfers, captains and chips. */
import { z } from "zod";
import { planOptions } from "../../football/fantasy/decide/options.ts";
import { plan } from "../../football/fantasy/decide/plan.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { chip, fantasyData, origin, player, QUIET, week } from "./shared.ts";

export const kind = defineKind({
  request: requestFor(planOptions, "Fantasy: transfers, captains and chips."),
  response: z.strictObject({
    season: z.string(),
    gameweeks: z.array(week),
    points: z.number().describe("Expected over all weeks, after hits."),
    points_unchanged: z.number().nullable().describe("With no transfer and no chip."),
    reasons: z.array(z.string()),
    next_best: z.strictObject({ first_week: week, cost: z.number() }).nullable(),
    chips: z.array(z.strictObject({
      chip,
      gameweek: z.int().nullable(),
      best_gameweek: z.int(),
      gain: z.number(),
      worth_kept: z.number(),
    })),
    players: z.array(player),
    players_searched: z.int(),
    players_listed: z.int(),
    stopped: z.boolean().describe("Whether the time limit ended a search."),
    ...origin,
  }),
  answer: async (options, context) => plan(await fantasyData(context), { ...options, ...QUIET }),
});
