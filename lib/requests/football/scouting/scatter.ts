/** Request `scatter`: two columns of `player_stats` or `team_stats`, as named points. */
import { z } from "zod";
import { dataOf } from "../../../football/season.ts";
import { scatterOptions } from "../../../football/stats/scouting/options.ts";
import { scatterTable, tablePoints } from "../../../football/stats/scouting/scatter.ts";
import { defineKind, INVALID_REQUEST, refusingAs } from "../../kind.ts";
import { requestFor } from "../../options.ts";

export const kind = defineKind({
  request: requestFor(scatterOptions, "Two figures of each regular player, or of each team."),
  response: z.strictObject({
    x: z.string(),
    y: z.string(),
    min_minutes: z.number(),
    left_out: z.int().describe("Rows that lack one of the two figures."),
    points: z.array(
      z.strictObject({ name: z.string(), team: z.string(), x: z.number(), y: z.number() }),
    ),
  }),
  async answer(options, context) {
    const data = dataOf(await context.season());
    return refusingAs(INVALID_REQUEST, () => {
      const { table, name, minMinutes } = scatterTable(data, options);
      const points = tablePoints(table, { ...options, label: "short_name" }, name)
        .map(({ label, x, y, row }) => ({ name: label, team: String(row.team), x, y }));
      const { x, y } = options;
      return { x, y, min_minutes: minMinutes, left_out: table.numRows() - points.length, points };
    });
  },
});
