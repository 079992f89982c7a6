/** Who to ask about in the synthetic files. */

/** A batter of the cricket sample, by the surname that is his alone. */
export const BATTER = "Elmstow";

/** The ids of a season's first match, its clubs and two of its players. */
export function firstMatch({ matches, appearances }) {
  const { match_id: match, home_id: home, away_id: away } = matches.object(0);
  const [player, mate] = appearances.objects()
    .filter((row) => row.match_id === match && row.team_id === home)
    .map((row) => row.player_id).sort().slice(4);
  return { match, home, away, player, mate };
}
