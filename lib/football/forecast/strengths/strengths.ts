/** Clubs' strengths, learnt from results in one pass. It does no I/O, and knows no names. */
import { sum } from "../../../stats/arithmetic.ts";
import type { Division, Fixture, Pair, Result } from "../result.ts";
import { goalMeans, implied } from "./implied.ts";
import {
  COUNTS,
  GOAL_WEIGHTS,
  LARGEST_SURPRISE,
  MARKET,
  RED_CARD,
  SHARES,
  SHOT_PACE,
  STREAK,
  TRACKS,
} from "./settings.ts";
import { Track } from "./track.ts";

/** On a log scale: attack raises a side's goals, and defence lowers its opponents'. */
export interface Strength {
  attack: number;
  defence: number;
}

/** What a match has beside its sides. */
export interface Conditions {
  /** The log of a side's goals against its equal on neutral ground. */
  level: number;
  /** The log of the ratio of home goals to away goals between equals. */
  home: number;
}

const ONLY_DIVISION: Division = { tier: 0 };

/** Each side's expected goals. */
export function expectedGoals({ level, home }: Conditions, [a, b]: Pair<Strength>): Pair {
  return [
    Math.exp(level + home / 2 + a.attack - b.defence),
    Math.exp(level - home / 2 + b.attack - a.defence),
  ];
}

/** What the goals say of a lead: the slope and the curvature of their log likelihood. */
function goalEvidence({ goals }: Result<unknown>, means: Pair, weight: number): [number, number] {
  const surprise = goals[0] - goals[1] - means[0] + means[1];
  const believed = LARGEST_SURPRISE * Math.tanh(surprise / LARGEST_SURPRISE);
  return [weight * believed / 2, weight * sum(means) / 4];
}

/**
 * The strengths of one country's clubs. Give it results in order of day, and ask it about any later
 * match in between: asking changes nothing. With one division, leave `division` out.
 *
 * ```ts
 * const strengths = new Strengths<string>();
 * strengths.learn({ day: 0, clubs: ["Ashby", "Brill"], goals: [3, 0] });
 * const [brill, ashby] = strengths.expect({ day: 7, clubs: ["Brill", "Ashby"], neutral: true });
 * console.assert(ashby > brill);
 * ```
 */
export class Strengths<Team> {
  /** How many results it has learnt from. */
  matches = 0;
  readonly #form = new Track<Team>(TRACKS.form);
  readonly #record = new Track<Team>(TRACKS.record);
  readonly #pace = new Track<Team>(TRACKS.pace);
  readonly #reputation = new Track<Team>(TRACKS.reputation);
  readonly #marketLead = new Track<Team>(TRACKS.marketLead);
  readonly #marketPace = new Track<Team>(TRACKS.marketPace);
  readonly #venues = [new Map<Team, number>(), new Map<Team, number>()];
  readonly #streaks = new Map<Team, { lead: number; day: number }>();
  readonly #shotRates = new Map<Division, { mean: number; matches: number }>();

  /** What results alone make of a club. */
  #quality(club: Team, day: number, division: Division): number {
    return SHARES.form * this.#form.rating(club, division, day) +
      SHARES.record * this.#record.rating(club, division, day) + this.#streak(club, day);
  }

  /** And of the home advantage, which is known too well to need stretching. */
  #advantage(day: number, division: Division): number {
    const [form, record] = [this.#form.base(division, day), this.#record.base(division, day)];
    return (SHARES.form * form + SHARES.record * record) / (SHARES.form + SHARES.record);
  }

  #streak(club: Team, day: number): number {
    const last = this.#streaks.get(club);
    return last ? last.lead * Math.exp(-Math.max(0, day - last.day) / STREAK.days) : 0;
  }

  #market(read: (track: Track<Team>) => number): number {
    return SHARES.reputation * read(this.#reputation) + read(this.#marketLead);
  }

  #venueEdge(clubs: readonly Team[]): number {
    return sum(clubs.map((club, side) => this.#venues[side].get(club) ?? 0));
  }

  /** A club's strength if it played in this division on `day`. A stranger is taken as promoted. */
  strength(club: Team, day: number, division = ONLY_DIVISION): Strength {
    const read = (track: Track<Team>) => track.rating(club, division, day);
    const quality = (this.#quality(club, day, division) + this.#market(read)) / 2;
    const openness = read(this.#pace) + read(this.#marketPace);
    return { attack: quality + openness, defence: quality - openness };
  }

  /** The variance of a club's part in the lead, as its results alone leave it. */
  doubt(club: Team, day: number, division = ONLY_DIVISION): number {
    return this.#record.doubt(club, division, day);
  }

  /** The conditions of a match. With its `clubs`, the home advantage is their own. */
  conditions(
    { day, neutral, clubs }: Omit<Fixture<Team>, "clubs"> & { clubs?: Pair<Team> },
    division = ONLY_DIVISION,
  ): Conditions {
    const read = (track: Track<Team>) => track.base(division, day);
    return {
      level: read(this.#pace) + read(this.#marketPace),
      home: neutral
        ? 0
        : this.#advantage(day, division) + this.#market(read) + this.#venueEdge(clubs ?? []),
    };
  }

  /** Each side's expected goals, for `scoreGrid`. It takes a fixture, so never the match's odds. */
  expect(fixture: Fixture<Team>, division = ONLY_DIVISION): Pair {
    const [home, away] = fixture.clubs.map((club) => this.strength(club, fixture.day, division));
    return expectedGoals(this.conditions(fixture, division), [home, away]);
  }

  /** Takes a result, which must be no earlier than any before it. */
  learn(result: Result<Team>, division = ONLY_DIVISION): void {
    const [form, record, pace] = [this.#form, this.#record, this.#pace]
      .map((track) => track.expect(result, division));
    const { clubs, day, neutral } = result;
    const [home, away] = clubs.map((club) => this.#quality(club, day, division));
    const lead = home - away + (neutral ? 0 : this.#advantage(day, division));
    const total = sum(goalMeans(lead, pace));
    this.#learnMarket(result, division, { lead, pace, total });
    this.#learnPace(result, division, total);

    const [slope, curvature] = goalEvidence(result, goalMeans(record, pace), GOAL_WEIGHTS.record);
    this.#record.learn(result, division, slope / curvature, curvature);

    this.#learnForm(result, division, form, goalMeans(form, pace));
    this.matches++;
  }

  #learnForm(result: Result<Team>, division: Division, lead: number, means: Pair): void {
    const { clubs, day, redCards = [0, 0] } = result;
    let [pull, weight] = [0, 0];
    for (const [name, { added, stretch, precision }] of Object.entries(COUNTS)) {
      const count = result[name as keyof typeof COUNTS];
      if (!count) continue;
      const shown = stretch * Math.log((count[0] + added) / (count[1] + added));
      pull += precision * (shown + RED_CARD * (redCards[0] - redCards[1]) - lead);
      weight += precision;
    }
    clubs.forEach((club, side) => {
      const gained = weight > 0 ? (side === 0 ? 1 : -1) * STREAK.gain * pull / weight : 0;
      this.#streaks.set(club, { day, lead: this.#streak(club, day) + gained });
    });
    const [slope, curvature] = goalEvidence(result, means, GOAL_WEIGHTS.form);
    this.#form.learn(result, division, (pull + slope) / (weight + curvature), weight + curvature);
  }

  #learnPace(result: Result<Team>, division: Division, total: number): void {
    const { goals, shots, onTarget } = result;
    let [pull, weight] = [GOAL_WEIGHTS.pace * (sum(goals) - total), GOAL_WEIGHTS.pace * total];
    if (shots && onTarget && sum(shots) > 0) {
      const rate = Math.log((SHOT_PACE.anyShot * sum(shots) + sum(onTarget)) / total);
      const usual = this.#shotRates.get(division) ?? { mean: 0, matches: 0 };
      usual.matches = Math.min(usual.matches + 1, SHOT_PACE.memory);
      usual.mean += (rate - usual.mean) / usual.matches;
      this.#shotRates.set(division, usual);
      pull += SHOT_PACE.precision * (rate - usual.mean);
      weight += SHOT_PACE.precision;
    }
    this.#pace.learn(result, division, pull / weight, weight);
  }

  #learnMarket(
    result: Result<Team>,
    division: Division,
    own: Record<"lead" | "pace" | "total", number>,
  ): void {
    const said = result.market && implied(result.market, own.total);
    if (!said || !Number.isFinite(said.lead)) return;
    const beyond = said.lead - own.lead;
    const surprise = beyond - this.#market((track) => track.expect(result, division)) -
      (result.neutral ? 0 : this.#venueEdge(result.clubs));
    const lasting = beyond - this.#reputation.expect(result, division);
    this.#reputation.learn(result, division, lasting, MARKET.precision.reputation);
    const trust = 1 / (1 + (surprise / MARKET.outlier) ** 2);
    this.#marketLead.learn(result, division, surprise, trust * MARKET.precision.lead);
    if (said.pace !== undefined) {
      const faster = said.pace - own.pace - this.#marketPace.expect(result, division);
      this.#marketPace.learn(result, division, faster, MARKET.precision.pace);
    }
    if (result.neutral) return;
    const { keep, gain } = MARKET.venue;
    result.clubs.forEach((club, side) => {
      this.#venues[side].set(
        club,
        keep * (this.#venues[side].get(club) ?? 0) + gain * trust * surprise,
      );
    });
  }
}
