/** The request `fantasy_project`: expected points. */
import { z } from "zod";
import { shortlistOptions } from "../../football/fantasy/points/options.ts";
import { project } from "../../football/fantasy/points/project.ts";
import { defineKind } from "../kind.ts";
import { requestFor } from "../options.ts";
import { fantasyData, origin } from "./shared.ts";

const row = z.looseObject({
  element: z.int(),
  name: z.string(),
  gameweek: z.int(),
  points: z.number(),
});

export const kind = defineKind({
  request: requestFor(shortlistOptions, "Fantasy: expected points by player and gameweek."),
  response: z.strictObject({ players: z.array(row), ...origin }),
  async answer(options, context) {
    const [data, notes] = [await fantasyData(context), [] as string[]];
    const table = project(data, { ...options, onNotice: (message) => void notes.push(message) });
    return { players: table.objects() as z.infer<typeof row>[], synthetic: data.synthetic, notes };
  },
});
