/** The request `basketball_schedule`: a coming schedule's hardest spots. */
import { z } from "zod";
import { hardSpots } from "../../basketball/hard_spots.ts";
import { dateField, nameField, textField } from "../fields.ts";
import { defineKind } from "../kind.ts";
import { leagueIn, origin } from "./league.ts";

const SPOTS = { usual: 10, most: 1000 };

const spot = z.strictObject({
  date: z.string(),
  team: z.string(),
  opponent: z.string(),
  venue: z.enum(["home", "away", "neutral"]),
  rest_days: z.int().nullable(),
  opponent_rest_days: z.int().nullable(),
  three_in_four: z.boolean(),
  win_chance: z.number(),
  rest_cost: z.number().describe("The chance that is lost, against both sides being rested."),
});

export const kind = defineKind({
  request: z.object({
    team: nameField.nullish(),
    from: dateField.nullish(),
    to: dateField.nullish(),
    top: textField.transform(Number).pipe(z.int().min(1).max(SPOTS.most)).nullish(),
  }).describe("Basketball: the hardest coming games, for a team or the league."),
  response: z.strictObject({ spots: z.array(spot), ...origin }),
  async answer({ team, from, to, top }, context) {
    const league = await leagueIn(context);
    const spots = hardSpots(league, {
      team: team ?? undefined,
      from: from ?? undefined,
      to: to ?? undefined,
      top: top ?? SPOTS.usual,
    }).objects() as z.infer<typeof spot>[];
    return { spots, synthetic: league.synthetic, notes: league.notes };
  },
});
