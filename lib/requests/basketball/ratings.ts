/** The request `basketball_ratings`: the teams from best to worst. */
import { z } from "zod";
import { ratingOptions } from "../../basketball/options.ts";
import { ratings } from "../../basketball/ratings.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { leagueIn, origin } from "./league.ts";

const row = z.strictObject({
  rank: z.int(),
  team: z.string(),
  rating: z.number().describe("Points above an average team, with a 95% interval."),
  low: z.number(),
  high: z.number(),
  wins: z.int(),
  losses: z.int(),
  season: z.string(),
  date: z.string(),
});

export const kind = defineKind({
  request: requestFor(ratingOptions, "Basketball: the teams' ratings."),
  response: z.strictObject({ teams: z.array(row), ...origin }),
  async answer(options, context) {
    const { league, about } = await leagueIn(context);
    return { teams: ratings(league, options).objects() as z.infer<typeof row>[], ...about };
  },
});
