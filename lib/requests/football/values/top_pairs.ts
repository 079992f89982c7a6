/** Request `top_pairs`: the team-mates who are worth most together. */
import { z } from "zod";
import { ranked, usualMinutes } from "../../../football/values/ranking.ts";
import { PAIR_MEASURES } from "../../../football/values/tables.ts";
import { nameField } from "../../fields.ts";
import { defineKind } from "../../kind.ts";
import {
  choiceField,
  figuresOf,
  minutesField,
  modelField,
  numberField,
  optional,
  pairFigures,
  provenance,
  provenanceOf,
  teamId,
  valuesOf,
} from "./shared.ts";

const MOST_PAIRS = 1000;

export const kind = defineKind({
  request: z.object({
    team: optional(nameField),
    by: optional(choiceField(Object.keys(PAIR_MEASURES))),
    limit: optional(numberField(z.int().min(1).max(MOST_PAIRS))),
    min_minutes: minutesField,
    model: modelField,
  }).describe("The best pairs of the season or of a team: by default 20, by joint VAEP."),
  response: z.strictObject({
    by: z.string(),
    min_minutes: z.number(),
    pairs: z.array(
      z.strictObject({ players: z.array(z.string()), team: z.string(), ...pairFigures.shape }),
    ),
    ...provenance.shape,
  }),
  async answer(request, context) {
    const parts = await valuesOf(context, request.model);
    const { data, summary: { players, pairs } } = parts;
    const { by = "joint_vaep", min_minutes: minMinutes = usualMinutes(by, players) } = request;
    const options = { by, minMinutes, team: teamId(data, request.team), limit: request.limit };
    return {
      by,
      min_minutes: minMinutes,
      pairs: ranked(data, pairs, PAIR_MEASURES, options).map((pair) => ({
        players: [pair.a, pair.b].map((id) => data.player(id).name),
        team: data.teamName(pair.team),
        ...figuresOf(pair),
      })),
      ...provenanceOf(parts),
    };
  },
});
