/** The odds of a season's end. */
import { z } from "zod";
import { modelOf } from "../../../football/forecast/forecaster.ts";
import { dateField, nameField } from "../../fields.ts";
import { defineKind } from "../../kind.ts";
import { asTeam, countField, forecasterOf, rounded } from "./shared.ts";

/** A request must not hold up the others for long. */
const MOST_RUNS = 20_000;

const chance = z.number().min(0).max(1);
const club = z.strictObject({
  league: z.string(),
  date: z.string(),
  club: z.string(),
  played: z.int(),
  points: z.int(),
  expected_points: z.number(),
  points_low: z.int(),
  points_high: z.int(),
  expected_place: z.number(),
  title: chance,
  top_four: chance,
  relegation: chance,
});

export const kind = defineKind({
  request: z.object({
    date: dateField.nullish(),
    league: nameField.nullish(),
    runs: countField(1, MOST_RUNS),
    seed: countField(0, 2 ** 32 - 1),
    relegated: countField(0, 100),
  }).describe("Title, top-four and relegation odds as of a date."),
  response: z.strictObject({ clubs: z.array(club) }),
  async answer(request, context) {
    const forecaster = await forecasterOf(context);
    const [date, league] = [request.date ?? undefined, request.league ?? undefined];
    asTeam(() => modelOf(forecaster).select(league));
    const rows = forecaster.season({ ...request, date, league }).objects() as z.infer<
      typeof club
    >[];
    return {
      clubs: rows.map((row) => ({
        ...row,
        expected_points: rounded(row.expected_points, 1),
        expected_place: rounded(row.expected_place, 1),
      })),
    };
  },
});
