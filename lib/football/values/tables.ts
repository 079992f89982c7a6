/** The columns of the tables of values. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { dateOf } from "../model/match.ts";
import type { SeasonData } from "../season_data.ts";
import type { MatchValues } from "./defensive_impact.ts";
import type { Eleven } from "./eleven.ts";
import { PAIR_MEASURES, type PairValue } from "./pairs.ts";
import { LATER_MEASURES, PHASES, PLAYER_MEASURES, type PlayerValue } from "./players.ts";

type Columns<Row> = Record<string, (row: Row) => unknown>;

function playerColumns(data: SeasonData): Columns<PlayerValue> {
  return {
    player_id: (p) => p.player,
    name: (p) => data.player(p.player).name,
    role: (p) => data.player(p.player).role,
    team: (p) => p.matches > 0 ? data.teamName(p.team) : null,
  };
}

export function playersTable(data: SeasonData, players: readonly PlayerValue[]): ColumnTable {
  return tableOf(players, {
    ...playerColumns(data),
    matches: (p) => p.matches,
    minutes: (p) => p.minutes,
    actions: (p) => p.actions,
    ...PLAYER_MEASURES,
    shots: (p) => p.shots,
    goals: (p) => p.goals,
    offensive_vaep: (p) => p.offensive,
    defensive_vaep: (p) => p.defensive,
    ...Object.fromEntries(PHASES.map((phase) => [`${phase}_vaep`, (p: PlayerValue) => p[phase]])),
    short_name: (p) => data.shortName(p.player),
    ...LATER_MEASURES,
    shots_on_target_faced: (p) => p.faced,
    goals_conceded: (p) => p.conceded,
  });
}

export function elevenTable(data: SeasonData, { members }: Eleven): ColumnTable {
  return tableOf(members, {
    ...playerColumns(data),
    minutes: (p) => p.minutes,
    vaep_per_90: PLAYER_MEASURES.vaep_per_90,
    worth: (p) => p.worth,
    short_name: (p) => data.shortName(p.player),
  });
}

function pairColumns(data: SeasonData, more: Columns<PairValue> = {}): Columns<PairValue> {
  return {
    player_a: (p) => p.a,
    player_b: (p) => p.b,
    name_a: (p) => data.player(p.a).name,
    name_b: (p) => data.player(p.b).name,
    team: (p) => data.teamName(p.team),
    minutes_together: (p) => p.minutes,
    links: (p) => p.links,
    ...PAIR_MEASURES,
    ...more,
    short_name_a: (p) => data.shortName(p.a),
    short_name_b: (p) => data.shortName(p.b),
  };
}

export function pairsTable(data: SeasonData, pairs: readonly PairValue[]): ColumnTable {
  return tableOf(pairs, pairColumns(data, { matches: (p) => p.matches }));
}

export function matchPairsTable(data: SeasonData, matches: readonly MatchValues[]): ColumnTable {
  const rows = matches.flatMap(({ sheet, pairs }) => pairs.map((pair) => ({ ...pair, sheet })));
  return tableOf(rows, {
    match_id: ({ sheet }) => sheet.id,
    date: ({ sheet }) => dateOf(sheet),
    season_id: ({ sheet }) => sheet.season,
    ...pairColumns(data),
  });
}
