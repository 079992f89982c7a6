/** The request `basketball_rest`: what a back-to-back costs. */
import { z } from "zod";
import { restEffect } from "../../basketball/effect.ts";
import { STAGES } from "../../basketball/game.ts";
import { findSeason, findTeam } from "../../basketball/selection.ts";
import { restSummary } from "../../basketball/splits.ts";
import { nameField } from "../fields.ts";
import { defineKind } from "../kind.ts";
import { leagueIn, origin } from "./league.ts";

const figure = z.number().nullable();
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
  request: z.object({
    team: nameField.nullish(),
    season: nameField.nullish(),
    stage: z.enum([...STAGES, "all"]).nullish(),
  }).describe("Basketball: wins on a back-to-back and when rested, for a team or the league."),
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
  async answer(request, context) {
    const league = await leagueIn(context);
    const team = request.team ? findTeam(league, request.team) : undefined;
    const season = request.season ? findSeason(league, request.season) : undefined;
    const selection = { team, season, stage: request.stage ?? undefined };
    return {
      team: team ?? null,
      season: season ?? null,
      ...restSummary(league, selection),
      league_effects: restEffect(league, selection).objects() as z.infer<typeof effect>[],
      synthetic: league.synthetic,
      notes: league.notes,
    };
  },
});
