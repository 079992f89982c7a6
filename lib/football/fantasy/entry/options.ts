import { z } from "zod";
import * as field from "../../../options/fields.ts";

/** Who is in a squad: one of these three says so. */
export const squadSource = z.object({
  entry: field.integer(1).optional().meta({
    flag: "--entry <id>",
    description: "a team's id, whose responses are among the sources",
  }),
  squad: field.path.optional().meta({
    flag: "--squad <file>",
    description: "a file of the squad's names or elements",
  }),
  players: field.list(field.name, 100).optional().meta({ flag: false })
    .describe("the squad's names or elements"),
  aliases: field.shared.aliases,
  onNotice: field.shared.onNotice,
});

/** A squad, and what the public history cannot tell of it. */
export const teamOptions = squadSource.extend({
  bank: field.number(0, 200).optional().describe("the money in the bank, as 1.5"),
  freeTransfers: field.integer(0, 15).optional()
    .describe("the free transfers that the week began with"),
  made: field.pairs.optional().meta({
    flag: "--made <out=in>",
    description: "a transfer that was already made this week",
  }),
  played: field.list(field.name, 20).optional().meta({
    flag: "--played <chip=gameweek>",
    description: "a chip that was already played, as wildcard=9",
  }),
});
