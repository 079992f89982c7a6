/** The options of the win model and of a tournament. */
import { z } from "zod";
import {
  boolean,
  choice,
  date,
  integer,
  list,
  name,
  number,
  shared,
  text,
} from "../../options/fields.ts";
import { formatField, GENDERS } from "../options.ts";

/** The formats that have net run rates. */
export const TOURNAMENT_FORMATS = ["odi", "t20", "odm"] as const;
const TIEBREAKS = ["wins", "nrr", "head-to-head"] as const;
export type Tiebreak = typeof TIEBREAKS[number];

export const historyOptions = z.object({
  format: formatField(TOURNAMENT_FORMATS).optional()
    .describe("needed only if the data has several, ODIs not among them"),
  gender: choice(GENDERS).optional().describe("whose matches count; of both, the men's"),
  aliases: shared.aliases,
  dateOrder: shared.dateOrder,
});
/** Which matches the win model learns from. */
export type HistoryOptions = z.input<typeof historyOptions>;

const cell = text.nullish().transform((given) => given ?? undefined).optional();
const fixture = z.object({
  date: text,
  /** The sides are not read in a knock-out row, where they follow from the table. */
  team_1: cell,
  team_2: cell,
  ground: cell,
  /** Such as `Super Six`, `Semi-final`, `Eliminator` or `Final`; else it is the group stage. */
  round: cell,
  group: cell,
  /** The winner, `tie` or `no result`, where the results lack the match or its super over. */
  result: cell,
  /** Where the row is, for messages. */
  source: z.string().optional(),
});
/** One row of a fixture list. */
export type Fixture = z.output<typeof fixture>;

export const tournamentOptions = historyOptions.extend({
  fixtures: z.array(fixture, "expected a list of rows, such as readFixtures gives").max(1000)
    .optional().meta({ flag: false, description: "by default, the list among the data's files" }),
  asOf: date.optional().describe("the last day whose results count (default: all do)"),
  simulations: shared.simulations,
  seed: shared.seed,
  qualifiers: choice([2, 3, 4, 8]).optional()
    .describe("how many reach the knock-outs; by default, as the list's rounds say"),
  playOffs: boolean.optional()
    .describe("end with the IPL's qualifiers and eliminator, where the list has no rows for them"),
  winPoints: integer(1, 100).default(2).describe("for a win; a tie or no result gives half"),
  tiebreaks: list(choice(TIEBREAKS)).default([...TIEBREAKS])
    .describe("what separates sides on equal points, in order"),
  washout: number(0, 1).optional()
    .describe("the chance that a group match has no result (default: the recent share)"),
  host: name.optional().describe("the side at home (default: inferred for each ground)"),
  onNotice: shared.onNotice,
  newTeams: list(name).default([])
    .meta({ flag: "--new-team <team>", description: "a side that has never played" }),
});
/** What `tournament` takes. */
export type TournamentOptions = z.input<typeof tournamentOptions>;
