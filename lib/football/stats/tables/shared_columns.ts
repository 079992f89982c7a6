/** The columns that several tables have. */
import type { Column, Columns } from "../../../io/tables/typed.ts";
import { dateOf, type Sheet } from "../../model/match.ts";
import type { SeasonData, SeasonMatch } from "../../season_data.ts";
import { per90 } from "../../values/players.ts";
import { keyed } from "../../values/records.ts";
import type { CompetitionSeason } from "../competitions.ts";
import { AMOUNTS, type CountName, COUNTS } from "./counts.ts";
import type { Tally } from "./tallies.ts";

/** A player's or a team's line in a table: one match, or the sum of several. */
export interface Line {
  data: SeasonData;
  team: number;
  tally: Tally;
  /** Its match, or the last of them. */
  match: SeasonMatch;
  within: CompetitionSeason<SeasonMatch>;
}

/** The id of the team that `team` played against. */
export function opponentIn({ home, away }: Sheet, team: number): number {
  return team === home.id ? away.id : home.id;
}

/** Each match's competition and season. */
export function seasonsByMatch(data: SeasonData): Map<SeasonMatch, Line["within"]> {
  return new Map(data.competitions.flatMap((one) => one.matches.map((match) => [match, one])));
}

/** `part` as a percentage of `whole`; null of nothing. */
export function percentage(part: number, whole: number): number | null {
  return whole > 0 ? 100 * part / whole : null;
}

export const PERSON_COLUMNS = {
  player_id: ["integer", "The player", ({ player }) => player],
  name: ["text", "His name as the roster has it", ({ data, player }) => data.player(player).name],
  short_name: ["text", "His name as fans say it", ({ data, player }) => data.shortName(player)],
  role: ["text", "`GK`, `DF`, `MD` or `FW`", ({ data, player }) => data.player(player).role],
} satisfies Columns<{ data: SeasonData; player: number }>;

export const WHEN_COLUMNS = {
  match_id: ["integer", "The match", ({ match }) => match.id],
  date: ["text", "The day of the kick-off, in UTC", ({ match }) => dateOf(match)],
} satisfies Columns<Line>;

export const OPPONENT_COLUMNS = {
  opponent: [
    "text",
    "The other team",
    ({ data, match, team }) => data.teamName(opponentIn(match.sheet, team)),
  ],
  home: [
    "boolean",
    "Whether the team was at home",
    ({ match, team }) => match.sheet.home.id === team,
  ],
} satisfies Columns<Line>;

export const SEASON_COLUMNS = {
  team_id: ["integer", "The team", ({ team }) => team],
  competition: ["text", "The competition's name", ({ within }) => within.competition],
  season: ["text", "Such as `2017/18`", ({ within }) => within.season],
} satisfies Columns<Line>;

export const PASS_ACCURACY: Column<Line, number | null> = [
  "float",
  "Completed passes, of 100 tried",
  ({ tally }) => percentage(tally.passes_completed, tally.passes),
];

/** A column for the total of each of these counts. */
export function totalColumns<Name extends CountName>(
  names: readonly Name[],
): Record<Name, Column<Line, number>> {
  return keyed(names, (name) => [
    AMOUNTS.includes(name) ? "float" : "integer",
    COUNTS[name][1],
    ({ tally }) => tally[name],
  ]);
}

/** For each of these columns, one with the same for every 90 minutes played. */
export function per90Columns<Item extends Line, Name extends string>(
  totals: Record<Name, Column<Item, number>>,
): Record<`${Name}_per_90`, Column<Item, number>> {
  const rates = Object.entries<Column<Item, number>>(totals).map(([name, [, , read]]) => [
    `${name}_per_90`,
    ["float", `\`${name}\` per 90 minutes`, (line: Item) => per90(read(line), line.tally.minutes)],
  ]);
  return Object.fromEntries(rates);
}
