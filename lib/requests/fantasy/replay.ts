/** The request `fantasy_replay`: a past season, played on its advice. */
import { z } from "zod";
import { replayOptions } from "../../football/fantasy/decide/options.ts";
import { replay } from "../../football/fantasy/decide/replay.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { fantasyData, integers, origin, QUIET, week } from "./shared.ts";

export const kind = defineKind({
  request: requestFor(replayOptions, "Fantasy: a past season, played on its advice."),
  response: z.strictObject({
    season: z.string(),
    points: z.int().describe("After hits."),
    gameweeks: z.array(week),
    names: z.record(z.string(), z.string()).describe("By element."),
    stopped: integers.describe("The gameweeks in which the time limit ended the search."),
    ...origin,
  }),
  answer: async (options, context) => replay(await fantasyData(context), { ...options, ...QUIET }),
});
