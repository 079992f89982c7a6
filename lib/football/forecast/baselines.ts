/** The simpler forecasts that a backtest sets beside the model. Each sees earlier games only. */
import { Elo, eloExpected } from "../../stats/elo.ts";
import type { Chances } from "./football_data.ts";
import { fitSeason } from "../ingest/refit.ts";
import { foldRatings } from "../ratings/careers.ts";
import type { SeasonData } from "../season_data.ts";
import {
  playerStrengths,
  TEAM_SIZE,
  teamStrength,
  winningChance,
} from "../ratings/winning_chance.ts";
import { type Club, type Game, type League, outcomeOf } from "./league.ts";
import { startersOf } from "./lineups.ts";

/** Customary values, in Elo points. A draw is a lead of less than `draw` either way. */
const ELO = { k: 20, home: 65, draw: 100, promoted: 1420 };

/** How often each outcome has come, with one of each added. */
export function baseRates(earlier: readonly Game[]): Chances {
  const counts = [1, 1, 1];
  for (const { goals } of earlier) counts[outcomeOf(goals)]++;
  const [home, draw, away] = counts.map((count) => count / (earlier.length + 3));
  return [home, draw, away];
}

/** Elo, in which a win counts as the square root of its margin. */
export function eloChances(league: League, earlier: readonly Game[]): (game: Game) => Chances {
  const elo = new Elo<Club>(league.neutral ? undefined : ELO.promoted);
  for (const club of league.editions[0].clubs) elo.ratings.set(club, new Elo().first);
  const advantage = league.neutral ? 0 : ELO.home;
  for (const { clubs, goals } of earlier) {
    const k = ELO.k * Math.sqrt(Math.max(1, Math.abs(goals[0] - goals[1])));
    elo.update(...clubs, 1 - outcomeOf(goals) / 2, k, advantage);
  }
  return ({ clubs }) => {
    const lead = elo.lead(...clubs, advantage);
    const [home, away] = [eloExpected(lead - ELO.draw), eloExpected(-lead - ELO.draw)];
    return [home, 1 - home - away, away];
  };
}

/**
 * Request 1's formula for the starting elevens, with ratings, chemistry, clusters and age curve as a
 * store of the `earlier` games would have them. It knows no draw. Null without both elevens.
 */
export function specifiedChance(
  data: SeasonData,
  earlier: readonly Game[],
): (game: Game) => number | null {
  const rated = earlier.flatMap(({ match }) => match?.state === "rated" ? [match] : []);
  const ratings = foldRatings(rated);
  const fitted = { ratings, ...fitSeason(data.roster, rated, ratings) };
  return ({ match, day }) => {
    const elevens = [match!.sheet.home, match!.sheet.away].map(startersOf);
    if (elevens.some(({ length }) => length !== TEAM_SIZE)) return null;
    const [home, away] = elevens.map((ids) =>
      teamStrength(playerStrengths(fitted, ids.map((id) => data.player(id)), day))
    );
    return winningChance(home, away);
  };
}
