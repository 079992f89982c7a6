/** Request 1: the chance that one eleven beats another. */
import { z } from "zod";
import { REGULAR_MATCHES } from "../../football/ratings/careers.ts";
import { percent } from "../../football/ratings/metrics.ts";
import { ROLES } from "../../football/model/roster.ts";
import { dataOf } from "../../football/season.ts";
import type { SeasonData } from "../../football/season_data.ts";
import {
  type PlayerStrength,
  playerStrengths,
  teamStrength,
  winningChance,
} from "../../football/ratings/winning_chance.ts";
import { dayNumber } from "../../io/tables/dates.ts";
import { elevensRequest, refuseRetired, resolveElevens } from "./elevens.ts";
import { defineKind } from "../kind.ts";
import { DEFAULT_MODEL } from "../kinds.ts";
import { evidence, evidenceOf } from "./players.ts";

const chance = z.strictObject({ name: z.string(), "winning chance": z.int().min(0).max(100) });

const explainedTeam = z.strictObject({
  strength: z.number(),
  players: z.array(z.strictObject({
    id: z.int(),
    name: z.string(),
    role: z.enum(ROLES).nullable(),
    rating: z.number().describe("On the date of the request."),
    chemistry: z.number().describe("The mean with the ten team-mates."),
    strength: z.number(),
    ...evidence.shape,
  })),
});

function explainTeam(data: SeasonData, team: PlayerStrength[]): z.infer<typeof explainedTeam> {
  return {
    strength: teamStrength(team),
    players: team.map(({ player, ...figures }) => (
      {
        id: player.id,
        name: player.name,
        role: player.role,
        ...figures,
        ...evidenceOf(data, player),
      }
    )),
  };
}

function notesOn({ models, rated, synthetic }: SeasonData): string[] {
  const few = `Players with fewer than ${REGULAR_MATCHES} matches take`;
  return [
    `From ${rated.length} rated matches${synthetic ? " of the synthetic sample league" : ""}.`,
    models.clusters.fitted
      ? `${few} their cluster's means.`
      : `${few} plain means: there are too few players to cluster.`,
    ...models.ageCurve.coefficients ? [] : ["Too few ages are known, so the date has no effect."],
  ];
}

export const kind = defineKind({
  request: elevensRequest.extend({
    model: z.string().trim().toLowerCase().pipe(z.literal(DEFAULT_MODEL)).nullish(),
  }).describe("The winning chance of two elevens on a date."),
  response: z.strictObject({
    team1: chance,
    team2: chance,
    explanation: z.strictObject({
      team1: explainedTeam,
      team2: explainedTeam,
      notes: z.array(z.string()),
    }).optional(),
  }),
  async answer(request, context) {
    const data = dataOf(await context.season());
    const elevens = resolveElevens(data, request);
    refuseRetired(data, elevens, request.date);
    const day = dayNumber(request.date);
    const [a, b] = elevens.map(({ players }) => playerStrengths(data, players, day));
    // Rounding both would give 101 at a half.
    const first = percent(winningChance(teamStrength(a), teamStrength(b)));
    return {
      team1: { name: elevens[0].name, "winning chance": first },
      team2: { name: elevens[1].name, "winning chance": 100 - first },
      ...request.explain && {
        explanation: {
          team1: explainTeam(data, a),
          team2: explainTeam(data, b),
          notes: notesOn(data),
        },
      },
    };
  },
});
