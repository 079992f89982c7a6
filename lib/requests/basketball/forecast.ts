/** The request `basketball_forecast`: one game. */
import { z } from "zod";
import { forecast } from "../../basketball/forecast.ts";
import { forecastOptions } from "../../basketball/options.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { leagueIn, origin } from "./league.ts";

export const kind = defineKind({
  request: requestFor(forecastOptions, "Basketball: the chances and the margin of one game."),
  response: z.strictObject({
    home: z.string(),
    away: z.string(),
    date: z.string().nullable().describe(
      "Null if it is not scheduled; both sides are then rested.",
    ),
    neutral: z.boolean(),
    home_win: z.number(),
    away_win: z.number(),
    margin: z.number().describe("The home side's expected lead: the sum of the next three."),
    rating_points: z.number(),
    court_points: z.number(),
    rest_points: z.number(),
    home_back_to_back: z.boolean(),
    away_back_to_back: z.boolean(),
    known_to: z.string().describe("The date of the last result that counts."),
    ...origin,
  }),
  async answer({ home, away, ...options }, context) {
    const { league, find, about } = await leagueIn(context);
    return { ...forecast(league, { ...options, home: find(home), away: find(away) }), ...about };
  },
});
