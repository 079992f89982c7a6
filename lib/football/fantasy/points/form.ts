/** What is remembered of a player from match to match, and from season to season. */
import type { Counts, Position } from "../data/model.ts";
import { type Expectation, RateRecord } from "./rates.ts";
import { LONG_PLAY_MINUTES } from "./scoring.ts";

/** How much of his record outlasts a summer. */
const KEPT_A_YEAR = { rates: 0.8, selection: 0.3 };
/** A ban follows the fifth yellow card in 19 matches, and the tenth in 32. */
const BANS = [[5, 19], [10, 32]];

/** Sales this heavy, on the scale of `Standing.sold`, mean that he is probably out. */
export const SOLD_AS_OUT = 1;

/** A mean in which older values count for less. It is NaN until it has one. */
class FadingMean {
  #sum = 0;
  #weight = 0;
  readonly #kept: number;

  constructor(halfLife: number) {
    this.#kept = 0.5 ** (1 / halfLife);
  }

  add(value: number): void {
    this.#sum = this.#kept * this.#sum + value;
    this.#weight = this.#kept * this.#weight + 1;
  }

  fade(kept: number): void {
    this.#sum *= kept;
    this.#weight *= kept;
  }

  /** Drawn towards `usual`, which counts as one value. */
  towards(usual: number): number {
    return (this.#sum + usual) / (this.#weight + 1);
  }

  get value(): number {
    return this.#sum / this.#weight;
  }
}

/** A player's past. A match is one of his club's, whether or not he played. */
export class Form {
  readonly record = new RateRecord();
  /** His minutes in the last three matches of this season, the latest first. */
  last = [NaN, NaN, NaN];
  readonly recentMinutes = new FadingMean(2.5);
  readonly usualMinutes = new FadingMean(10);
  readonly recentlyPlayed = new FadingMean(4);
  /** Of the matches in which he played at all, the share in which he played an hour. */
  readonly lasted = new FadingMean(5);
  readonly longMinutes = new FadingMean(8);
  readonly recentPoints = new FadingMean(2);
  lastPoints = NaN;
  /** His minutes, leaving out the matches that he missed while banned, or sold as injured. */
  readonly fitMinutes = new FadingMean(6);
  /** The heaviest that he has been sold since he last played. */
  soldSincePlaying = NaN;
  /** Matches since he last played, and since he last played an hour. */
  missed = 0;
  sinceLong = 0;
  /** Of this season. */
  matches = 0;
  minutes = 0;
  lastSeasonMinutes = NaN;
  /** His last match brought a red card, or the yellow that means a ban. */
  banned = false;
  /** The code of the club of his last match. */
  club = NaN;
  /** How heavily he was sold and bought for the last gameweek. */
  sold = NaN;
  bought = NaN;
  #yellows = 0;

  constructor(public year: number) {}

  /** Moves on to a later season. After one that is missing, his place in the side is not known. */
  enter(year: number): void {
    const gap = year - this.year;
    if (gap === 0) return;
    this.record.fade(KEPT_A_YEAR.rates ** gap);
    const means = [this.recentMinutes, this.usualMinutes, this.recentlyPlayed, this.recentPoints];
    for (const mean of [...means, this.lasted, this.fitMinutes]) {
      mean.fade(KEPT_A_YEAR.selection ** gap);
    }
    this.lastSeasonMinutes = this.minutes / this.matches;
    if (gap > 1) this.club = NaN;
    this.last = [NaN, NaN, NaN];
    this.missed =
      this.sinceLong =
      this.matches =
      this.minutes =
      this.#yellows =
        0;
    this.sold =
      this.bought =
      this.lastPoints =
      this.soldSincePlaying =
        NaN;
    this.banned = false;
    this.year = year;
  }

  #select(minutes: number, played: number, long: number): void {
    this.last = [minutes, this.last[0], this.last[1]];
    this.recentMinutes.add(minutes);
    this.usualMinutes.add(minutes);
    this.recentlyPlayed.add(played);
    if (played > 0) this.lasted.add(long / played);
    this.missed = played > 0 ? 0 : this.missed + 1;
    this.sinceLong = long > 0.5 ? 0 : this.sinceLong + 1;
    this.matches++;
    this.minutes += minutes;
  }

  addMatch(counts: Counts, position: Position, expected: Expectation, club: number): void {
    const { minutes, yellow_cards, red_cards } = counts;
    const long = minutes >= LONG_PLAY_MINUTES;
    this.#select(minutes, +(minutes > 0), +long);
    this.lastPoints = counts.total_points;
    this.soldSincePlaying = minutes > 0
      ? NaN
      : Math.max(this.sold, this.soldSincePlaying || -Infinity);
    if (!(this.soldSincePlaying > SOLD_AS_OUT) && !this.banned) this.fitMinutes.add(minutes);
    if (long) this.longMinutes.add(minutes);
    if (minutes > 0) this.recentPoints.add(counts.total_points);
    this.record.add(counts, position, expected);
    this.#yellows += yellow_cards;
    this.banned = red_cards > 0 || yellow_cards > 0 &&
        BANS.some(([cards, within]) => this.#yellows === cards && this.matches <= within);
    this.club = club;
  }

  /** Matches that have no lines, of which only the season's `totals` tell. They are taken as alike. */
  addTotals(totals: Counts, matches: number, position: Position, expected: Expectation): void {
    const unseen = Math.max(0, totals.minutes - this.minutes);
    if (unseen > 0) this.record.add(totals, position, expected, unseen / totals.minutes);
    const share = Math.min(1, unseen / matches / 85);
    const played = position === "GK" ? share : share ** 0.6;
    for (let match = 0; match < matches; match++) this.#select(unseen / matches, played, share);
  }
}
