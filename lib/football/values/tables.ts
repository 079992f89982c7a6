/** The columns of the tables of values. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { dateOf } from "../model/match.ts";
import type { SeasonData } from "../season_data.ts";
import type { MatchValues } from "./defensive_impact.ts";
import { TARGETS } from "./model.ts";
import type { PairValue } from "./pairs.ts";
import { per90, PHASES, type PlayerValue } from "./players.ts";
import type { ValuesReport } from "./valuation.ts";

type Columns<Row> = Record<string, (row: Row) => unknown>;

/** What players can be ranked by. */
export const PLAYER_MEASURES = {
  vaep: (p: PlayerValue): number => p.vaep,
  vaep_per_90: (p: PlayerValue): number => per90(p.vaep, p.minutes),
  modified_vaep: (p: PlayerValue): number => p.modified,
  modified_vaep_per_90: (p: PlayerValue): number => per90(p.modified, p.minutes),
  xg: (p: PlayerValue): number => p.xg,
  xt: (p: PlayerValue): number => p.xt,
};

/** What pairs can be ranked by. */
export const PAIR_MEASURES = {
  joint_vaep: (p: PairValue): number => p.vaep,
  joint_modified_vaep: (p: PairValue): number => p.modified,
  joi_per_90: (p: PairValue): number => per90(p.joi, p.minutes),
  jdi_per_90: (p: PairValue): number => per90(p.jdi, p.minutes),
};

export function playersTable(data: SeasonData, players: readonly PlayerValue[]): ColumnTable {
  return tableOf(players, {
    player_id: (p) => p.player,
    name: (p) => data.player(p.player).name,
    role: (p) => data.player(p.player).role,
    team: (p) => data.teamName(p.team),
    matches: (p) => p.matches,
    minutes: (p) => p.minutes,
    actions: (p) => p.actions,
    ...PLAYER_MEASURES,
    shots: (p) => p.shots,
    goals: (p) => p.goals,
    offensive_vaep: (p) => p.offensive,
    defensive_vaep: (p) => p.defensive,
    ...Object.fromEntries(PHASES.map((phase) => [`${phase}_vaep`, (p: PlayerValue) => p[phase]])),
  });
}

function pairColumns(data: SeasonData): Columns<PairValue> {
  return {
    player_a: (p) => p.a,
    player_b: (p) => p.b,
    name_a: (p) => data.player(p.a).name,
    name_b: (p) => data.player(p.b).name,
    team: (p) => data.teamName(p.team),
    minutes_together: (p) => p.minutes,
    links: (p) => p.links,
    ...PAIR_MEASURES,
  };
}

export function pairsTable(data: SeasonData, pairs: readonly PairValue[]): ColumnTable {
  return tableOf(pairs, { ...pairColumns(data), matches: (p) => p.matches });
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

export function accuracyTable(report: ValuesReport): ColumnTable {
  return tableOf(TARGETS, {
    label: (target) => target,
    ...Object.fromEntries(
      (["auc", "brier", "base_brier", "log_loss", "count", "positives"] as const)
        .map((column) => [column, (target: typeof TARGETS[number]) => report[target][column]]),
    ),
  });
}
