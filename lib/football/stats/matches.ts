import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { dateOf } from "../model/match.ts";
import type { SeasonData } from "../season_data.ts";

/** One row a match, in kick-off order. `state` says whether it is rated. */
export function matchesTable(data: SeasonData): ColumnTable {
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
  });
}

/** The league table of each competition and season, by points, goal difference and goals. */
export function standingsTable(data: SeasonData): ColumnTable {
  const blank = { played: 0, won: 0, drawn: 0, lost: 0, scored: 0, conceded: 0, position: 1 };
  type Line = typeof blank & { team: number; competition: number | null; season: number | null };
  const lines = new Map<string, Line>();
  for (const { sheet: { home, away, competition, season, status } } of data.matches) {
    for (const [team, other] of status === "Played" ? [[home, away], [away, home]] : []) {
      const key = `${competition} ${season} ${team.id}`;
      const line = lines.get(key) ?? { ...blank, team: team.id, competition, season };
      lines.set(key, line);
      line.played++;
      line[team.score > other.score ? "won" : team.score < other.score ? "lost" : "drawn"]++;
      line.scored += team.score;
      line.conceded += other.score;
    }
  }
  const points = (line: Line) => 3 * line.won + line.drawn;
  const margin = (line: Line) => line.scored - line.conceded;
  const byLeague = (a: Line, b: Line) =>
    (a.competition ?? 0) - (b.competition ?? 0) || (a.season ?? 0) - (b.season ?? 0);
  const rows = [...lines.values()].sort((a, b) =>
    byLeague(a, b) || points(b) - points(a) || margin(b) - margin(a) || b.scored - a.scored ||
    a.team - b.team
  );
  rows.forEach((row, i) => {
    if (i > 0 && byLeague(row, rows[i - 1]) === 0) row.position = rows[i - 1].position + 1;
  });
  return tableOf(rows, {
    position: (row) => row.position,
    team: (row) => data.teamName(row.team),
    played: (row) => row.played,
    won: (row) => row.won,
    drawn: (row) => row.drawn,
    lost: (row) => row.lost,
    goals_for: (row) => row.scored,
    goals_against: (row) => row.conceded,
    goal_difference: margin,
    points,
    team_id: (row) => row.team,
    competition_id: (row) => row.competition,
    season_id: (row) => row.season,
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
