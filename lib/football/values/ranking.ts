/** The best players and pairs. Equal ones keep their order, which is by id. */
import { parseOptions } from "../../options/parse.ts";
import type { SeasonData } from "../season_data.ts";
import { type RankingOptions, topPairsOptions, topPlayersOptions } from "./options.ts";
import { PAIR_MEASURES, type PairMeasure, type PairValue } from "./pairs.ts";
import { LATER_MEASURES, PLAYER_MEASURES, type PlayerValue, regularMinutes } from "./players.ts";
import type { Summary } from "./summary.ts";

/** The best rows first, and the minutes that they needed. */
interface Ranking<Row> {
  top: Row[];
  minMinutes: number;
}

/** A regular's minutes. Those for a country are measured against countries', which play less. */
export function usualMinutes(
  data: SeasonData,
  { players, sides }: Pick<Summary, "players" | "sides">,
  team?: number,
): number {
  if (team === undefined) return regularMinutes(players);
  const isCountry = (id: number) => data.teams.get(id)?.country;
  return regularMinutes(sides.filter((side) => isCountry(side.team) === isCountry(team)));
}

function rank<Row extends { team: number; minutes: number }>(
  data: SeasonData,
  summary: Summary,
  rows: readonly Row[],
  measure: (row: Row) => number,
  options: { by: string; team?: string; minMinutes?: number; limit: number },
): Ranking<Row> {
  const team = options.team ? data.teamNames.get(options.team).id : undefined;
  const regular = usualMinutes(data, summary, team);
  const { minMinutes = options.by.endsWith("_per_90") ? regular : 0 } = options;
  const top = rows.filter((row) => row.minutes >= minMinutes && (team ?? row.team) === row.team)
    .sort((a, b) => measure(b) - measure(a)).slice(0, options.limit);
  return { top, minMinutes };
}

export function rankPlayers(data: SeasonData, summary: Summary, given?: object): PlayerValue[] {
  const { role, ...options } = parseOptions(topPlayersOptions, given);
  const rows = (options.team ? summary.sides : summary.players)
    .filter(({ player }) => !role || data.player(player).role === role)
    .filter(({ faced }) => options.by !== "goals_prevented" || faced > 0);
  const measure = { ...PLAYER_MEASURES, ...LATER_MEASURES }[options.by];
  return rank(data, summary, rows, measure, options).top;
}

export function rankPairs(
  data: SeasonData,
  summary: Summary,
  given?: RankingOptions<PairMeasure>,
): Ranking<PairValue> {
  const options = parseOptions(topPairsOptions, given);
  return rank(data, summary, summary.pairs, PAIR_MEASURES[options.by], options);
}
