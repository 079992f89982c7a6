/** A cricket tournament's table and odds. */
import { z } from "zod";
import { GENDERS, TOURNAMENT_FORMATS } from "../../cricket/tournament/result.ts";
import { TIEBREAKS } from "../../cricket/tournament/standings.ts";
import { tournamentReport } from "../../cricket/tournament/tables.ts";
import { tournament } from "../../cricket/tournament/tournament.ts";
import { DugoutError } from "../../io/errors.ts";
import { dateField, nameField, textField } from "../fields.ts";
import { defineKind, INVALID_REQUEST, RequestError } from "../kind.ts";
import { careerHeading, cricketData, wordField } from "./shared.ts";

/** A request keeps the others waiting while it is simulated. */
const MOST = { simulations: 50_000, fixtures: 200 };

const whole = z.coerce.number().int();
const cell = textField.nullish().transform((text) => text ?? undefined);
const fixture = z.object({
  date: dateField,
  ...{ team_1: cell, team_2: cell, ground: cell, round: cell, group: cell, result: cell },
});

const [count, chance, name] = [z.int().min(0), z.number().min(0).max(1), z.string().nullable()];
const side = { group: name, team: z.string() };

function rowsOf(shape: z.ZodRawShape): z.ZodType<object[]> {
  return z.array(z.strictObject(shape));
}

export const kind = defineKind({
  request: z.object({
    as_of: dateField.optional().describe("The last day whose results count."),
    fixtures: z.array(fixture).min(1).max(MOST.fixtures).optional()
      .describe("By default, the fixture list among the served files."),
    simulations: whole.min(1).max(MOST.simulations).optional(),
    seed: whole.optional(),
    qualifiers: whole.optional().describe("2, 4 or 8."),
    win_points: whole.min(1).max(100).optional(),
    tiebreaks: z.array(wordField(TIEBREAKS)).max(TIEBREAKS.length).optional(),
    washout: z.coerce.number().min(0).max(1).optional(),
    host: nameField.optional(),
    new_teams: z.array(nameField).max(MOST.fixtures).optional(),
    format: wordField(TOURNAMENT_FORMATS).optional(),
    gender: wordField(GENDERS).optional(),
  }).describe("A cricket tournament's table, and its odds from seeded simulations."),
  response: z.strictObject({
    as_of: z.string(),
    ...{ simulations: count, seed: count, qualifiers: count },
    table: rowsOf({
      ...side,
      ...{ position: count, played: count, won: count, lost: count, tied: count, no_result: count },
      points: z.number(),
      net_run_rate: z.number().nullable(),
    }),
    odds: rowsOf({
      ...side,
      expected_points: z.number(),
      expected_wins: z.number(),
      expected_net_run_rate: z.number(),
      quarter_final: chance.optional(),
      semi_final: chance.optional(),
      final: chance,
      title: chance,
    }),
    fixtures: rowsOf({
      ...{ date: z.string(), stage: z.string(), status: z.string() },
      ...{ team_1: name, team_2: name, ground: name, host: name, outcome: name, winner: name },
      team_1_chance: chance.nullable(),
    }),
    credit: careerHeading.credit,
    notes: careerHeading.notes,
    skipped: careerHeading.skipped,
  }),
  async answer({ as_of: asOf, win_points: winPoints, new_teams: newTeams, ...rest }, context) {
    const data = await cricketData(context, rest.format);
    try {
      const own = tournament(data, { ...rest, asOf, winPoints, newTeams });
      return { ...tournamentReport(own), skipped: data.problems };
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      // The list that is missed may be one that could not be read.
      const { problems: skipped } = data;
      throw new RequestError(INVALID_REQUEST, error.message, skipped.length > 0 ? { skipped } : {});
    }
  },
});
