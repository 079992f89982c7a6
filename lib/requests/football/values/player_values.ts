/** Request `player_values`: what a player's actions were worth. */
import { z } from "zod";
import { ROLES } from "../../../football/model/roster.ts";
import { valuesOptions } from "../../../football/values/options.ts";
import { noValue, PHASES } from "../../../football/values/players.ts";
import { rankPlayers } from "../../../football/values/ranking.ts";
import { keyed } from "../../../football/values/records.ts";
import { pairsTable, playersTable } from "../../../football/values/tables.ts";
import { name } from "../../../options/fields.ts";
import { defineKind } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import { findPlayer } from "../players.ts";
import { madeBy, pairFigures, picked, provenance, rounded, servedValues } from "./shared.ts";

const PARTNERS = 3;

const figures = z.strictObject({
  team: z.string().nullable(),
  matches: z.int(),
  minutes: z.number(),
  vaep: z.number(),
  vaep_per_90: z.number(),
  modified_vaep: z.number(),
  modified_vaep_per_90: z.number(),
  xg: z.number(),
  xt: z.number(),
  goals: z.int(),
  goals_prevented: z.number().describe("For a keeper: the xG on target faced, less the goals."),
});
const person = figures
  .extend({ name: z.string(), short_name: z.string(), role: z.enum(ROLES).nullable() });

export const kind = defineKind({
  request: requestFor(
    z.object({ name, model: valuesOptions.shape.model }),
    "A player's VAEP, xG and xT, by name, short form or id.",
  ),
  response: person.extend({
    vaep_by_phase: z.record(z.enum(PHASES), z.number()),
    rank: z.int().nullable().describe("By VAEP per 90 among the regulars; null if not one."),
    ranked_players: z.int(),
    sides: z.array(figures).describe("The same for each club or country."),
    best_partners: z.array(pairFigures.extend({ name: z.string() })),
    ...provenance.shape,
  }),
  async answer(request, context) {
    const { data, summary } = await servedValues(context, request.model);
    const { id } = findPlayer(data, request.name);
    const value = summary.players.find(({ player }) => player === id) ?? noValue(id, 0);
    const sides = summary.sides.filter(({ player }) => player === id);
    const regulars = rankPlayers(data, summary, { limit: Infinity });
    const pairs = summary.pairs.filter(({ a, b, links }) => links > 0 && [a, b].includes(id))
      .sort((one, other) => other.vaep - one.vaep).slice(0, PARTNERS);
    return {
      ...picked(person, playersTable(data, [value]).object()),
      vaep_by_phase: keyed(PHASES, (phase) => rounded(value[phase])),
      rank: regulars.indexOf(value) + 1 || null,
      ranked_players: regulars.length,
      sides: playersTable(data, sides).objects().map((row) => picked(figures, row)),
      best_partners: pairsTable(data, pairs).objects().map((row, i) => ({
        name: data.player(pairs[i].a === id ? pairs[i].b : pairs[i].a).name,
        ...picked(pairFigures, row),
      })),
      ...madeBy(summary),
    };
  },
});
