/** Clubs' strengths, learnt from results in one pass. It does no I/O, and knows no names. */
import { sum } from "../../../stats/arithmetic.ts";
import type { Division, Fixture, Pair, Result } from "../result.ts";
import { goalMeans, implied } from "./implied.ts";
import {
  COUNTS,
  GOAL_WEIGHTS,
  LARGEST_SURPRISE,
  MARKET,
  SHARES,
  SHOT_PACE,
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
  readonly #marketLead = new Track<Team>(TRACKS.marketLead);
  readonly #marketPace = new Track<Team>(TRACKS.marketPace);
  readonly #venues = [new Map<Team, number>(), new Map<Team, number>()];
  readonly #shotRates = new Map<Division, { mean: number; matches: number }>();

  #lead(read: (track: Track<Team>) => number): number {
    return SHARES.form * read(this.#form) + SHARES.record * read(this.#record) +
      read(this.#marketLead);
  }

  #venueEdge(clubs: readonly Team[]): number {
    return sum(clubs.map((club, side) => this.#venues[side].get(club) ?? 0));
  }

  /** A club's strength if it played in this division on `day`. A stranger is taken as promoted. */
  strength(club: Team, day: number, division = ONLY_DIVISION): Strength {
    const read = (track: Track<Team>) => track.rating(club, division, day);
    const [quality, openness] = [this.#lead(read) / 2, read(this.#pace) + read(this.#marketPace)];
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
      home: neutral ? 0 : this.#lead(read) + this.#venueEdge(clubs ?? []),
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
    const lead = SHARES.form * form + SHARES.record * record;
    const total = sum(goalMeans(lead, pace));
    this.#learnMarket(result, division, { lead, pace, total });
    this.#learnPace(result, division, total);

    const [slope, curvature] = goalEvidence(result, goalMeans(record, pace), GOAL_WEIGHTS.record);
    this.#record.learn(result, division, slope / curvature, curvature);

    let [pull, weight] = goalEvidence(result, goalMeans(form, pace), GOAL_WEIGHTS.form);
    for (const [name, { added, stretch, precision }] of Object.entries(COUNTS)) {
      const count = result[name as keyof typeof COUNTS];
      if (!count) continue;
      pull += precision * (stretch * Math.log((count[0] + added) / (count[1] + added)) - form);
      weight += precision;
    }
    this.#form.learn(result, division, pull / weight, weight);
    this.matches++;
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
    const surprise = said.lead - own.lead - this.#marketLead.expect(result, division);
    const trust = 1 / (1 + (surprise / MARKET.outlier) ** 2);
    this.#marketLead.learn(result, division, surprise, trust * MARKET.precision.lead);
    if (said.pace !== undefined) {
      const faster = said.pace - own.pace - this.#marketPace.expect(result, division);
      this.#marketPace.learn(result, division, faster, MARKET.precision.pace);
    }
    if (result.neutral) return;
    const { keep, gain } = MARKET.venue;
    const left = trust * (surprise - this.#venueEdge(result.clubs));
    result.clubs.forEach((club, side) => {
      this.#venues[side].set(club, keep * (this.#venues[side].get(club) ?? 0) + gain * left);
    });
  }
}
