/** The forecast of a player's next appearances. */
import { z } from "zod";
import { forecastPlayer } from "../../../football/forecast/player_forecast.ts";
import { MOST_AHEAD } from "../../../football/forecast/player_form.ts";
import { dataOf } from "../../../football/season.ts";
import { dateField, nameField } from "../../fields.ts";
import { defineKind } from "../../kind.ts";
import { findPlayer } from "../players.ts";
import { countField, rounded } from "./shared.ts";

const bound = z.number().nullable().describe("Of the 80% interval; null in a season's first days.");
const appearance = z.strictObject({
  ahead: z.int(),
  performance: z.number(),
  performance_low: bound,
  performance_high: bound,
  rating: z.number(),
  rating_low: bound,
  rating_high: bound,
  goals: z.number(),
});

export const kind = defineKind({
  request: z.object({
    name: nameField,
    date: dateField.nullish(),
    matches: countField(1, MOST_AHEAD),
  })
    .describe("A player's next appearances, with intervals."),
  response: z.strictObject({ name: z.string(), matches: z.array(appearance) }),
  async answer({ name, date, matches }, context) {
    const season = await context.season();
    const player = findPlayer(dataOf(season), name);
    const rows = forecastPlayer(season, player.id, { date: date ?? undefined, matches }).objects();
    const figuresOf = (row: Record<string, number | null>) =>
      Object.keys(appearance.shape).map((key) => [key, row[key] && rounded(row[key])]);
    return {
      name: player.name,
      matches: rows.map((row) => Object.fromEntries(figuresOf(row as Record<string, number>))),
    };
  },
});
