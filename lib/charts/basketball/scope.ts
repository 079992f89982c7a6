import type { Game } from "../../basketball/game.ts";
import { findTeam, type League } from "../../basketball/league.ts";
import type { TeamSelection } from "../../basketball/options.ts";
import { selectGames } from "../../basketball/selection.ts";
import { COLORS, FONT_SIZE } from "../kit/theme.ts";

/** Options for a text mark that stands to the right of each row. */
export const RIGHT_MARGIN = {
  frameAnchor: "right",
  textAnchor: "start",
  dx: 10,
  fill: COLORS.muted,
  fontSize: FONT_SIZE.small,
} as const;

export const NO_GAMES = "No played game fits this choice of season, stage and dates.";

/** Which games a chart shows, for its subtitle: "Boston Celtics, 2018-19, regular season". */
export function scopeOf(
  league: League,
  selection: TeamSelection,
  keeps = (game: Game): boolean => game.homeWon !== null,
): string {
  const games = selectGames(league, selection).filter(keeps);
  const { from, to, team, stage } = selection;
  const ends = [games[0], games.at(-1)].map((game) => from || to ? game?.date : game?.season);
  const told = stage !== "all" && games.every((game) => game.stage !== null);
  return [
    team && findTeam(league, team),
    [...new Set(ends)].join(" to "),
    told && (stage === "regular" ? "regular season" : stage!.replace("_", " ")),
  ].filter(Boolean).join(", ");
}
