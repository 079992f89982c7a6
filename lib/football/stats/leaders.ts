import { mean } from "../../stats/arithmetic.ts";
import type { Career } from "../ratings/careers.ts";
import type { SeasonData } from "../season_data.ts";
import { matchRatings } from "../values/match_rating.ts";
import { playedSheets, standings } from "./standings.ts";

/** A leader has played at least this share of the most minutes that anyone has. */
const LEADER_MINUTES = 0.5;

export function meanRating({ ratings }: Career): number {
  return mean(ratings);
}

/** The ids of those who play often, best mean rating first. One match sways the latest too much. */
export function ratingLeaders(data: SeasonData): number[] {
  const careers = [...data.ratings.careers];
  const most = careers.reduce((most, [, { minutes }]) => Math.max(most, minutes), 0);
  return careers.filter(([, { minutes }]) => minutes >= LEADER_MINUTES * most)
    .sort(([a, one], [b, other]) => meanRating(other) - meanRating(one) || a - b)
    .map(([id]) => id);
}

/** The same players, best mean match rating first. */
export function matchRatingLeaders(data: SeasonData): number[] {
  const marks = matchRatings(data);
  const usual = (id: number) => mean(marks.flatMap((match) => match.get(id) ?? []));
  return ratingLeaders(data).map((id) => ({ id, mark: usual(id) }))
    .sort((a, b) => b.mark - a.mark || a.id - b.id).map(({ id }) => id);
}

/** The id of whoever has scored most, if anyone has played. */
export function topScorer(data: SeasonData): number | undefined {
  return [...data.ratings.careers]
    .sort(([a, one], [b, other]) => other.goals - one.goals || a - b)[0]?.[0];
}

/** The id of the team at the top of the main competition's table, if any has played. */
export function topTeam({ competitions }: SeasonData): number | undefined {
  return competitions.flatMap(({ matches }) => standings(playedSheets(matches)))[0]?.team;
}
