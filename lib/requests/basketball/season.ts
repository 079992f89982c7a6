/** The request `basketball_season`: the odds of the play-offs and the title. */
import { z } from "zod";
import { seasonOddsOptions } from "../../basketball/options.ts";
import { seasonOdds } from "../../basketball/season/odds.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { leagueIn, origin } from "./league.ts";

const row = z.strictObject({
  team: z.string(),
  conference: z.string(),
  wins: z.int(),
  losses: z.int(),
  expected_wins: z.number().describe("At the regular season's end, with an 80% range."),
  wins_low: z.int(),
  wins_high: z.int(),
  top_seed: z.number(),
  play_in: z.number(),
  playoffs: z.number(),
  final: z.number(),
  title: z.number(),
});

export const kind = defineKind({
  request: requestFor(seasonOddsOptions, "Basketball: each team's chances of the play-offs."),
  response: z.strictObject({
    season: z.string(),
    known_to: z.string().describe("The date of the last result that counts."),
    simulations: z.int(),
    format: z.string(),
    assumptions: z.array(z.string()),
    teams: z.array(row),
    ...origin,
  }),
  async answer(options, context) {
    const { league, find, about } = await leagueIn(context);
    const named = Object.entries(options.conferences ?? {}).map(([team, own]) => [find(team), own]);
    const odds = seasonOdds(league, { ...options, conferences: Object.fromEntries(named) });
    return { ...odds, teams: odds.teams.objects() as z.infer<typeof row>[], ...about };
  },
});
