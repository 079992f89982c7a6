import { mean } from "../../stats/arithmetic.ts";
import type { SeasonData } from "../season_data.ts";
import { matchRatings } from "../values/match_rating.ts";

/** A player's rating after one match. */
export interface TrendPoint {
  kickoff: Date;
  match: string;
  goals: number;
  rating: number;
  /** The mean rating over the matches around this one. */
  smoothed: number;
}

/** The core rating after each match, from 0 to 1, or the mark out of 10 for the match itself. */
export type RatingKind = "core" | "match";

/** A player's ratings in kick-off order, with their mean over `window` matches, fewer at the ends. */
export function trendOf(
  data: SeasonData,
  player: number,
  window: number,
  kind: RatingKind = "core",
): TrendPoint[] {
  const played = data.rated.flatMap((match) =>
    match.appearances.filter((part) => part.player === player).map(({ goals }) => ({
      match,
      goals,
    }))
  );
  const ratings = kind === "core"
    ? data.ratings.careers.get(player)?.ratings ?? []
    : matchRatings(data, played.map(({ match }) => match)).map((marks) => marks.get(player)!);
  return played.map(({ match: { sheet }, goals }, i) => {
    const near = ratings.slice(Math.max(0, i - Math.floor(window / 2)), i + Math.ceil(window / 2));
    const smoothed = mean(near);
    const kickoff = new Date(sheet.kickoff);
    return { kickoff, match: sheet.label, goals, rating: ratings[i], smoothed };
  });
}
