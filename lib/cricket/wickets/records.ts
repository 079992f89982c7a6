/** What players did in earlier matches, as rates that are drawn towards the usual ones. */
import { fold } from "../../io/bytes/text.ts";
import { isBowlersWicket, isOut } from "../laws.ts";
import { type Ball, type Play, WICKET_TYPES, wicketType } from "./ball.ts";
import { type Belief, POSITIONS, Ratings } from "./ratings.ts";

/** Balls, runs, and then the dismissals of each of `WICKET_TYPES`. */
export type Tally = number[];

/** Records as they are saved with a model. */
export interface SavedRecords {
  batters: [string, Tally][];
  bowlers: [string, Tally][];
  /** By place in the batting order. */
  positions: Tally[];
  /** Each folded name's id; null for a name that several share. */
  names: [string, string | null][];
  /** The matches at each ground, and those of each side there. */
  visits: [string, number][];
  /** The side that each player last batted for. */
  sides: [string, string][];
  beliefs: [string, Belief][];
}

export interface Rates {
  /** Dismissals a ball. */
  hazard: number;
  /** Runs a ball. */
  scoring: number;
  /** Each type's share of the dismissals. */
  shares: number[];
}

const [BALLS, RUNS, OUTS] = [0, 1, 2];
const TALLY_LENGTH = OUTS + WICKET_TYPES.length;
/** Rough figures for when there is no earlier match at all. */
const FIRST_GUESS: Rates = {
  hazard: 1 / 55,
  scoring: 0.55,
  shares: [0.6, 0.18, 0.15, 0.04, 0.02, 0.01],
};
/** How much evidence the usual rate is worth: in dismissals, but in balls for scoring. */
const PRIOR = { batter: 10, bowler: 40, scoring: 300, shares: 25 };
/** What is left of a player's record after each further match of his. */
const MEMORY = 0.98;

function emptyTally(): Tally {
  return new Array(TALLY_LENGTH).fill(0);
}

function totalTally(tallies: readonly Tally[]): Tally {
  return emptyTally().map((_, k) => tallies.reduce((sum, tally) => sum + tally[k], 0));
}

function shrunkRates(tally: Tally | undefined, usual: Rates, weight: number): Rates {
  if (!tally) return usual;
  const outs = tally.slice(OUTS).reduce((sum, count) => sum + count);
  return {
    hazard: (outs + weight) / (tally[BALLS] + weight / usual.hazard),
    scoring: (tally[RUNS] + PRIOR.scoring * usual.scoring) / (tally[BALLS] + PRIOR.scoring),
    shares: usual.shares.map((share, k) =>
      (tally[OUTS + k] + PRIOR.shares * share) / (outs + PRIOR.shares)
    ),
  };
}

/** Cricsheet adds the city after a comma in some years and not in others. */
function visitKey(venue: string, team = ""): string {
  return `${fold(venue.split(",")[0])},${fold(team)}`;
}

/** Players are named by id, or by a name that only one of them has. */
export class Records {
  readonly #batters: Map<string, Tally>;
  readonly #bowlers: Map<string, Tally>;
  readonly #positions: Tally[];
  readonly #names: Map<string, string | null>;
  readonly #visits: Map<string, number>;
  readonly #sides: Map<string, string>;
  readonly #beliefs: Map<string, Belief>;

  constructor(saved?: SavedRecords) {
    this.#batters = new Map(saved?.batters);
    this.#bowlers = new Map(saved?.bowlers);
    this.#positions = saved?.positions ?? Array.from({ length: POSITIONS }, emptyTally);
    this.#names = new Map(saved?.names);
    this.#visits = new Map(saved?.visits);
    this.#sides = new Map(saved?.sides);
    this.#beliefs = new Map(saved?.beliefs);
  }

  #has(id: string): boolean {
    return this.#batters.has(id) || this.#bowlers.has(id);
  }

  #idOf(player: string): string {
    if (this.#has(player)) return player;
    return this.#names.get(fold(player)) ?? this.#registered(player) ?? player;
  }

  /** A file without a registry says `Name (Team)`: the one of that name, if he is of that side. */
  #registered(player: string): string | undefined {
    const [, name, team] = /^(.+) \(([^()]+)\)$/.exec(player) ?? [];
    const id = name && this.#names.get(fold(name));
    return id && this.#sides.get(id) === fold(team) ? id : undefined;
  }

  knows(player: string): boolean {
    return this.#has(this.#idOf(player));
  }

  /** The rates of all batters together. */
  usual(): Rates {
    return shrunkRates(totalTally(this.#positions), FIRST_GUESS, PRIOR.batter);
  }

  /** `position` counts from 0. A null `player` is the next batter, whom nobody has named yet. */
  batter(player: string | null, position: number): Rates {
    const tally = this.#positions[Math.min(position, POSITIONS - 1)];
    const usual = shrunkRates(tally, this.usual(), PRIOR.batter);
    if (player === null) return usual;
    return shrunkRates(this.#batters.get(this.#idOf(player)), usual, PRIOR.batter);
  }

  bowler(player: string): Rates {
    return shrunkRates(this.#bowlers.get(this.#idOf(player)), this.usual(), PRIOR.bowler);
  }

  /** The balls on a bowler's record. */
  experience(player: string): number {
    return this.#bowlers.get(this.#idOf(player))?.[BALLS] ?? 0;
  }

  /** The ratings for a new match. */
  ratings(): Ratings {
    return new Ratings({
      beliefs: this.#beliefs,
      idOf: (player) => this.#idOf(player),
      sideOf: (player) => this.#sides.get(this.#idOf(player)) ?? "",
      groundOf: visitKey,
    });
  }

  /** The batting side's share of the ground's matches: near 1 at home, and a half if unknown. */
  homeShare({ venue, team }: Ball): number {
    if (!venue || !team) return 0.5;
    const visits = (side?: string): number => this.#visits.get(visitKey(venue, side)) ?? 0;
    return (visits(team) + 0.5) / (visits() + 1);
  }

  /** A look-up of tallies for one match, which ages each the first time that it is asked for. */
  #talliesIn(tallies: Map<string, Tally>): (player: string) => Tally {
    const seen = new Map<string, Tally>();
    return (player) => {
      let tally = seen.get(player);
      if (tally) return tally;
      const id = this.#idOf(player);
      tally = tallies.get(id)?.map((count) => MEMORY * count) ?? emptyTally();
      tallies.set(id, tally);
      seen.set(player, tally);
      return tally;
    };
  }

  /** Adds a finished match. */
  add(people: Play["people"], balls: readonly Ball[]): void {
    this.#addRatings(balls);
    const [batting, bowling] = [this.#talliesIn(this.#batters), this.#talliesIn(this.#bowlers)];
    let order = new Map<string, Tally>();
    const position = (player: string): Tally => {
      if (!order.has(player)) {
        order.set(player, this.#positions[Math.min(order.size, POSITIONS - 1)]);
      }
      return order.get(player)!;
    };
    for (const [i, ball] of balls.entries()) {
      if (ball.innings !== balls[i - 1]?.innings) order = new Map();
      const tallies = [position(ball.batter), batting(ball.batter), bowling(ball.bowler)];
      position(ball.non_striker);
      for (const tally of tallies) {
        tally[BALLS] += ball.wides === 0 ? 1 : 0;
        tally[RUNS] += ball.runs;
      }
      for (const { kind, player } of ball.wickets) {
        if (!isOut(kind)) continue;
        const column = OUTS + WICKET_TYPES.indexOf(wicketType(kind));
        position(player)[column]++;
        batting(player)[column]++;
        if (isBowlersWicket(kind)) bowling(ball.bowler)[column]++;
      }
    }
    this.#addNames(people, balls.filter((ball, i) => ball.innings !== balls[i - 1]?.innings));
  }

  #addRatings(balls: readonly Ball[]): void {
    const ratings = this.ratings();
    const sides = new Map<string, string>();
    for (const ball of balls) {
      ratings.add(ball);
      if (ball.team) sides.set(ball.batter, ball.team);
    }
    for (const [key, belief] of ratings.lasting()) this.#beliefs.set(key, belief);
    for (const [player, team] of sides) this.#sides.set(this.#idOf(player), fold(team));
  }

  #addNames(people: Play["people"], openings: readonly Ball[]): void {
    const visits = openings.flatMap(({ venue, team }) =>
      venue && team ? [visitKey(venue), visitKey(venue, team)] : []
    );
    for (const key of new Set(visits)) this.#visits.set(key, (this.#visits.get(key) ?? 0) + 1);
    for (const { id, name } of people) {
      const key = fold(name);
      this.#names.set(key, this.#names.has(key) && this.#names.get(key) !== id ? null : id);
    }
  }

  save(): SavedRecords {
    return structuredClone({
      batters: [...this.#batters],
      bowlers: [...this.#bowlers],
      positions: this.#positions,
      names: [...this.#names],
      visits: [...this.#visits],
      sides: [...this.#sides],
      beliefs: [...this.#beliefs],
    });
  }
}
