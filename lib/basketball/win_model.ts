/**
 * Elo on the scale of points. A game moves both ratings by a share of the surprise in its margin,
 * and that share is larger while a team is little known, as in a Kalman filter.
 */
import { sigmoid } from "../stats/logistic.ts";
import { marginOf } from "./game.ts";
import type { RestedGame } from "./league.ts";

// Chosen by Brier score on the NBA's 2005-06 to 2014-15 seasons, and on none later.
/** The share of a rating that survives the summer. */
const CARRY_OVER = 0.8;
/** In points squared: of a new team's rating, of one in autumn, its growth a game, and of luck. */
const VARIANCE = { newcomer: 25, autumn: 11, drift: 0.09, game: 140 };
/** Home advantage starts here, in points, and takes this share of every surprise. */
const HOME = { first: 3, learning: 0.001 };
const BACK_TO_BACK_POINTS = 1.35;
/** The lead, in points, that multiplies the odds of winning by e. */
const SCALE = 6.6;
/** Stands in for the margin where a file gives only the winner. */
const USUAL_MARGIN = 11;

interface Strength {
  rating: number;
  variance: number;
  season: string;
}

/** The chance of winning for a side that is expected to lead by `margin` points. */
export function winChance(margin: number): number {
  return sigmoid(margin / SCALE);
}

/** The points that rest gives the home side. */
export function restEdge({ rest }: RestedGame): number {
  return BACK_TO_BACK_POINTS * (Number(rest.away.backToBack) - Number(rest.home.backToBack));
}

/** Ratings and home advantage, learnt from games in date order. */
export class WinModel {
  readonly #teams = new Map<string, Strength>();
  #home = HOME.first;

  #strength(team: string, season: string): Strength {
    const last = this.#teams.get(team);
    if (!last) return { rating: 0, variance: VARIANCE.newcomer, season };
    return last.season === season
      ? { ...last, variance: last.variance + VARIANCE.drift }
      : { rating: CARRY_OVER * last.rating, variance: VARIANCE.autumn, season };
  }

  /** The home side's expected lead in points. */
  margin(game: RestedGame): number {
    const [home, away] = [game.home, game.away].map((team) => this.#strength(team, game.season));
    return home.rating - away.rating + (game.neutral ? 0 : this.#home) + restEdge(game);
  }

  /** Learns from a game that has been played. */
  learn(game: RestedGame): void {
    const surprise = (marginOf(game) ?? (game.homeWon ? USUAL_MARGIN : -USUAL_MARGIN)) -
      this.margin(game);
    const [home, away] = [game.home, game.away].map((team) => this.#strength(team, game.season));
    const total = home.variance + away.variance + VARIANCE.game;
    const moved = ({ rating, variance, season }: Strength, by: number): Strength => {
      const share = variance / total;
      return { rating: rating + share * by, variance: variance * (1 - share), season };
    };
    this.#teams.set(game.home, moved(home, surprise)).set(game.away, moved(away, -surprise));
    if (!game.neutral) this.#home += HOME.learning * surprise;
  }
}

/** Whether a game is one to learn from and be tested on: played, and in earnest. */
export function counts({ homeWon, stage }: RestedGame): boolean {
  return homeWon !== null && stage !== "preseason";
}
