import { findTeam, type League } from "../../basketball/league.ts";
import type { TeamSelection } from "../../basketball/options.ts";
import { selectGames } from "../../basketball/selection.ts";

export const NO_GAMES = "No played game fits this choice of season, stage and dates.";

/** Which games a chart shows, for its subtitle: "Boston Celtics, 2018-19, regular season". */
export function scopeOf(league: League, selection: TeamSelection): string {
  const games = selectGames(league, selection).filter(({ homeWon }) => homeWon !== null);
  const { from, to, team, stage } = selection;
  const ends = [games[0], games.at(-1)].map((game) => from || to ? game?.date : game?.season);
  const told = stage !== "all" && games.every((game) => game.stage !== null);
  return [
    team && findTeam(league, team),
    [...new Set(ends)].join(" to "),
    told && (stage === "regular" ? "regular season" : stage!.replace("_", " ")),
  ].filter(Boolean).join(", ");
}
