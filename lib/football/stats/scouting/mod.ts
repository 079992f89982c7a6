/** Scouting: who plays like whom, and how players compare. */
import type { TypedTable } from "../../../io/tables/typed.ts";
import { parseOptions } from "../../../options/parse.ts";
import { dataOf, type Season } from "../../season.ts";
import { compare, type ComparisonRow, comparisonTable } from "./compare.ts";
import {
  type CompareOptions,
  compareOptions,
  type SimilarOptions,
  similarOptions,
} from "./options.ts";
import { findSimilar, type SimilarRow } from "./similar.ts";

export type { CompareOptions, ComparisonRow, SimilarOptions, SimilarRow };

/**
 * The players whose style is nearest to this one's, with the reasons. The filters choose among whom.
 *
 * ```ts
 * import { football } from "dugout";
 * const season = await football.open({ sample: true });
 * football.similarPlayers(season, season.playerStats.object().player_id, { maxAge: 23 });
 * ```
 */
export function similarPlayers(
  season: Season,
  player: string | number,
  options?: SimilarOptions,
): TypedTable<SimilarRow> {
  return findSimilar(dataOf(season), player, parseOptions(similarOptions, options)).table;
}

/** Each player's figure on each metric, and its percentile among the regulars of their roles. */
export function comparePlayers(
  season: Season,
  players: string | number | readonly (string | number)[],
  options?: CompareOptions,
): TypedTable<ComparisonRow> {
  const parsed = parseOptions(compareOptions, options);
  return comparisonTable(compare(dataOf(season), [players].flat(), parsed));
}
