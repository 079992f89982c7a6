/** Request 2: a player's profile. */
import { z } from "zod";
import { estimatedRating } from "../../football/ratings/estimates.ts";
import { goalsScored } from "../../football/ratings/careers.ts";
import { emptyTally, metricsOf, percent } from "../../football/ratings/metrics.ts";
import { ROLES } from "../../football/model/roster.ts";
import { dataOf } from "../../football/season.ts";
import { boolean, name } from "../../options/fields.ts";
import { defineKind } from "../kind.ts";
import { evidence, evidenceOf, findPlayer } from "./players.ts";

const percentage = z.int().min(0).max(100);
const ratio = z.strictObject({ points: z.number(), out_of: z.number() });

export const kind = defineKind({
  request: z.object({ name, explain: boolean.nullish() })
    .describe("The profile of a player, by name, short form or id."),
  response: z.strictObject({
    name: z.string(),
    birthArea: z.string().nullable(),
    birthDate: z.string().nullable(),
    foot: z.string().nullable(),
    role: z.enum(ROLES).nullable(),
    height: z.number().nullable(),
    passportArea: z.string().nullable(),
    weight: z.number().nullable(),
    fouls: z.int(),
    goals: z.int(),
    own_goals: z.int(),
    percent_pass_accuracy: percentage,
    percent_shots_on_target: percentage,
    explanation: z.strictObject({
      id: z.int(),
      team: z.string().nullable(),
      minutes: z.number(),
      rating: z.number().describe("After the latest match."),
      ...evidence.shape,
      pass_accuracy: ratio,
      shots_on_target: ratio,
    }).optional(),
  }),
  async answer(request, context) {
    const data = dataOf(await context.season());
    const player = findPlayer(data, request.name);
    const { name, birthArea, birthDate, foot, role, height, passportArea, weight } = player;
    const { minutes = 0, tally = emptyTally() } = data.ratings.careers.get(player.id) ??
      {};
    const metrics = metricsOf(tally);
    return {
      ...{ name, birthArea, birthDate, foot, role, height, passportArea, weight },
      fouls: metrics.fouls,
      goals: goalsScored(data.ratings, player.id),
      own_goals: metrics.own_goals,
      percent_pass_accuracy: percent(metrics.pass_accuracy),
      percent_shots_on_target: percent(metrics.shots_on_target),
      ...request.explain && {
        explanation: {
          id: player.id,
          team: data.clubName(player.id),
          minutes,
          rating: estimatedRating(data, player),
          ...evidenceOf(data, player),
          pass_accuracy: { points: tally.passPoints, out_of: tally.passWeight },
          shots_on_target: { points: tally.shotPoints, out_of: tally.shots },
        },
      },
    };
  },
});
