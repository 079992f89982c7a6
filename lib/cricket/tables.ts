/** Ball-by-ball matches as tables. */
import { type ColumnTable, table } from "arquero";
import { DugoutError } from "../io/errors.ts";
import { tableOf } from "../io/tables/build.ts";
import { ballsToOvers, inningsScore, opponentOf, totalRuns } from "./laws.ts";
import type { Innings, Match } from "./match.ts";
import type { CricketData } from "./open.ts";

/** One row a match. */
export function matches(data: CricketData): ColumnTable {
  return tableOf(data.matches, {
    match_id: (match) => match.id,
    date: (match) => match.date,
    format: (match) => match.format,
    gender: (match) => match.gender,
    team1: (match) => match.teams[0],
    team2: (match) => match.teams[1],
    venue: (match) => match.venue,
    city: (match) => match.city,
    event: (match) => match.event,
    stage: (match) => match.stage,
    toss_winner: ({ toss }) => toss?.winner ?? null,
    toss_decision: ({ toss }) => toss?.decision ?? null,
    result: ({ outcome }) => outcome.result,
    winner: ({ outcome }) => outcome.winner,
    eliminator: ({ outcome }) => outcome.eliminator,
    method: ({ outcome }) => outcome.method,
    by_runs: ({ outcome }) => outcome.byRuns,
    by_wickets: ({ outcome }) => outcome.byWickets,
    by_innings: ({ outcome }) => outcome.byInnings,
  });
}

/** One row for each team innings: the score, and any target as it stood after revisions. */
export function scores(data: CricketData): ColumnTable {
  const rows = data.matches.flatMap((match) =>
    match.innings.map((innings, i) => ({ match, innings, i, ...inningsScore(match, innings) }))
  );
  return tableOf(rows, {
    match_id: ({ match }) => match.id,
    date: ({ match }) => match.date,
    format: ({ match }) => match.format,
    innings: ({ i }) => i + 1,
    team: ({ innings }) => innings.team,
    runs: (row) => row.runs,
    wickets: (row) => row.wickets,
    balls: (row) => row.balls,
    overs: ({ balls, match }) => ballsToOvers(balls, match.ballsPerOver),
    declared: ({ innings }) => innings.declared,
    forfeited: ({ innings }) => innings.forfeited,
    super_over: ({ innings }) => innings.superOver,
    target_runs: ({ innings }) => innings.target?.runs ?? null,
    target_balls: ({ innings }) => innings.target?.balls ?? null,
  });
}

/** For each column, its value at delivery `i` of an innings. */
function deliveryColumns(match: Match, innings: Innings): Record<string, (i: number) => unknown> {
  const { balls } = innings;
  const number = match.innings.indexOf(innings) + 1;
  const wickets = Map.groupBy(innings.wickets, ({ ball }) => ball);
  const name = (place?: number): string | null => match.people[place ?? -1]?.name ?? null;
  return {
    match_id: () => match.id,
    innings: () => number,
    super_over: () => innings.superOver,
    over: (i) => balls.over[i],
    ball: (i) => i - balls.over.indexOf(balls.over[i]) + 1,
    batting_team: () => innings.team,
    bowling_team: () => opponentOf(match, innings.team),
    batter: (i) => name(balls.batter[i]),
    non_striker: (i) => name(balls.nonStriker[i]),
    bowler: (i) => name(balls.bowler[i]),
    runs: (i) => balls.runs[i],
    wides: (i) => balls.wides[i],
    no_balls: (i) => balls.noBalls[i],
    byes: (i) => balls.byes[i],
    leg_byes: (i) => balls.legByes[i],
    penalty: (i) => balls.penalty[i],
    total: (i) => totalRuns(balls, i),
    wicket: (i) => wickets.get(i)?.[0].kind ?? null,
    player_out: (i) => name(wickets.get(i)?.[0].player),
    other_wicket: (i) => wickets.get(i)?.[1]?.kind ?? null,
    other_player_out: (i) => name(wickets.get(i)?.[1]?.player),
  };
}

/** One row a delivery, of one match or of all. JSON, YAML and csv2 give the same table. */
export function deliveries(data: CricketData, matchId?: string | number): ColumnTable {
  const chosen = data.matches.filter(({ id }) => matchId === undefined || id === String(matchId));
  if (matchId !== undefined && chosen.length === 0) {
    throw new DugoutError(`No match ${matchId}; cricket.matches(data) lists them.`);
  }
  const columns: Record<string, unknown[]> = {};
  for (const match of chosen) {
    for (const innings of match.innings) {
      for (const [name, valueAt] of Object.entries(deliveryColumns(match, innings))) {
        const column = columns[name] ??= [];
        for (let i = 0; i < innings.balls.length; i++) column.push(valueAt(i));
      }
    }
  }
  return table(columns);
}
