/** Request `player_values`: what a player's actions were worth. */
import { z } from "zod";
import { ROLES } from "../../../football/model/roster.ts";
import { noValue, PHASES, type PlayerValue } from "../../../football/values/players.ts";
import { regularMinutes } from "../../../football/values/ranking.ts";
import { PLAYER_MEASURES } from "../../../football/values/tables.ts";
import { nameField } from "../../fields.ts";
import { defineKind } from "../../kind.ts";
import { findPlayer } from "../players.ts";
import {
  figuresOf,
  measured,
  modelField,
  pairFigures,
  provenance,
  provenanceOf,
  rounded,
  valuesOf,
} from "./shared.ts";

const PARTNERS = 3;

function rankOf(
  value: PlayerValue,
  players: readonly PlayerValue[],
): { rank: number | null; ranked_players: number } {
  const [least, rate] = [regularMinutes(players), PLAYER_MEASURES.vaep_per_90];
  const regulars = players.filter(({ minutes }) => minutes >= least);
  const rank = regulars.filter((other) => rate(other) > rate(value)).length + 1;
  return { rank: regulars.includes(value) ? rank : null, ranked_players: regulars.length };
}

export const kind = defineKind({
  request: z.object({ name: nameField, model: modelField })
    .describe("A player's VAEP, xG and xT, by name, short form or id."),
  response: z.strictObject({
    name: z.string(),
    team: z.string().nullable(),
    role: z.enum(ROLES).nullable(),
    matches: z.int(),
    minutes: z.number(),
    vaep: z.number(),
    vaep_per_90: z.number(),
    modified_vaep: z.number(),
    modified_vaep_per_90: z.number(),
    xg: z.number(),
    xt: z.number(),
    goals: z.int(),
    vaep_by_phase: z.record(z.enum(PHASES), z.number()),
    rank: z.int().nullable().describe("By VAEP per 90 among the regulars; null if not one."),
    ranked_players: z.int(),
    best_partners: z.array(z.strictObject({ name: z.string(), ...pairFigures.shape })),
    ...provenance.shape,
  }),
  async answer(request, context) {
    const parts = await valuesOf(context, request.model);
    const { data, summary: { players, pairs } } = parts;
    const player = findPlayer(data, request.name);
    const value = players.find((one) => one.player === player.id) ?? noValue(player.id, 0);
    const partners = pairs.filter(({ a, b, links }) => links > 0 && [a, b].includes(player.id))
      .sort((one, other) => other.vaep - one.vaep).slice(0, PARTNERS);
    const phases = PHASES.map((phase) => [phase, rounded(value[phase])]);
    return {
      name: player.name,
      team: data.clubName(player.id),
      role: player.role,
      matches: value.matches,
      minutes: value.minutes,
      ...measured(PLAYER_MEASURES, value),
      goals: value.goals,
      vaep_by_phase: Object.fromEntries(phases),
      ...rankOf(value, players),
      best_partners: partners.map((pair) => ({
        name: data.player(pair.a === player.id ? pair.b : pair.a).name,
        ...figuresOf(pair),
      })),
      ...provenanceOf(parts),
    };
  },
});
