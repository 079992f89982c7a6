/** The request `basketball_rest`: what a back-to-back costs. */
import { z } from "zod";
import { restEffect } from "../../basketball/effect.ts";
import { teamOptions } from "../../basketball/options.ts";
import { findSeason } from "../../basketball/selection.ts";
import { restSummary } from "../../basketball/splits.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { figure, leagueIn, origin } from "./league.ts";

const record = z.strictObject({
  games: z.int(),
  wins: z.int(),
  win_rate: figure,
  low: figure,
  high: figure,
});
const effect = z.strictObject({
  factor: z.string(),
  team_games: z.int(),
  raw_win_rate: figure,
  win_rate: figure,
  win_rate_low: figure,
  win_rate_high: figure,
  margin: figure,
  margin_low: figure,
  margin_high: figure,
});

export const kind = defineKind({
  request: requestFor(teamOptions, "Basketball: wins on a back-to-back and when rested."),
  response: z.strictObject({
    team: z.string().nullable(),
    season: z.string().nullable(),
    back_to_back: record,
    rested: record,
    three_in_four: record,
    points: z.strictObject({ games: z.int(), mean: figure, deviation: figure }),
    league_effects: z.array(effect).describe("Of all teams, with strength and venue held fixed."),
    ...origin,
  }),
  async answer({ team: typed, ...selection }, context) {
    const { league, find, about } = await leagueIn(context);
    const team = typed && find(typed);
    return {
      team: team ?? null,
      season: selection.season ? findSeason(league, selection.season) : null,
      ...restSummary(league, { ...selection, team }),
      league_effects: restEffect(league, selection).objects() as z.infer<typeof effect>[],
      ...about,
    };
  },
});
