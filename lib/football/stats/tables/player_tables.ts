/** `player_matches` and `player_stats`. */
import {
  type Columns,
  type RowType,
  type TypedTable,
  typedTable,
} from "../../../io/tables/typed.ts";
import type { SeasonData, SeasonMatch } from "../../season_data.ts";
import { COUNT_NAMES } from "./counts.ts";
import type { Filters } from "./options.ts";
import { ageAt, type Candidate, chosenMatches, chosenPlayers } from "./selection.ts";
import * as shared from "./shared_columns.ts";
import { addTallies, matchTallies } from "./tallies.ts";

/** A player's line, with his rating after its last match. */
export type PlayerLine = shared.Line & Candidate & { rating: number | null };

const TOTALS = shared.totalColumns(COUNT_NAMES);

const NAMES = {
  ...shared.PERSON_COLUMNS,
  team: ["text", "The side that he played for", ({ data, team }) => data.teamName(team)],
  age: ["float", "In years, at the match, or at the season's last that counts", ({ age }) => age],
} satisfies Columns<PlayerLine>;

/** All that is measured of a player, whether in one match or in many. */
export const PLAYER_FIGURES = {
  minutes: ["integer", "Minutes played, without stoppage time", ({ tally }) => tally.minutes],
  ...TOTALS,
  percent_passes_completed: shared.PASS_ACCURACY,
  percent_take_ons_won: [
    "float",
    "Take-ons won, of 100 tried",
    ({ tally }) => shared.percentage(tally.take_ons_won, tally.take_ons),
  ],
  percent_saved: [
    "float",
    "Saves, of 100 shots on target faced",
    ({ tally }) => shared.percentage(tally.saves, tally.shots_on_target_faced),
  ],
  mean_x: [
    "float",
    "Metres from his own goal line, on average over his actions in open play",
    ({ tally }) => tally.placed > 0 ? tally.depth / tally.placed : null,
  ],
  mean_width: [
    "float",
    "Metres to either side of the middle of the pitch, likewise",
    ({ tally }) => tally.placed > 0 ? tally.width / tally.placed : null,
  ],
  rating: ["float", "His rating after the match, or after the last", ({ rating }) => rating],
  match_rating: [
    "float",
    "His mark out of 10, or the mean of his marks",
    ({ tally }) => tally.marks / tally.matches,
  ],
  ...shared.per90Columns(TOTALS),
} satisfies Columns<PlayerLine>;

export const PLAYER_MATCH_COLUMNS = {
  ...shared.WHEN_COLUMNS,
  ...NAMES,
  ...shared.OPPONENT_COLUMNS,
  started: ["boolean", "Whether he was in the first eleven", ({ tally }) => tally.starts > 0],
  ...PLAYER_FIGURES,
  ...shared.SEASON_COLUMNS,
} satisfies Columns<PlayerLine>;

export const PLAYER_STATS_COLUMNS = {
  ...NAMES,
  matches: ["integer", "Matches played", ({ tally }) => tally.matches],
  starts: ["integer", "Matches started", ({ tally }) => tally.starts],
  ...PLAYER_FIGURES,
  ...shared.SEASON_COLUMNS,
} satisfies Columns<PlayerLine>;

/** A player in a match. */
export type PlayerMatchRow = RowType<typeof PLAYER_MATCH_COLUMNS>;
/** A player for a side in a season. */
export type PlayerStatsRow = RowType<typeof PLAYER_STATS_COLUMNS>;

/** Everyone who played in these matches, in kick-off order. */
export function playerLines(data: SeasonData, matches: readonly SeasonMatch[]): PlayerLine[] {
  const seasons = shared.seasonsByMatch(data);
  const ratings = new Map(data.rated.map((match, m) => [match, data.ratings.after[m]]));
  return matchTallies(data, matches).flatMap(({ players }, m) => {
    const match = matches[m];
    return Array.from(players, ([player, { team, tally }]) => ({
      ...{ data, match, within: seasons.get(match)!, player, team, tally, minutes: tally.minutes },
      age: ageAt(data, player, match),
      rating: ratings.get(match)![match.appearances.findIndex((part) => part.player === player)] ??
        null,
    }));
  });
}

/**
 * One line for all that have the same key, most minutes first. Ages are as of the last day that
 * counts in each season, so that all of its players are measured on one day.
 */
export function summedLines(
  lines: readonly PlayerLine[],
  { to }: Filters,
  key: (line: PlayerLine) => string | number,
): PlayerLine[] {
  return Array.from(Map.groupBy(lines, key).values(), (own) => {
    const [last, tally] = [own.at(-1)!, addTallies(own.map(({ tally }) => tally))];
    const closing = last.within.matches.findLast(({ kickoff, state }) =>
      state === "rated" && (!to || kickoff.slice(0, 10) <= to)
    )!;
    return { ...last, tally, minutes: tally.minutes, age: ageAt(last.data, last.player, closing) };
  }).sort((a, b) => b.minutes - a.minutes || a.player - b.player);
}

/** One row for each player in each rated match, in kick-off order. */
export function playerMatchesTable(
  data: SeasonData,
  filters: Filters = {},
): TypedTable<PlayerMatchRow> {
  const lines = playerLines(data, chosenMatches(data, filters));
  return typedTable(chosenPlayers(data, lines, filters), PLAYER_MATCH_COLUMNS);
}

/** One row for each player, side and season of a competition, most minutes first. */
export function playerStatsTable(
  data: SeasonData,
  filters: Filters = {},
): TypedTable<PlayerStatsRow> {
  const lines = summedLines(
    playerLines(data, chosenMatches(data, filters)),
    filters,
    ({ player, team, within }) => [player, team, data.competitions.indexOf(within)].join(),
  );
  return typedTable(chosenPlayers(data, lines, filters), PLAYER_STATS_COLUMNS);
}
