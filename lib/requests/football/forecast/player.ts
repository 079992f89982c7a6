/** The forecast of a player's next appearances. */
import { z } from "zod";
import { forecastPlayer } from "../../../football/forecast/player_forecast.ts";
import { dataOf } from "../../../football/season.ts";
import { playerForecastOptions } from "../../../football/forecast/options.ts";
import { name } from "../../../options/fields.ts";
import { defineKind } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import { findPlayer } from "../players.ts";
import { rounded } from "./shared.ts";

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
  request: requestFor(
    z.object({ name, ...playerForecastOptions.shape }),
    "A player's next appearances, with intervals.",
  ),
  response: z.strictObject({ name: z.string(), matches: z.array(appearance) }),
  async answer({ name, date, matches }, context) {
    const season = await context.season();
    const player = findPlayer(dataOf(season), name);
    const rows = forecastPlayer(season, player.id, { date, matches }).objects();
    const figuresOf = (row: Record<string, number | null>) =>
      Object.keys(appearance.shape).map((key) => [key, row[key] && rounded(row[key])]);
    return {
      name: player.name,
      matches: rows.map((row) => Object.fromEntries(figuresOf(row as Record<string, number>))),
    };
  },
});
