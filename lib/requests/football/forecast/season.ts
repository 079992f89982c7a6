/** The odds of a season's end. */
import { z } from "zod";
import { modelOf } from "../../../football/forecast/forecaster.ts";
import { seasonOptions } from "../../../football/forecast/options.ts";
import { defineKind, refusingAs } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import { forecasterOf, rounded } from "./shared.ts";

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
  promotion: chance.nullable(),
  group: z.string().nullable(),
  knockout: chance.nullable().describe("Of reaching the knock-out, where there is one."),
  format: z.string(),
});

export const kind = defineKind({
  request: requestFor(seasonOptions, "Title, top-four and relegation odds as of a date."),
  response: z.strictObject({ clubs: z.array(club) }),
  async answer(request, context) {
    const forecaster = await forecasterOf(context);
    refusingAs("Invalid Team", () => modelOf(forecaster).select(request.league));
    const rows = forecaster.season(request).objects() as z.infer<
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
