/** A cricket tournament's table and odds. */
import { z } from "zod";
import { tournamentOptions } from "../../cricket/tournament/options.ts";
import { tournamentReport } from "../../cricket/tournament/report.ts";
import { tournament } from "../../cricket/tournament/tournament.ts";
import { DugoutError } from "../../io/errors.ts";
import { defineKind, INVALID_REQUEST, RequestError } from "../kind.ts";
import { requestFor } from "../options.ts";
import { careerHeading, cricketData } from "./shared.ts";

const [count, chance, name] = [z.int().min(0), z.number().min(0).max(1), z.string().nullable()];
const side = { group: name, team: z.string() };

function rows(shape: z.ZodRawShape): z.ZodType<object[]> {
  return z.array(z.strictObject(shape));
}

export const kind = defineKind({
  request: requestFor(
    tournamentOptions,
    "A cricket tournament's table, and its odds from seeded simulations.",
  ),
  response: z.strictObject({
    as_of: z.string(),
    ...{ simulations: count, seed: count, qualifiers: count },
    table: rows({
      ...side,
      ...{ position: count, played: count, won: count, lost: count, tied: count, no_result: count },
      points: z.number(),
      net_run_rate: z.number().nullable(),
    }),
    odds: rows({
      ...side,
      expected_points: z.number(),
      expected_wins: z.number(),
      expected_net_run_rate: z.number(),
      second_stage: chance.optional(),
      play_offs: chance.optional(),
      quarter_final: chance.optional(),
      semi_final: chance.optional(),
      final: chance,
      title: chance,
    }),
    fixtures: rows({
      ...{ date: z.string(), stage: z.string(), status: z.string() },
      ...{ team_1: name, team_2: name, ground: name, host: name, outcome: name, winner: name },
      team_1_chance: chance.nullable(),
    }),
    pairings: rows({
      ...{ stage: z.string(), team_1: z.string(), team_2: z.string() },
      chance: chance.describe("That these two meet in this round."),
      team_1_chance: chance.describe("That the first goes through if they do."),
    }),
    credit: careerHeading.credit,
    notes: careerHeading.notes,
    skipped: careerHeading.skipped,
  }),
  async answer(options, context) {
    const data = await cricketData(context, options.format);
    try {
      const own = tournament(data, { ...options, onNotice() {} });
      return { ...tournamentReport(own), skipped: data.problems };
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      // The list that is missed may be one that could not be read.
      const { problems: skipped } = data;
      throw new RequestError(INVALID_REQUEST, error.message, skipped.length > 0 ? { skipped } : {});
    }
  },
});
