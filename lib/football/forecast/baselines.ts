/** The simpler forecasts that a backtest sets beside the model. Each sees earlier games only. */
import { sum } from "../../stats/arithmetic.ts";
import { Elo, eloExpected } from "../../stats/elo.ts";
import { fitSeason } from "../ingest/refit.ts";
import { foldRatings } from "../ratings/careers.ts";
import type { SeasonData } from "../season_data.ts";
import {
  playerStrengths,
  TEAM_SIZE,
  teamStrength,
  winningChance,
} from "../ratings/winning_chance.ts";
import type { Club, Game, League } from "./league.ts";
import { type Chances, outcomeOf } from "./result.ts";
import { startersOf } from "./lineups.ts";

/** Customary values, in Elo points. A draw is a lead of less than `draw` either way. */
const ELO = { k: 20, home: 65, draw: 100, promoted: 1420 };

/** Elo, in which a win counts as the square root of its margin, and each outcome's share so far. */
export class Baselines {
  readonly #elo: Elo<Club>;
  /** One of each outcome is added. */
  readonly #counts = [1, 1, 1];
  /** Of two goals or fewer, and of more. */
  readonly #totals = [1, 1];

  constructor({ neutral, editions }: League) {
    this.#elo = new Elo(neutral ? undefined : ELO.promoted);
    for (const club of editions[0].clubs) this.#elo.ratings.set(club, new Elo().first);
  }

  learn({ clubs, goals, neutral }: Game): void {
    const k = ELO.k * Math.sqrt(Math.max(1, Math.abs(goals[0] - goals[1])));
    this.#elo.update(...clubs, 1 - outcomeOf(goals) / 2, k, neutral ? 0 : ELO.home);
    this.#counts[outcomeOf(goals)]++;
    this.#totals[Number(sum(goals) > 2.5)]++;
  }

  /** The share of matches with over 2.5 goals. */
  get overRate(): number {
    return this.#totals[1] / sum(this.#totals);
  }

  chances({ clubs, neutral }: Game): Record<"elo" | "base_rate", Chances> {
    const lead = this.#elo.lead(...clubs, neutral ? 0 : ELO.home);
    const [home, away] = [eloExpected(lead - ELO.draw), eloExpected(-lead - ELO.draw)];
    const share = (outcome: number): number => this.#counts[outcome] / sum(this.#counts);
    return { elo: [home, 1 - home - away, away], base_rate: [share(0), share(1), share(2)] };
  }
}

/**
 * The winning chance of the starting elevens, with ratings, chemistry, clusters and age curve as a
 * store of the `earlier` games would have them. It knows no draw. Null without both elevens.
 */
export function playerRatingsChance(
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
