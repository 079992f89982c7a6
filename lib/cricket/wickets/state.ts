/** The state of a match, built ball by ball. It holds nothing about balls to come. */
import { isOut } from "../laws.ts";
import type { Ball } from "./ball.ts";
import { ballTime } from "./clock.ts";
import { BOUNDARY, type Ratings } from "./ratings.ts";
import type { Rates, Records } from "./records.ts";

const HOUR = 3600;
/** The balls that the pace of scoring remembers. */
const PACE_BALLS = 18;
const SIX = 6;
/** A bowler who keeps his end bowls every second over. */
const SPELL_GAP = 2;

export interface Batter extends Rates {
  /** Null for the next batter, whom no ball has named yet. */
  player: string | null;
  balls: number;
  runs: number;
  sixes: number;
}

export interface Bowler extends Rates {
  player: string;
  /** The balls on his record. */
  experience: number;
  /** In this innings, and since he last came on. */
  balls: number;
  spellBalls: number;
  latestOver: number;
}

/** Sums over a stretch of play. `expected` is the wickets that the players' records foretold. */
export class Spell {
  balls = 0;
  runs = 0;
  dots = 0;
  boundaries = 0;
  wickets = 0;
  expected = 0;

  add(other: Spell, sign = 1): void {
    this.balls += sign * other.balls;
    this.runs += sign * other.runs;
    this.dots += sign * other.dots;
    this.boundaries += sign * other.boundaries;
    this.wickets += sign * other.wickets;
    this.expected += sign * other.expected;
  }
}

class InningsState {
  readonly total = new Spell();
  /** The hour up to the latest ball. */
  readonly hour = new Spell();
  readonly recent: { seconds: number; spell: Spell }[] = [];
  readonly batters = new Map<string, Batter>();
  readonly bowlers = new Map<string, Bowler>();
  partnership = new Spell();
  /** In the current over. */
  legalBalls = 0;
  /** Who bowled the over before, and so will probably bowl the next. */
  otherBowler: Bowler | undefined;

  /** `pace` is runs off the bat a ball, the latest balls counting most. */
  constructor(readonly opening: Ball, readonly homeShare: number, public pace: number) {}
}

function sameSide(a: Ball, b: Ball): boolean {
  return a.team && b.team ? a.team === b.team : a.innings % 2 === b.innings % 2;
}

/** Give it a match's balls in order. Its fields are set once it has had one. */
export class MatchState {
  readonly total = new Spell();
  readonly usual: Rates;
  readonly ratings: Ratings;
  readonly #all: InningsState[] = [];
  latest!: Ball;
  innings!: InningsState;
  bowler!: Bowler;
  /** Who stands at the end that was just bowled to, and at the other. */
  ends!: [Batter, Batter];

  constructor(private readonly records: Records) {
    this.usual = records.usual();
    this.ratings = records.ratings();
  }

  /** The batting side's runs in the match, less the other's. */
  get lead(): number {
    return this.#all.reduce(
      (lead, { opening, total }) =>
        lead + (sameSide(opening, this.innings.opening) ? total.runs : -total.runs),
      0,
    );
  }

  #arrival(player: string | null): Batter {
    const { hazard, scoring, shares } = this.records.batter(player, this.innings.batters.size);
    return { hazard, scoring, shares, player, balls: 0, runs: 0, sixes: 0 };
  }

  #batter(player: string): Batter {
    const { batters } = this.innings;
    if (!batters.has(player)) batters.set(player, this.#arrival(player));
    return batters.get(player)!;
  }

  #bowler({ bowler: player, over }: Ball): Bowler {
    const { bowlers } = this.innings;
    if (!bowlers.has(player)) {
      const record = {
        ...this.records.bowler(player),
        experience: this.records.experience(player),
      };
      bowlers.set(player, { ...record, player, balls: 0, spellBalls: 0, latestOver: over });
    }
    const bowler = bowlers.get(player)!;
    if (over - bowler.latestOver > SPELL_GAP) bowler.spellBalls = 0;
    bowler.latestOver = over;
    return bowler;
  }

  #begin(ball: Ball): void {
    if (ball.innings !== this.latest?.innings) {
      this.innings = new InningsState(ball, this.records.homeShare(ball), this.usual.scoring);
      this.#all.push(this.innings);
    } else if (ball.over !== this.latest.over) {
      this.innings.legalBalls = 0;
      this.innings.otherBowler = this.bowler;
    }
    this.bowler = this.#bowler(ball);
    this.latest = ball;
  }

  #count(ball: Ball, striker: Batter): void {
    const { total, hour, recent, partnership } = this.innings;
    const spell = new Spell();
    spell.balls = 1;
    spell.runs = ball.runs + ball.wides + ball.no_balls + ball.byes + ball.leg_byes + ball.penalty;
    spell.dots = Number(ball.runs === 0);
    spell.boundaries = Number(ball.runs >= BOUNDARY);
    spell.expected = striker.hazard * this.bowler.hazard / this.usual.hazard;
    for (const { kind } of ball.wickets) if (isOut(kind)) spell.wickets++;
    for (const sums of [this.total, total, hour, partnership]) sums.add(spell);
    const seconds = ballTime(ball, recent.at(-1)?.seconds);
    recent.push({ seconds, spell });
    while (recent[0].seconds <= seconds - HOUR) hour.add(recent.shift()!.spell, -1);
  }

  add(ball: Ball): void {
    this.#begin(ball);
    let [striker, partner] = [this.#batter(ball.batter), this.#batter(ball.non_striker)];
    this.#count(ball, striker);
    this.ratings.add(ball);
    this.bowler.balls++;
    this.bowler.spellBalls++;
    striker.runs += ball.runs;
    if (ball.runs === SIX) striker.sixes++;
    this.innings.pace += (ball.runs - this.innings.pace) / PACE_BALLS;
    if (ball.wides === 0) striker.balls++;
    if (ball.wides + ball.no_balls === 0) this.innings.legalBalls++;
    for (const { player } of ball.wickets) {
      // Only the next ball tells who came in, so until then he is anyone of his position.
      if (player === ball.non_striker) partner = this.#arrival(null);
      else striker = this.#arrival(null);
      this.innings.partnership = new Spell();
    }
    const run = ball.runs + ball.byes + ball.leg_byes + Math.max(0, ball.wides - 1);
    this.ends = run % 2 === 1 ? [partner, striker] : [striker, partner];
  }
}
