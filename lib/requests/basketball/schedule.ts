/** The request `basketball_schedule`: a coming schedule's hardest spots. */
import { z } from "zod";
import { hardSpots } from "../../basketball/hard_spots.ts";
import { fewSpotsOptions } from "../../basketball/options.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { figure, leagueIn, origin } from "./league.ts";

const spot = z.strictObject({
  date: z.string(),
  team: z.string(),
  opponent: z.string(),
  venue: z.enum(["home", "away", "neutral"]),
  rest_days: z.int().nullable(),
  opponent_rest_days: z.int().nullable(),
  three_in_four: z.boolean(),
  win_chance: z.number(),
  rest_cost: z.number().describe("The chance that is lost, against both sides being rested."),
  travel_km: figure,
  time_zones: figure.describe("Crossed since the last game; above 0 is eastwards."),
  opponent_travel_km: figure,
  opponent_time_zones: figure,
  travel_cost: figure.describe("The chance that travel would take besides, with a 95% interval."),
  travel_cost_low: figure,
  travel_cost_high: figure,
});

export const kind = defineKind({
  request: requestFor(fewSpotsOptions(10), "Basketball: the hardest coming games."),
  response: z.strictObject({ spots: z.array(spot), ...origin }),
  async answer(options, context) {
    const { league, find, about } = await leagueIn(context);
    const team = options.team && find(options.team);
    const spots = hardSpots(league, { ...options, team }).objects() as z.infer<typeof spot>[];
    return { spots, ...about };
  },
});
