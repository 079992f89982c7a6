/** `matches`, `competitions`, `standings` and `problems`. */
import {
  type Columns,
  type RowType,
  type TypedTable,
  typedTable,
} from "../../../io/tables/typed.ts";
import { dateOf } from "../../model/match.ts";
import type { SeasonData, SeasonMatch } from "../../season_data.ts";
import type { CompetitionSeason } from "../competitions.ts";
import { playedSheets, type Standing, standings } from "../standings.ts";
import { seasonsByMatch } from "./shared_columns.ts";

type Within = { data: SeasonData; within: CompetitionSeason<SeasonMatch> };

interface Problem {
  kind: string;
  reason: string;
  source?: string;
  line?: number;
  match?: number;
  text?: string;
}

const { competition, season, competition_id, season_id } = {
  competition: ["text", "The competition's name", ({ within }) => within.competition],
  season: ["text", "Such as `2017/18`", ({ within }) => within.season],
  competition_id: ["integer", "The provider's, if any", ({ within }) => within.competitionId],
  season_id: ["integer", "The provider's, if any", ({ within }) => within.seasonId],
} satisfies Columns<Within>;

// deno-fmt-ignore
export const MATCH_COLUMNS = {
  match_id: ["integer", "The match", ({ id }) => id],
  date: ["text", "The day of the kick-off, in UTC", (match) => dateOf(match)],
  label: ["text", "`Home - Away, 2 - 1`", ({ sheet }) => sheet.label],
  home: ["text", "The home team", ({ data, sheet }) => data.teamName(sheet.home.id)],
  away: ["text", "The away team", ({ data, sheet }) => data.teamName(sheet.away.id)],
  home_goals: ["integer", "With extra time, without a shoot-out", ({ sheet }) => sheet.home.score],
  away_goals: ["integer", "With extra time, without a shoot-out", ({ sheet }) => sheet.away.score],
  winner: ["text", "Null for a draw", ({ data, sheet }) => sheet.winner === null ? null : data.teamName(sheet.winner)],
  gameweek: ["integer", "The round, if known", ({ sheet }) => sheet.gameweek],
  venue: ["text", "The ground, if known", ({ sheet }) => sheet.venue],
  duration: ["text", "`Regular`, `ExtraTime` or `Penalties`", ({ sheet }) => sheet.duration],
  status: ["text", "`Played`, `Cancelled`, `Postponed` or `Suspended`", ({ sheet }) => sheet.status],
  state: ["text", "`rated`, `incomplete` or `not_played`", ({ state }) => state],
  events: ["integer", "How many events it has", ({ events }) => events],
  kickoff: ["text", "The time, in UTC", ({ kickoff }) => kickoff],
  home_id: ["integer", "The id of `home`", ({ sheet }) => sheet.home.id],
  away_id: ["integer", "The id of `away`", ({ sheet }) => sheet.away.id],
  competition_id,
  season_id,
  provider: ["text", "Whose data it is", ({ sheet }) => sheet.provider],
  home_short_name: ["text", "As fans say it", ({ data, sheet }) => data.shortTeamName(sheet.home.id)],
  away_short_name: ["text", "As fans say it", ({ data, sheet }) => data.shortTeamName(sheet.away.id)],
  competition,
  season,
} satisfies Columns<Within & SeasonMatch>;

// deno-fmt-ignore
export const COMPETITION_COLUMNS = {
  competition,
  season,
  international: ["boolean", "Whether the sides are countries", ({ within }) => within.matches.every(({ sheet }) => sheet.international)],
  matches: ["integer", "How many matches it has", ({ within }) => within.matches.length],
  first_date: ["text", "The day of the first", ({ within }) => dateOf(within.matches[0])],
  last_date: ["text", "The day of the last", ({ within }) => dateOf(within.matches.at(-1)!)],
  competition_id,
  season_id,
} satisfies Columns<Within>;

// deno-fmt-ignore
export const STANDING_COLUMNS = {
  position: ["integer", "By points, goal difference and goals", (line) => line.position],
  team: ["text", "The team's name", ({ data, team }) => data.teamName(team)],
  played: ["integer", "Matches played", (line) => line.played],
  won: ["integer", "Matches won, before any shoot-out", (line) => line.won],
  drawn: ["integer", "Matches drawn", (line) => line.drawn],
  lost: ["integer", "Matches lost", (line) => line.lost],
  goals_for: ["integer", "Goals scored", (line) => line.scored],
  goals_against: ["integer", "Goals conceded", (line) => line.conceded],
  goal_difference: ["integer", "Scored less conceded", (line) => line.scored - line.conceded],
  points: ["integer", "Three for a win and one for a draw", (line) => line.points],
  team_id: ["integer", "The id of `team`", (line) => line.team],
  competition_id,
  season_id,
  short_name: ["text", "The team's name as fans say it", ({ data, team }) => data.shortTeamName(team)],
  competition,
  season,
} satisfies Columns<Within & Standing>;

export const PROBLEM_COLUMNS = {
  kind: ["text", "Such as `rejected`, `incomplete` or `warning`", (row) => row.kind],
  source: ["text", "The file or match that it was found in", (row) => row.source ?? null],
  line: ["integer", "Its line there", (row) => row.line || null],
  match_id: ["integer", "Its match, if known", (row) => row.match ?? null],
  reason: ["text", "What is wrong", (row) => row.reason],
  text: ["text", "The record as it came", (row) => row.text || null],
} satisfies Columns<Problem>;

/** A match. */
export type MatchRow = RowType<typeof MATCH_COLUMNS>;
/** A season of a competition. */
export type CompetitionRow = RowType<typeof COMPETITION_COLUMNS>;
/** A team's line in a league table. */
export type StandingRow = RowType<typeof STANDING_COLUMNS>;
/** A fault in the data. */
export type ProblemRow = RowType<typeof PROBLEM_COLUMNS>;

/** One row a match, in kick-off order. `state` says whether it is rated. */
export function matchesTable(data: SeasonData): TypedTable<MatchRow> {
  const seasons = seasonsByMatch(data);
  const rows = data.matches.map((match) => ({ ...match, data, within: seasons.get(match)! }));
  return typedTable(rows, MATCH_COLUMNS);
}

/** One row for each season of each competition. */
export function competitionsTable(data: SeasonData): TypedTable<CompetitionRow> {
  return typedTable(data.competitions.map((within) => ({ data, within })), COMPETITION_COLUMNS);
}

/** The league table of each competition and season, the one with most matches first. */
export function standingsTable(data: SeasonData): TypedTable<StandingRow> {
  const rows = data.competitions.flatMap((within) =>
    standings(playedSheets(within.matches)).map((line) => ({ ...line, data, within }))
  );
  return typedTable(rows, STANDING_COLUMNS);
}

/** Records that were set aside, matches that are not whole, and lesser faults. */
export function problemsTable(data: SeasonData): TypedTable<ProblemRow> {
  const { problems, orphans } = data.store.read((reader) => ({
    problems: reader.problems(),
    orphans: reader.orphans(),
  }));
  const rows: Problem[] = [
    ...problems,
    ...orphans.map(({ id, events }) => (
      {
        kind: "incomplete",
        match: id,
        reason: `${events} events have come, but not the match record`,
      }
    )),
    ...data.matches.flatMap(({ id, state, sheet, warnings }) =>
      warnings.map((reason) => (
        { kind: state === "incomplete" ? state : "warning", match: id, source: sheet.label, reason }
      ))
    ),
    ...data.players().filter(({ id }) => !data.roster.has(id))
      .map(({ id }) => ({ kind: "warning", reason: `player ${id} is not in the roster` })),
  ];
  return typedTable(rows, PROBLEM_COLUMNS);
}
