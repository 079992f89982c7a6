import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { dateOf } from "../model/match.ts";
import type { SeasonData } from "../season_data.ts";

/** One row a match, in kick-off order. `state` says whether it is rated. */
export function matchesTable(data: SeasonData): ColumnTable {
  const within = new Map(data.competitions.flatMap((one) => one.matches.map((m) => [m, one])));
  return tableOf(data.matches, {
    match_id: ({ id }) => id,
    date: dateOf,
    label: ({ sheet }) => sheet.label,
    home: ({ sheet }) => data.teamName(sheet.home.id),
    away: ({ sheet }) => data.teamName(sheet.away.id),
    home_goals: ({ sheet }) => sheet.home.score,
    away_goals: ({ sheet }) => sheet.away.score,
    winner: ({ sheet }) => sheet.winner === null ? null : data.teamName(sheet.winner),
    gameweek: ({ sheet }) => sheet.gameweek,
    venue: ({ sheet }) => sheet.venue,
    duration: ({ sheet }) => sheet.duration,
    status: ({ sheet }) => sheet.status,
    state: ({ state }) => state,
    events: ({ events }) => events,
    kickoff: ({ kickoff }) => kickoff,
    home_id: ({ sheet }) => sheet.home.id,
    away_id: ({ sheet }) => sheet.away.id,
    competition_id: ({ sheet }) => sheet.competition,
    season_id: ({ sheet }) => sheet.season,
    provider: ({ sheet }) => sheet.provider,
    home_short_name: ({ sheet }) => data.shortTeamName(sheet.home.id),
    away_short_name: ({ sheet }) => data.shortTeamName(sheet.away.id),
    competition: (match) => within.get(match)!.competition,
    season: (match) => within.get(match)!.season,
  });
}

/** One row for each season of each competition. */
export function competitionsTable(data: SeasonData): ColumnTable {
  return tableOf(data.competitions, {
    competition: ({ competition }) => competition,
    season: ({ season }) => season,
    international: ({ matches }) => matches.every(({ sheet }) => sheet.international),
    matches: ({ matches }) => matches.length,
    first_date: ({ matches }) => dateOf(matches[0]),
    last_date: ({ matches }) => dateOf(matches.at(-1)!),
    competition_id: ({ competitionId }) => competitionId,
    season_id: ({ seasonId }) => seasonId,
  });
}

/** Records that were set aside, matches that are not whole, and lesser faults. */
export function problemsTable(data: SeasonData): ColumnTable {
  const { problems, orphans } = data.store.read((reader) => ({
    problems: reader.problems(),
    orphans: reader.orphans(),
  }));
  type Row = {
    kind: string;
    reason: string;
    source?: string;
    line?: number;
    match?: number;
    text?: string;
  };
  const rows: Row[] = [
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
  return tableOf(rows, {
    kind: (row) => row.kind,
    source: (row) => row.source ?? null,
    line: (row) => row.line || null,
    match_id: (row) => row.match ?? null,
    reason: (row) => row.reason,
    text: (row) => row.text || null,
  });
}
