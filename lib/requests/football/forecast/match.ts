/** The forecast of a match between two clubs. */
import { z } from "zod";
import { modelOf } from "../../../football/forecast/forecaster.ts";
import { predict } from "../../../football/forecast/match_forecast.ts";
import { matchOptions } from "../../../football/forecast/options.ts";
import { chancesOf } from "../../../football/forecast/score_grid.ts";
import { name } from "../../../options/fields.ts";
import { defineKind, refusingAs } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import {
  forecasterOf,
  gridField,
  gridResponse,
  percentage,
  percentagesOf,
  rounded,
} from "./shared.ts";

export const kind = defineKind({
  request: requestFor(
    z.object({ home: name, away: name, ...matchOptions.shape }),
    "Win, draw, loss and scores for two clubs.",
  ),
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
  async answer({ home, away, ...options }, context) {
    const model = modelOf(await forecasterOf(context));
    const [first, second] = [home, away].map((name) =>
      refusingAs("Invalid Team", () => model.club(name)).id
    );
    const forecast = predict(model, [first, second], options);
    const [home_win, draw, away_win] = percentagesOf(chancesOf(forecast.grid));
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
