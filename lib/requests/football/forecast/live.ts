/** The live chance of a match in the store, which may still be under way. */
import { z } from "zod";
import { modelOf } from "../../../football/forecast/forecaster.ts";
import type { LiveChance } from "../../../football/forecast/live/chance.ts";
import { liveOptions } from "../../../football/forecast/options.ts";
import { name, number } from "../../../options/fields.ts";
import { defineKind, refusingAs } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import { forecasterOf, percentage, percentagesOf, rounded } from "./shared.ts";

type Row = LiveChance & { date: string };

const moment = z.strictObject({
  minute: z.number(),
  home_goals: z.int(),
  away_goals: z.int(),
  home_red_cards: z.int(),
  away_red_cards: z.int(),
  home_win: percentage,
  draw: percentage,
  away_win: percentage,
});

function toMoment({ date: _, home: __, away: ___, ...row }: Row): z.infer<typeof moment> {
  const [home_win, draw, away_win] = percentagesOf([row.home_win, row.draw, row.away_win]);
  return { ...row, minute: rounded(row.minute, 1), home_win, draw, away_win };
}

export const kind = defineKind({
  request: requestFor(
    z.object({
      home: name,
      away: name,
      minute: number(0).optional().describe("as it stood then (default: at its latest event)"),
      ...liveOptions.shape,
    }),
    "Win, draw and loss in a match that is under way, or as they stood during one.",
  ),
  response: moment.extend({
    date: z.string(),
    home: z.string(),
    away: z.string(),
    timeline: z.array(moment),
  }),
  async answer({ home, away, minute = Infinity, date }, context) {
    const forecaster = await forecasterOf(context);
    const [first, second] = [home, away].map((name) =>
      refusingAs("Invalid Team", () => modelOf(forecaster).club(name)).id
    );
    const table = refusingAs("Invalid Match", () => forecaster.live(first, second, { date }));
    const rows = (table.objects() as Row[]).filter((row) => row.minute <= minute);
    const timeline = rows.map(toMoment);
    return {
      date: rows[0].date,
      home: rows[0].home,
      away: rows[0].away,
      ...timeline.at(-1)!,
      timeline,
    };
  },
});
