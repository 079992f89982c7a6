/** The one walk through the seasons. A deadline is described before its results are looked at. */
import { type Random, seededRandom } from "../../../stats/random.ts";
import type { Counts, FantasySeason, Fixture, Gameweek, Player } from "../data/model.ts";
import { SEASONS_LEARNT } from "../data/seasons.ts";
import { Form } from "./form.ts";
import { ClubRecord, type MatchForecast } from "./matches.ts";
import { AT, type Profile, profilesAt, withoutTrade } from "./profiles.ts";
import { type Expectation, USUAL_GOALS } from "./rates.ts";
import { type Scoring, seasonScoring } from "./scoring.ts";

const SEASON_MATCHES = 38;
/** The most gameweeks ahead that the chance of playing is learnt for. */
export const FURTHEST_AHEAD = 6;
/** The share of examples that are looked up again in a later gameweek. */
const LOOKED_UP_LATER = 0.5;
/** The share of examples that hide the week's transfers, which users often lack. */
const WITHOUT_TRADE = 0.1;
/** A third of all players never play. One in this many of them is learnt from, and counts for all. */
const DORMANT = { missed: 6, oneIn: 5 };
/** With fewer lines than a side's eleven, a match is known only from season totals. */
const FEWEST_LINES = 11;

/** Whether a player was picked, `ahead` gameweeks after the deadline of these features. */
export interface SelectionExample {
  features: Float32Array;
  ahead: number;
  minutes: number;
  weight: number;
}

/** What a player did in a match in which he played. */
export interface ReturnExample {
  profile: Profile;
  expected: Expectation;
  counts: Counts;
  scoring: Scoring;
  year: number;
}

/** What there is to learn from, in the order in which it became known. */
export interface Examples {
  next: SelectionExample[];
  later: SelectionExample[];
  returns: ReturnExample[];
}

/** What was known at a deadline. */
export interface Deadline {
  profiles: Profile[];
  forecast: MatchForecast;
  /** The same lists at every deadline, which grow as the walk goes on. */
  examples: Examples;
}

/** A match's expected goals, from the side of one of its clubs. */
export function expectation(forecast: MatchForecast, fixture: Fixture, club: number): Expectation {
  const [home, away] = forecast.get(fixture.id)!;
  return club === fixture.home
    ? { scored: home, conceded: away }
    : { scored: away, conceded: home };
}

/** A match that was played, but of which only the players in `seen` have lines. */
interface ThinMatch {
  clubs: number[];
  seen: number[];
}

function thinMatches({ lines, fixtures }: Gameweek): ThinMatch[] {
  const byFixture = Map.groupBy(lines, ({ fixture }) => fixture);
  return fixtures.filter(({ score }) => score).map(({ id, home, away }) => ({
    clubs: [home, away],
    seen: (byFixture.get(id) ?? []).map(({ element }) => element),
  })).filter(({ seen }) => seen.length < FEWEST_LINES);
}

class Walk {
  readonly examples: Examples = { next: [], later: [], returns: [] };
  readonly #forms = new Map<number, Form>();
  readonly #clubs = new ClubRecord();
  readonly #random: Random = seededRandom(1);

  #form({ code }: Player, year: number): Form {
    const form = this.#forms.get(code) ?? new Form(year);
    this.#forms.set(code, form);
    form.enter(year);
    return form;
  }

  /** Lets a snapshot's totals stand in for the `thin` matches, which it then takes off that list. */
  #catchUp(season: FantasySeason, week: number, thin: ThinMatch[]): void {
    const { year, players, gameweeks } = season;
    const usual = { scored: USUAL_GOALS, conceded: USUAL_GOALS };
    const told = [...gameweeks[week].listings.values()].filter(({ totals }) => totals);
    for (const { element, club, totals } of told) {
      const player = players.get(element)!;
      const unseen = thin.filter(({ clubs, seen }) =>
        clubs.includes(club) && !seen.includes(element)
      );
      if (unseen.length > 0) {
        this.#form(player, year).addTotals(totals!, unseen.length, player.position, usual);
      }
      // Before the first gameweek, the totals are last season's.
      if (week === 0 && totals!.minutes > 0 && this.#forms.get(player.code)?.year !== year - 1) {
        this.#form(player, year - 1).addTotals(totals!, SEASON_MATCHES, player.position, usual);
      }
    }
    if (told.length > 0) thin.length = 0;
  }

  /** Notes whom to learn from, some with a later gameweek to look him up in again. */
  #sample(profiles: Profile[], week: number, waiting: Map<number, SelectionExample>[]): void {
    for (const { player, features: all } of profiles) {
      const weight = all[AT.missed] >= DORMANT.missed && !(all[AT.bought] > 0) ? DORMANT.oneIn : 1;
      if (this.#random() * weight >= 1) continue;
      const features = this.#random() < WITHOUT_TRADE ? withoutTrade(all) : all;
      const later = 1 + Math.floor(this.#random() * FURTHEST_AHEAD);
      for (const ahead of this.#random() < LOOKED_UP_LATER ? [0, later] : [0]) {
        const example = { features, ahead, minutes: NaN, weight };
        waiting[week + ahead]?.set(player.element * (FURTHEST_AHEAD + 1) + ahead, example);
      }
    }
  }

  #learn(
    season: FantasySeason,
    { lines, fixtures }: Gameweek,
    { profiles, forecast }: Deadline,
    waiting: Map<number, SelectionExample>,
  ): void {
    const { year, clubs } = season;
    const scoring = seasonScoring(season);
    const byElement = new Map(profiles.map((profile) => [profile.player.element, profile]));
    const byId = new Map(fixtures.map((fixture) => [fixture.id, fixture]));
    for (const { element, fixture, club, counts } of lines) {
      const profile = byElement.get(element)!;
      const expected = expectation(forecast, byId.get(fixture)!, club);
      for (let ahead = 0; ahead <= FURTHEST_AHEAD; ahead++) {
        const example = waiting.get(element * (FURTHEST_AHEAD + 1) + ahead);
        const list = ahead === 0 ? this.examples.next : this.examples.later;
        if (example) {
          const { features, weight } = example;
          list.push({ features, ahead, minutes: counts.minutes, weight });
        }
      }
      if (counts.minutes > 0) {
        this.examples.returns.push({ profile, expected, counts, scoring, year });
      }
      const form = this.#form(profile.player, year);
      [form.sold, form.bought] = [profile.features[AT.sold], profile.features[AT.bought]];
      form.addMatch(counts, profile.player.position, expected, clubs.get(club)!.code);
    }
  }

  /** Each deadline, with forecasts for the matches of so many `weeks`. */
  *deadlines(season: FantasySeason, weeks: number): Generator<Deadline> {
    const waiting = season.gameweeks.map(() => new Map<number, SelectionExample>());
    const thin: ThinMatch[] = [];
    for (const [week, gameweek] of season.gameweeks.entries()) {
      this.#catchUp(season, week, thin);
      const coming = season.gameweeks.slice(week, week + weeks).flatMap(({ fixtures }) => fixtures);
      const deadline = {
        profiles: profilesAt(season, week, (player) => this.#form(player, season.year)),
        forecast: this.#clubs.forecast(season, gameweek, coming),
        examples: this.examples,
      };
      yield deadline;
      this.#sample(deadline.profiles, week, waiting);
      this.#learn(season, gameweek, deadline, waiting[week]);
      this.#clubs.add(season, gameweek);
      thin.push(...thinMatches(gameweek));
    }
  }
}

/** Each deadline of `season` in turn, having learnt from those of `seasons` that came before. */
export function* walkDeadlines(
  seasons: readonly FantasySeason[],
  season: FantasySeason,
): Generator<Deadline> {
  const walk = new Walk();
  for (const earlier of seasons.filter(({ year }) => year < season.year).slice(-SEASONS_LEARNT)) {
    for (const _ of walk.deadlines(earlier, 1));
  }
  yield* walk.deadlines(season, Infinity);
}
