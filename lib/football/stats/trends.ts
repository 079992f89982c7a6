import { mean } from "../../stats/arithmetic.ts";
import type { SeasonData } from "../season_data.ts";

/** A player's rating after one match. */
export interface TrendPoint {
  kickoff: Date;
  match: string;
  goals: number;
  rating: number;
  /** The mean rating over the matches around this one. */
  smoothed: number;
}

/** A player's ratings in kick-off order, with their mean over `window` matches, fewer at the ends. */
export function trendOf(data: SeasonData, player: number, window: number): TrendPoint[] {
  const ratings = data.ratings.careers.get(player)?.ratings ?? [];
  const played = data.rated.flatMap(({ sheet, appearances }) =>
    appearances.filter((part) => part.player === player).map(({ goals }) => ({ sheet, goals }))
  );
  return played.map(({ sheet, goals }, i) => {
    const near = ratings.slice(Math.max(0, i - Math.floor(window / 2)), i + Math.ceil(window / 2));
    const smoothed = mean(near);
    const kickoff = new Date(sheet.kickoff);
    return { kickoff, match: sheet.label, goals, rating: ratings[i], smoothed };
  });
}
