/** Players side by side, each metric as a percentile among their peers. */
import type { z } from "zod";
import { DugoutError, UsageError } from "../../../io/errors.ts";
import {
  type Columns,
  type RowType,
  type TypedTable,
  typedTable,
} from "../../../io/tables/typed.ts";
import type { Role } from "../../model/roster.ts";
import type { SeasonData } from "../../season_data.ts";
import { PLAYER_STATS_COLUMNS, type PlayerLine } from "../tables/player_tables.ts";
import { chosenPlayers } from "../tables/selection.ts";
import { type Metric, metricNamed, ROLE_METRICS } from "./metrics.ts";
import type { compareOptions } from "./options.ts";
import { noteFewMinutes, percentileAmong, scoutingPool } from "./pool.ts";

/** One player on one metric. */
export type Score = PlayerLine & {
  metric: Metric;
  value: number | null;
  percentile: number | null;
};

export interface Comparison {
  players: PlayerLine[];
  metrics: Metric[];
  /** By metric, and then by player. */
  scores: Score[];
  /** Whom the percentiles are among. With no roles, that is any. */
  peers: { count: number; roles: Role[]; minMinutes: number };
}

const { player_id, name, short_name, team, minutes } = PLAYER_STATS_COLUMNS;

export const COMPARISON_COLUMNS = {
  metric: ["text", "A column of `player_stats`", ({ metric }) => metric.name],
  name,
  short_name,
  team,
  value: ["float", "His figure", ({ value }) => value],
  percentile: ["float", "The share of his peers with less, from 0 to 100", (s) => s.percentile],
  group: ["text", "The part of the game that the metric is of", ({ metric }) => metric.group],
  minutes,
  player_id,
} satisfies Columns<Score>;

/** One player on one metric. */
export type ComparisonRow = RowType<typeof COMPARISON_COLUMNS>;

/** By default the peers are the regulars of the players' own roles, and the metrics the first's. */
export function compare(
  data: SeasonData,
  asked: readonly (string | number)[],
  options: z.output<typeof compareOptions>,
): Comparison {
  if (asked.length === 0) throw new UsageError("Name at least one player.");
  const named = [...new Set(options.metrics)].map(metricNamed);
  const pool = scoutingPool(data, options);
  const players = [...new Map(asked.map(pool.profile).map((line) => [line.player, line])).values()];
  for (const line of players) noteFewMinutes(line, pool);
  const own = players.map(({ player }) => data.player(player).role);
  const role = options.role ?? (own.includes(null) ? undefined : [...new Set(own as Role[])]);
  const metrics = named.length > 0 ? named : ROLE_METRICS[own[0] ?? "MD"].map(metricNamed);
  const { minMinutes } = pool;
  const peers = chosenPlayers(data, pool.profiles, { ...options, role, minMinutes });
  if (
    peers.every((peer) => players.some(({ player }) => player === peer.player)) && peers.length < 2
  ) {
    throw new DugoutError("The filters leave no other player to compare with.");
  }
  const scores = metrics.flatMap((metric) =>
    players.map((line) => {
      const value = metric.read(line);
      const others = peers.filter(({ player }) => player !== line.player).map(metric.read);
      return { ...line, metric, value, percentile: percentileAmong(value, others) };
    })
  );
  return {
    players,
    metrics,
    scores,
    peers: { count: peers.length, roles: role ?? [], minMinutes },
  };
}

/** A row for each metric and player. */
export function comparisonTable({ scores }: Comparison): TypedTable<ComparisonRow> {
  return typedTable(scores, COMPARISON_COLUMNS);
}
