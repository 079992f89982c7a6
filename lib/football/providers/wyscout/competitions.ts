/** Match records name neither competition nor season. These are the ids in the public data set. */
import type { Sheet } from "../../model/match.ts";

const CUPS = new Map([[28, "World Cup"], [102, "European Championship"]]);
const LEAGUES = new Map([
  [364, "Premier League"],
  [412, "Ligue 1"],
  [426, "Bundesliga"],
  [524, "Serie A"],
  [795, "La Liga"],
]);

/** The seasons of the public data set. */
export const PUBLIC_SEASONS: ReadonlyMap<number | null, string> = new Map([
  ...[181150, 181144, 181248, 181189, 181137].map((id) => [id, "2017/18"] as const),
  [10078, "2018"],
  [9291, "2016"],
]);

/** What is known of a competition and a season from their ids alone. */
export function describeCompetition(
  competition: number | null,
  season: number | null,
): Pick<Sheet, "competitionName" | "seasonName" | "international"> {
  return {
    competitionName: CUPS.get(competition!) ?? LEAGUES.get(competition!) ?? null,
    seasonName: PUBLIC_SEASONS.get(season) ?? null,
    international: CUPS.has(competition!),
  };
}
