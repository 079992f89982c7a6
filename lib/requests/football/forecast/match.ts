/** The forecast of a match between two clubs. */
import { z } from "zod";
import { modelOf } from "../../../football/forecast/forecaster.ts";
import { predict } from "../../../football/forecast/match_forecast.ts";
import { dateField, flagField, nameField } from "../../fields.ts";
import { defineKind } from "../../kind.ts";
import {
  asTeam,
  forecasterOf,
  gridField,
  gridResponse,
  percentage,
  percentagesOf,
  rounded,
} from "./shared.ts";

export const kind = defineKind({
  request: z.object({
    home: nameField,
    away: nameField,
    date: dateField.nullish(),
    neutral: flagField,
  })
    .describe("Win, draw, loss and scores for two clubs."),
  response: z.strictObject({
    date: z.string(),
    home: z.string(),
    away: z.string(),
    home_win: percentage,
    draw: percentage,
    away_win: percentage,
    home_goals: z.number(),
    away_goals: z.number(),
    grid: gridField,
    notes: z.array(z.string()),
  }),
  async answer({ home, away, date, neutral }, context) {
    const model = modelOf(await forecasterOf(context));
    const [first, second] = [home, away].map((name) => asTeam(() => model.club(name)).id);
    const forecast = predict(model, [first, second], { date: date ?? undefined, neutral });
    const [home_win, draw, away_win] = percentagesOf(forecast.grid);
    return {
      date: forecast.date,
      home: forecast.names[0],
      away: forecast.names[1],
      ...{ home_win, draw, away_win },
      home_goals: rounded(forecast.means[0], 2),
      away_goals: rounded(forecast.means[1], 2),
      grid: gridResponse(forecast.grid),
      notes: forecast.notes,
    };
  },
});
