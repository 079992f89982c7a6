/** Request 3: what happened in a match. */
import { z } from "zod";
import { dateOf, DURATIONS, type Sheet } from "../../football/model/match.ts";
import type { Scorer } from "../../football/ratings/scorers.ts";
import { dataOf } from "../../football/season.ts";
import type { SeasonData, SeasonMatch } from "../../football/season_data.ts";
import { boolean, date, name } from "../../options/fields.ts";
import { findMatch } from "./find_match.ts";
import { defineKind } from "../kind.ts";

const scorers = z.array(z.strictObject({
  name: z.string(),
  team: z.string().describe("The player's own team."),
  number_of_goals: z.int().min(1),
}));

const side = z.strictObject({ name: z.string(), score: z.int(), shoot_out: z.int().nullable() });

const explanation = z.strictObject({
  match_id: z.int(),
  label: z.string(),
  kickoff: z.string(),
  home: side,
  away: side,
  players: z.array(z.strictObject({
    id: z.int(),
    name: z.string(),
    team: z.string(),
    minutes: z.number(),
    contribution: z.number(),
    performance: z.number(),
    rating_before: z.number(),
    rating_after: z.number(),
  })),
  notes: z.array(z.string()).describe("Faults in the match's data."),
});

/** Who was shown this card, in the order of the minutes. */
function booked(data: SeasonData, { home, away }: Sheet, card: "yellowCard" | "redCard"): string[] {
  return [...home.players, ...away.players].filter((player) => player[card] !== null)
    .sort((a, b) => a[card]! - b[card]!).map(({ id }) => data.player(id).name);
}

function named(data: SeasonData, list: Scorer[]): z.infer<typeof scorers> {
  return list.map(({ player, team, goals }) => (
    { name: data.player(player).name, team: data.teamName(team), number_of_goals: goals }
  ));
}

function explain(data: SeasonData, match: SeasonMatch): z.infer<typeof explanation> {
  const { sheet } = match;
  const at = data.rated.indexOf(match);
  const [home, away] = [sheet.home, sheet.away].map(({ id, score, shootOutScore }) => (
    { name: data.teamName(id), score, shoot_out: shootOutScore }
  ));
  const players = match.appearances.map((appearance, i) => ({
    id: appearance.player,
    name: data.player(appearance.player).name,
    team: data.teamName(appearance.team),
    minutes: appearance.minutes,
    contribution: appearance.contribution,
    performance: appearance.performance,
    rating_before: data.ratings.before[at][i],
    rating_after: data.ratings.after[at][i],
  }));
  const { id, label, kickoff } = sheet;
  return { match_id: id, label, kickoff, home, away, players, notes: [...match.warnings] };
}

export const kind = defineKind({
  request: z.object({ date, label: name, explain: boolean.nullish() })
    .describe('A match, by its date in UTC and a label such as "Home - Away, 2 - 3".'),
  response: z.strictObject({
    date: z.iso.date(),
    duration: z.enum(DURATIONS),
    winner: z.string().nullable().describe("Null for a draw."),
    venue: z.string().nullable(),
    gameweek: z.int().nullable(),
    goals: scorers,
    own_goals: scorers,
    yellow_cards: z.array(z.string()),
    red_cards: z.array(z.string()),
    explanation: explanation.optional(),
  }),
  async answer(request, context) {
    const data = dataOf(await context.season());
    const match = findMatch(data, request.date, request.label);
    const { sheet } = match;
    const { winner } = sheet;
    return {
      date: dateOf(sheet),
      duration: sheet.duration,
      winner: winner === null ? null : data.teamName(winner),
      venue: sheet.venue,
      gameweek: sheet.gameweek,
      goals: named(data, match.scorers.goals),
      own_goals: named(data, match.scorers.ownGoals),
      yellow_cards: booked(data, sheet, "yellowCard"),
      red_cards: booked(data, sheet, "redCard"),
      ...request.explain && { explanation: explain(data, match) },
    };
  },
});
