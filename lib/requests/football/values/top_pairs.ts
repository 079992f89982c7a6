/** Request `top_pairs`: the team-mates who are worth most together. */
import { z } from "zod";
import { topPairsOptions, valuesOptions } from "../../../football/values/options.ts";
import { rankPairs } from "../../../football/values/ranking.ts";
import { pairsTable } from "../../../football/values/tables.ts";
import { defineKind, refusingAs } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import { madeBy, pairFigures, picked, provenance, servedValues } from "./shared.ts";

export const kind = defineKind({
  request: requestFor(
    topPairsOptions.extend({ model: valuesOptions.shape.model }),
    "The best pairs of the season or of a team: by default 20, by joint VAEP.",
  ),
  response: z.strictObject({
    by: z.string(),
    min_minutes: z.number(),
    pairs: z.array(z.strictObject({ players: z.array(z.string()), ...pairFigures.shape })),
    ...provenance.shape,
  }),
  async answer({ model, ...options }, context) {
    const { data, summary } = await servedValues(context, model);
    const { top, minMinutes } = refusingAs("Invalid Team", () => rankPairs(data, summary, options));
    return {
      by: options.by,
      min_minutes: minMinutes,
      pairs: pairsTable(data, top).objects().map((row, i) => ({
        players: [top[i].a, top[i].b].map((id) => data.player(id).name),
        ...picked(pairFigures, row),
      })),
      ...madeBy(summary),
    };
  },
});
