import { UsageError } from "../../io/errors.ts";
import type { SeasonData } from "../season_data.ts";
import type { PlayerValue } from "./players.ts";

export interface RankingOptions<Measure> {
  /** The column to rank by. */
  by?: Measure;
  /** Only this team, by name or id. */
  team?: string | number;
  /** By default none for a total, and for a rate 900, or less in a short season. */
  minMinutes?: number;
  /** How many rows; 20 by default. */
  limit?: number;
}

const TOP = 20;
const REGULAR = { minutes: 900, shareOfMost: 0.3 };

/** The minutes after which a rate per 90 means something. */
export function regularMinutes(players: readonly PlayerValue[]): number {
  const most = players.reduce((most, { minutes }) => Math.max(most, minutes), 0);
  return Math.min(REGULAR.minutes, Math.round(REGULAR.shareOfMost * most));
}

/** The fewest minutes that a ranking by this measure asks for, unless told otherwise. */
export function usualMinutes(by: string, players: readonly PlayerValue[]): number {
  return by.endsWith("_per_90") ? regularMinutes(players) : 0;
}

/** The best rows, best first. Equal ones keep their order, which is by id. */
export function ranked<Row extends { team: number; minutes: number }>(
  data: SeasonData,
  rows: readonly Row[],
  measures: Record<string, (row: Row) => number>,
  { by, team, minMinutes, limit = TOP }: RankingOptions<string> & {
    by: string;
    minMinutes: number;
  },
): Row[] {
  if (!Object.hasOwn(measures, by)) {
    throw new UsageError(`by: expected one of ${Object.keys(measures).join(", ")}, got ${by}.`);
  }
  if (!(limit >= 1)) throw new UsageError(`limit: expected a number from 1, got ${limit}.`);
  const only = team === undefined ? undefined : data.teamNames.get(team).id;
  return rows.filter((row) => row.minutes >= minMinutes && (only ?? row.team) === row.team)
    .sort((a, b) => measures[by](b) - measures[by](a)).slice(0, limit);
}
