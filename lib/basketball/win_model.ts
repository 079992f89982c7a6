/**
 * Elo on the scale of points. A game moves both ratings by a share of the surprise in its margin,
 * and that share is larger while a team is little known, as in a Kalman filter.
 */
import { sigmoid } from "../stats/logistic.ts";
import { marginOf } from "./game.ts";
import type { RestedGame } from "./league.ts";

// Chosen by Brier score on the NBA's 2005-06 to 2014-15 seasons, and on none later.
/** The share of a rating that survives the summer. */
const CARRY_OVER = 0.85;
/** In points squared: of a new team's rating, of one in autumn, its growth a game, and of luck. */
const VARIANCE = { newcomer: 25, autumn: 10, drift: 0.07, game: 140 };
/** Home advantage starts here, in points, and takes this share of every surprise. */
const HOME = { first: 3, learning: 0.001 };
const BACK_TO_BACK_POINTS = 1.35;
/** The lead, in points, that multiplies the odds of winning by e. */
const SCALE = 6.5;
/** Form takes this share of every surprise, and keeps that much of itself from game to game. */
const FORM = { learning: 0.0125, kept: 0.8 };
/** What winning says about a team beyond its margin, in points. */
const WIN_POINTS = 5;
/** The points put down to luck for each unit of an edge in three-point share. */
const THREES_LUCK = 15;
/** How much a pre-season game tells, beside one in earnest. */
const PRESEASON_WEIGHT = 0.3;
/** Stands in for the margin where a file gives only the winner. */
const USUAL_MARGIN = 11;

/** What the model reads of a game to come. */
export type Matchup = Pick<RestedGame, "home" | "away" | "season" | "neutral" | "rest">;

/** A team's worth in points: what lasts, what soon fades, and the variance of the first. */
interface Strength {
  rating: number;
  form: number;
  variance: number;
  season: string;
}

/** The chance of winning for a side that is expected to lead by `margin` points. */
export function winChance(margin: number): number {
  return sigmoid(margin / SCALE);
}

/** The points that rest gives the home side. */
export function restEdge({ rest }: Matchup): number {
  return BACK_TO_BACK_POINTS * (Number(rest.away.backToBack) - Number(rest.home.backToBack));
}

/** The variance of a team's mean strength over its next `games`, as it drifts from today's. */
export function varianceAhead({ variance }: Strength, games: number): number {
  return variance + VARIANCE.drift * games / 3;
}

/** How much better the home side did than its `expected` lead, in points, net of shooting luck. */
function surpriseOf(game: RestedGame, expected: number): number {
  const margin = marginOf(game) ?? (game.homeWon ? USUAL_MARGIN : -USUAL_MARGIN);
  const upset = Number(game.homeWon) - winChance(expected);
  return margin - expected + WIN_POINTS * upset - THREES_LUCK * (game.threesEdge ?? 0);
}

/** Ratings and home advantage, learnt from games in date order. */
export class WinModel {
  readonly #teams = new Map<string, Strength>();
  #home = HOME.first;

  constructor(games: readonly RestedGame[] = []) {
    for (const game of games) this.learn(game);
  }

  /** What the home court is worth now, in points. */
  get homeAdvantage(): number {
    return this.#home;
  }

  /** A team's strength for its next game, which is in `season`. */
  strength(team: string, season: string): Strength {
    const last = this.#teams.get(team);
    if (!last) return { rating: 0, form: 0, variance: VARIANCE.newcomer, season };
    return last.season === season
      ? { ...last, form: FORM.kept * last.form, variance: last.variance + VARIANCE.drift }
      : { rating: CARRY_OVER * last.rating, form: 0, variance: VARIANCE.autumn, season };
  }

  /** The home side's expected lead in points. */
  margin(game: Matchup): number {
    const [home, away] = [game.home, game.away].map((team) => this.strength(team, game.season));
    return home.rating + home.form - away.rating - away.form + (game.neutral ? 0 : this.#home) +
      restEdge(game);
  }

  /** Learns from a game, if it has been played. */
  learn(game: RestedGame): void {
    if (game.homeWon === null) return;
    const surprise = surpriseOf(game, this.margin(game));
    const inEarnest = game.stage !== "preseason";
    const [home, away] = [game.home, game.away].map((team) => this.strength(team, game.season));
    const total = home.variance + away.variance +
      VARIANCE.game / (inEarnest ? 1 : PRESEASON_WEIGHT);
    const moved = ({ rating, form, variance, season }: Strength, by: number): Strength => ({
      rating: rating + by * variance / total,
      form: form + (inEarnest ? FORM.learning * by : 0),
      variance: variance * (1 - variance / total),
      season,
    });
    this.#teams.set(game.home, moved(home, surprise)).set(game.away, moved(away, -surprise));
    if (inEarnest && !game.neutral) this.#home += HOME.learning * surprise;
  }
}
