/** What the win model has to beat. It learns from games in date order. */
import { Elo, eloExpected } from "../stats/elo.ts";
import { type Game, marginOf } from "./game.ts";

/** FiveThirtyEight's published K and carry-over, with the best home edge of 2005-06 to 2014-15. */
const ELO = { k: 20, regression: 0.25, home: 85 };

/** The usual basketball Elo: a fixed K scaled by the margin, a fixed home edge, and no rest. */
export class PlainElo {
  readonly #elo = new Elo();
  readonly #seasons = new Map<string, string>();

  #lead({ home, away, neutral, season }: Game): number {
    const { first, ratings } = this.#elo;
    for (const team of [home, away].filter((team) => this.#seasons.get(team) !== season)) {
      ratings.set(team, first + (1 - ELO.regression) * (this.#elo.rating(team) - first));
      this.#seasons.set(team, season);
    }
    return this.#elo.lead(home, away, neutral ? 0 : ELO.home);
  }

  chance(game: Game): number {
    return eloExpected(this.#lead(game));
  }

  learn(game: Game): void {
    const margin = marginOf(game);
    const winnersLead = (game.homeWon ? 1 : -1) * this.#lead(game);
    const weight = margin === null
      ? 1
      : (Math.abs(margin) + 3) ** 0.8 / Math.max(1, 7.5 + 0.006 * winnersLead);
    const advantage = game.neutral ? 0 : ELO.home;
    this.#elo.update(game.home, game.away, Number(game.homeWon), ELO.k * weight, advantage);
  }
}
