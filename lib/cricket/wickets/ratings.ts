/**
 * Ratings that are learnt ball by ball. The log of a ball's rate of wickets, and of boundaries, is a
 * sum of effects, so each player is judged net of opponents and conditions. Every ball moves its
 * effects by a Kalman step, the least certain most, which is how a pitch is learnt during a match.
 */
import { fold } from "../../io/bytes/text.ts";
import { type Ball, dismissalOn } from "./ball.ts";

export const NEW_BALL_OVERS = 80;
export const POSITIONS = 11;
export const BOUNDARY = 4;
const BALL_AGE_OVERS = 10;
/** A batter's stages of settling double in length, from this many balls. */
const FIRST_STAGE = 3;

/** A figure for wickets, and one for boundaries. */
type Pair = [number, number];
export const [WICKETS, BOUNDARIES] = [0, 1];
/** The rates a ball when every effect is 0. */
const FIRST_GUESS: Pair = [1 / 55, 0.06];

interface Prior {
  variance: Pair;
  /** The variance that each ball adds. */
  drift?: Pair;
  /** It is forgotten after the match, and fades as it drifts. */
  passing?: true;
}

// These were chosen on Tests before 2019.
const PRIORS = {
  era: { variance: [0.05, 0.075], drift: [3e-9, 1e-8] },
  ground: { variance: [0.0024, 0.0075] },
  batting_side: { variance: [0.01, 0.0045], drift: [6e-8, 2e-7] },
  fielding_side: { variance: [0.02, 0.0045], drift: [6e-8, 2e-7] },
  innings: { variance: [0.01, 0.015] },
  ball_age: { variance: [0.01, 0.015] },
  position: { variance: [0.2, 0.045] },
  settling: { variance: [0.05, 0.075] },
  batter: { variance: [0.021, 0.045], drift: [3e-6, 3e-6] },
  bowler: { variance: [0.0075, 0.0225], drift: [3e-7, 1e-6] },
  pitch: { variance: [0.0075, 0.015], drift: [6e-6, 0], passing: true },
  conditions: { variance: [0.03, 0.0225], drift: [6e-5, 2e-4], passing: true },
  batter_form: { variance: [0.0015, 0.045], drift: [0, 5e-4], passing: true },
  bowler_form: { variance: [0.01, 0.015], passing: true },
} satisfies Record<string, Prior>;
type Kind = keyof typeof PRIORS;

/** What is believed of an effect, on the log scale. */
export interface Belief {
  mean: Pair;
  variance: Pair;
}

interface Effect extends Belief {
  prior: Prior;
}

/** What earlier matches tell. */
export interface Past {
  beliefs: ReadonlyMap<string, Belief>;
  idOf(player: string): string;
  /** The side that he last batted for. */
  sideOf(player: string): string;
  groundOf(venue: string): string;
}

interface Standing {
  /** Those that hold through his innings. */
  effects: Effect[];
  balls: number;
}

function ballRate(effects: readonly Effect[], k: number): number {
  return FIRST_GUESS[k] * Math.exp(effects.reduce((sum, { mean }) => sum + mean[k], 0));
}

function learn(effects: readonly Effect[], k: number, happened: boolean): void {
  const rate = ballRate(effects, k);
  const damping = 1 + rate * effects.reduce((sum, { variance }) => sum + variance[k], 0);
  for (const { mean, variance, prior } of effects) {
    const [gain, drift] = [variance[k] / damping, prior.drift?.[k] ?? 0];
    mean[k] += gain * (Number(happened) - rate);
    variance[k] += drift - gain * rate * variance[k];
    if (prior.passing) mean[k] *= 1 - drift / (2 * prior.variance[k]);
  }
}

/** The ratings through one match. Give it the balls in order; it leaves `past` as it is. */
export class Ratings {
  readonly #effects = new Map<string, Effect>();
  readonly #bowlers = new Map<string, Effect[]>();
  readonly #stages: Effect[] = [];
  #batters = new Map<string, Standing>();
  #setting: Effect[] = [];
  #age!: Effect;
  #latest: Ball | undefined;

  constructor(private readonly past: Past) {}

  #effect(kind: Kind, level: string | number = ""): Effect {
    const key = `${kind}:${level}`;
    if (!this.#effects.has(key)) {
      const prior: Prior = PRIORS[kind];
      const { mean, variance } = this.past.beliefs.get(key) ?? { ...prior, mean: [0, 0] };
      this.#effects.set(key, { mean: [mean[0], mean[1]], variance: [...variance], prior });
    }
    return this.#effects.get(key)!;
  }

  #settingOf({ innings, team = "", venue = "" }: Ball): Effect[] {
    return [
      this.#effect("era"),
      this.#effect("pitch"),
      this.#effect("ground", this.past.groundOf(venue)),
      this.#effect("batting_side", fold(team)),
      this.#effect("innings", innings),
      this.#effect("conditions", innings),
    ];
  }

  /** The first ball's ages are rated apart from those of later ones. */
  #ageOf({ over }: Ball): Effect {
    const age = over < NEW_BALL_OVERS ? over : NEW_BALL_OVERS + over % NEW_BALL_OVERS;
    return this.#effect("ball_age", Math.floor(age / BALL_AGE_OVERS));
  }

  #batter(player: string | null): Standing {
    const known = player !== null && this.#batters.get(player);
    if (known) return known;
    const { size } = this.#batters;
    const standing = {
      effects: [this.#effect("position", Math.min(size, POSITIONS - 1))],
      balls: 0,
    };
    if (player === null) return standing;
    standing.effects.push(
      this.#effect("batter", this.past.idOf(player)),
      this.#effect("batter_form", `${this.#latest!.innings},${size}`),
    );
    this.#batters.set(player, standing);
    return standing;
  }

  #bowler(player: string): Effect[] {
    if (!this.#bowlers.has(player)) {
      this.#bowlers.set(player, [
        this.#effect("bowler", this.past.idOf(player)),
        this.#effect("bowler_form", player),
        this.#effect("fielding_side", this.past.sideOf(player)),
      ]);
    }
    return this.#bowlers.get(player)!;
  }

  #between({ effects, balls }: Standing, bowler: string): Effect[] {
    const stage = Math.floor(Math.log2(1 + balls / FIRST_STAGE));
    const settling = this.#stages[stage] ??= this.#effect("settling", stage);
    return [...this.#setting, this.#age, settling, ...effects, ...this.#bowler(bowler)];
  }

  /** `WICKETS` or `BOUNDARIES` a ball, as things stand. A null `batter` is the next one in. */
  rate(k: number, batter: string | null, bowler: string): number {
    return ballRate(this.#between(this.#batter(batter), bowler), k);
  }

  add(ball: Ball): void {
    const begins = ball.innings !== this.#latest?.innings;
    if (begins) [this.#batters, this.#setting] = [new Map(), this.#settingOf(ball)];
    if (begins || ball.over !== this.#latest?.over) this.#age = this.#ageOf(ball);
    this.#latest = ball;
    const striker = this.#batter(ball.batter);
    // The non-striker takes his place in the order before he faces.
    this.#batter(ball.non_striker);
    const effects = this.#between(striker, ball.bowler);
    learn(effects, WICKETS, dismissalOn(ball) !== null);
    learn(effects, BOUNDARIES, ball.runs >= BOUNDARY);
    if (ball.wides === 0) striker.balls++;
  }

  /** The beliefs that outlast the match. */
  *lasting(): Generator<[string, Belief]> {
    for (const [key, { mean, variance, prior }] of this.#effects) {
      if (!prior.passing) yield [key, { mean, variance }];
    }
  }
}
