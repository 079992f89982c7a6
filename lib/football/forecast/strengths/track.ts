/** One rating for each club, moving through time and between divisions. */
import { clamp } from "../../../stats/arithmetic.ts";
import { Kalman, type Terms } from "../../../stats/kalman.ts";
import type { Division, Fixture } from "../result.ts";
import type { TrackSettings } from "./settings.ts";

/** A club's rating becomes `keep` of itself and the rest of its division's mean, plus these. */
interface Step {
  keep: number;
  shift: number;
  variance: number;
}

/** A break begins to count as a summer at the first of these days, and is a whole one at the last. */
const SUMMER = { from: 20, to: 80 };
/** After `from` days without a match a club turns into a newcomer, by 63% in a further `days`. */
const ABSENCE = { from: 180, days: 400 };
/** Lower divisions lie closer together. */
const TIER_POWER = 0.7;
/** A division's founders have all shown up by the time that it has this many matches a club. */
const FOUNDING_MATCHES = 2;

export class Track<Team> {
  readonly #filter = new Kalman();
  readonly #clubs = new Map<Team, { state: number; day: number; division: Division }>();
  readonly #divisions = new Map<Division, { state: number; matches: number; founders: number }>();
  readonly #bases = new Map<Division | null, { state: number; day: number }>();

  constructor(private readonly settings: TrackSettings) {}

  /** Divisions share their home advantage, but each has a pace of its own. */
  #baseKey(division: Division): Division | null {
    return this.settings.sign > 0 ? division : null;
  }

  #prior({ tier }: Division): number {
    return -this.settings.division.gap * tier ** TIER_POWER;
  }

  #isFounded(division: Division): boolean {
    const own = this.#divisions.get(division);
    return !!own && own.matches >= FOUNDING_MATCHES * own.founders;
  }

  #step(club: Team, division: Division, day: number): Step {
    const { daily, summer, move, newcomer, founder } = this.settings;
    const fresh = this.#isFounded(division)
      ? { shift: division.tier > 0 ? newcomer.lower : newcomer.top, variance: newcomer.variance }
      : { shift: 0, variance: founder };
    const last = this.#clubs.get(club);
    if (!last) return { keep: 0, ...fresh };
    const away = Math.max(0, day - last.day);
    if (division.international) return { keep: 1, shift: 0, variance: away * daily.variance };
    const summers = clamp((away - SUMMER.from) / (SUMMER.to - SUMMER.from), 0, 1);
    const moves = Number(last.division !== division);
    const known = Math.exp(-Math.max(0, away - ABSENCE.from) / ABSENCE.days);
    const gained = away * daily.variance + summers * summer.variance + moves * move.variance;
    return {
      keep: known * Math.exp(-away * daily.fade - summers * summer.fade - moves * move.fade),
      shift: (1 - known) * fresh.shift,
      variance: known ** 2 * gained + (1 - known ** 2) * fresh.variance,
    };
  }

  /** The club's rating if it played in this division on `day`. */
  rating(club: Team, division: Division, day: number): number {
    const { means } = this.#filter;
    const { keep, shift } = this.#step(club, division, day);
    const [own, peers] = [this.#clubs.get(club), this.#divisions.get(division)];
    const usual = peers ? means[peers.state] : this.#prior(division);
    return usual + shift + (own ? keep * (means[own.state] - usual) : 0);
  }

  /** The variance of that rating against the division's mean. */
  doubt(club: Team, division: Division, day: number): number {
    const { keep, variance } = this.#step(club, division, day);
    const own = this.#clubs.get(club);
    if (!own) return variance;
    const peers = this.#divisions.get(own.division)!;
    return variance + this.#filter.variance([[own.state, keep], [peers.state, -keep]]);
  }

  /** The home advantage, or the division's pace, on `day`. */
  base(division: Division, day: number): number {
    const { mean, daily } = this.settings.base;
    const own = this.#bases.get(this.#baseKey(division));
    if (!own) return mean;
    const keep = Math.exp(-Math.max(0, day - own.day) * daily.fade);
    return mean + keep * (this.#filter.means[own.state] - mean);
  }

  /** The lead, or the pace, that the ratings give a match. */
  expect({ clubs, day, neutral }: Fixture<Team>, division: Division): number {
    const { sign } = this.settings;
    return (neutral && sign < 0 ? 0 : this.base(division, day)) +
      this.rating(clubs[0], division, day) + sign * this.rating(clubs[1], division, day);
  }

  #advanceBase(division: Division, day: number): number {
    const { mean, variance, daily } = this.settings.base;
    const key = this.#baseKey(division);
    const { state, day: last } = this.#bases.get(key) ??
      { state: this.#filter.add(mean, variance), day };
    const keep = Math.exp(-(day - last) * daily.fade);
    this.#filter.move(state, [[state, keep]], (1 - keep) * mean, (day - last) * daily.variance);
    this.#bases.set(key, { state, day });
    return state;
  }

  /** Learns that a match's lead or pace was `surprise` above what `expect` gave. */
  learn(match: Fixture<Team>, division: Division, surprise: number, precision: number): void {
    const [filter, { sign }, { day }] = [this.#filter, this.settings, match];
    const peers = this.#divisions.get(division) ?? {
      state: filter.add(this.#prior(division), this.settings.division.variance),
      matches: 0,
      founders: 0,
    };
    const founding = !this.#isFounded(division);
    const sides = match.clubs.map((club, side): Terms[number] => {
      const { keep, shift, variance } = this.#step(club, division, day);
      const last = this.#clubs.get(club);
      const state = last?.state ?? filter.add(0, 0);
      filter.move(state, [[state, keep], [peers.state, 1 - keep]], shift, variance);
      if (founding && last?.division !== division) peers.founders++;
      this.#clubs.set(club, { state, day, division });
      return [state, side === 0 ? 1 : sign];
    });
    peers.matches++;
    this.#divisions.set(division, peers);
    const base = [this.#advanceBase(division, day), Number(sign > 0 || !match.neutral)] as const;
    filter.observe([base, ...sides], surprise, precision);
  }
}
