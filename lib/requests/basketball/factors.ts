/** The request `basketball_factors`: pace, net rating and the four factors. */
import { z } from "zod";
import { fourFactors, restFactors, withoutBox } from "../../basketball/four_factors.ts";
import { restSplitsOptions, selectionOptions } from "../../basketball/options.ts";
import { only } from "../../options/parse.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { figure, leagueIn, origin } from "./league.ts";

const row = z.record(z.string(), z.union([z.string(), z.number()]));
const effect = z.strictObject({
  measure: z.string(),
  back_to_backs: z.int(),
  effect: figure,
  effect_low: figure,
  effect_high: figure,
});

export const kind = defineKind({
  request: requestFor(restSplitsOptions, "Basketball: pace, net rating and the four factors."),
  response: z.strictObject({
    rows: z.array(row).describe("The keys of `by`, then games, pace, ratings and factors."),
    without_box: z.int().describe("Team-games that are left out for want of a box score."),
    league_effects: z.array(effect).describe("Of a back-to-back, in all teams' games."),
    ...origin,
  }),
  async answer(given, context) {
    const { league, find, about } = await leagueIn(context);
    const options = { ...given, team: given.team && find(given.team) };
    const effects = restFactors(league, only(selectionOptions, options));
    return {
      rows: fourFactors(league, options).objects() as z.infer<typeof row>[],
      without_box: withoutBox(league, options),
      league_effects: effects.objects() as z.infer<typeof effect>[],
      ...about,
    };
  },
});
