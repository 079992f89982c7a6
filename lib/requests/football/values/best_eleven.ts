/** Request `best_eleven`: the best team that the role rules allow. */
import { z } from "zod";
import { ROLES } from "../../../football/model/roster.ts";
import { bestEleven } from "../../../football/values/eleven.ts";
import { elevenOptions, valuesOptions } from "../../../football/values/options.ts";
import { elevenTable } from "../../../football/values/tables.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { defineKind, refusingAs } from "../../kind.ts";
import { requestFor } from "../../options.ts";
import { findPlayer } from "../players.ts";
import { madeBy, picked, provenance, rounded, servedValues } from "./shared.ts";

const member = z.strictObject({
  name: z.string(),
  short_name: z.string(),
  role: z.enum(ROLES),
  team: z.string().nullable(),
  minutes: z.number(),
  vaep_per_90: z.number(),
  worth: z.number(),
});

export const kind = defineKind({
  request: requestFor(
    elevenOptions.extend({ model: valuesOptions.shape.model }),
    "The best eleven of a team, of a list of players, of both, or of the whole season.",
  ),
  response: z.strictObject({
    by: z.enum(["pairs", "players"]),
    formation: z.string(),
    worth: z.number().describe("What was maximised: the sum of the players' worth."),
    players: z.array(member),
    ...provenance.shape,
  }),
  async answer({ model, ...own }, context) {
    const { data, summary } = await servedValues(context, model);
    const players = own.players?.map((name, i) => findPlayer(data, name, `players.${i}`).id);
    const eleven = refusingAs("Invalid Team", () => bestEleven(data, summary, { ...own, players }));
    return {
      by: eleven.by,
      formation: eleven.formation,
      worth: rounded(sum(eleven.members.map(({ worth }) => worth))),
      players: elevenTable(data, eleven).objects().map((row) => picked(member, row)),
      ...madeBy(summary),
    };
  },
});
