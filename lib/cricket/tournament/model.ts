/**
 * The win model: a logistic regression on what was known before each match. Its settings were
 * chosen on ODIs before 2015.
 */
import { dayNumber } from "../../io/tables/dates.ts";
import { Elo } from "../../stats/elo.ts";
import { fitLogistic, type Logistic, predictLogistic } from "../../stats/logistic.ts";
import { knownAtToss, PlayerRecords } from "./elevens.ts";
import { Grounds } from "./grounds.ts";
import { firstSideScore, performance, type Result } from "./result.ts";

const K = 28;
const HOME_POINTS = 50;
/** A side that first appears after the data's first years is usually a weak one. */
const NEWCOMER = { afterDays: 4 * 365, handicap: 300 };
const TRAINING_DAYS = 20 * 365;
const RIDGE = 30;
/** With fewer matches than this to learn from, the elevens are left out. */
const LEAST_WITH_ELEVENS = 200;
/** An eleven that last played longer ago than this says little about the next one. */
const ELEVEN_DAYS = 365;

/** A match before it starts. */
interface Meeting {
  date: string;
  teams: [string, string];
  host: string | null;
  /** Player ids. By default, each side's last eleven. */
  elevens?: (string[] | undefined)[];
}

/** Each feature is the first side's lead. The last three are known only with both elevens. */
const TEAM_FEATURES = ["rating", "home"] as const;
const ALL_FEATURES = [...TEAM_FEATURES, "batting", "bowling", "experience"] as const;
type Feature = typeof ALL_FEATURES[number];
type Features = Record<typeof TEAM_FEATURES[number], number> & Partial<Record<Feature, number>>;

/** A result, and what was known before it. */
export interface Example extends Features {
  result: Result;
}

/** Each match is seen from both sides, so that the order of the teams cannot matter. */
function fitBothWays(examples: Example[], names: readonly Feature[]): Logistic {
  const rows = examples.flatMap((example) =>
    [1, -1].map((side) => names.map((name) => side * example[name]!))
  );
  const outcomes = examples.map(({ result }) => firstSideScore(result)).flatMap((y) => [y, 1 - y]);
  return { ...fitLogistic(rows, outcomes, { ridge: RIDGE }), intercept: 0 };
}

/** Give it results in order of date with `learn`, then `fit`, and ask for a `chance`. */
export class WinModel {
  readonly grounds: Grounds = new Grounds();
  readonly examples: Example[] = [];
  readonly #elo = new Elo();
  readonly #players = new PlayerRecords();
  readonly #lastElevens = new Map<string, { ids: string[]; day: number }>();
  #teamFit: Logistic = { intercept: 0, coefficients: [] };
  #elevensFit: Logistic | null = null;

  rating(team: string, date: string): number {
    const since = dayNumber(date) - dayNumber(this.examples[0]?.result.date ?? date);
    return this.#elo.ratings.get(team) ??
      this.#elo.first - (since > NEWCOMER.afterDays ? NEWCOMER.handicap : 0);
  }

  #features({ date, teams, host, elevens = [] }: Meeting): Features {
    const home = Number(host === teams[0]) - Number(host === teams[1]);
    const rating = this.rating(teams[0], date) - this.rating(teams[1], date);
    const [a, b] = teams.map((name, side) => {
      const last = this.#lastElevens.get(name);
      const ids = last && dayNumber(date) - last.day <= ELEVEN_DAYS && (elevens[side] ?? last.ids);
      return ids && this.#players.strength(ids);
    });
    if (!a || !b) return { rating, home };
    const [batting, bowling] = [a.batting - b.batting, a.bowling - b.bowling];
    return { rating, home, batting, bowling, experience: a.experience - b.experience };
  }

  /** What was known of a match at its toss. */
  atToss(result: Result): Meeting {
    const { date, teams, elevens } = result;
    return { date, teams, host: this.grounds.hostOf(result), elevens: elevens?.map(knownAtToss) };
  }

  learn(result: Result): void {
    const meeting = this.atToss(result);
    const features = this.#features(meeting);
    result.teams.forEach((team, side) => {
      this.#elo.ratings.set(team, this.rating(team, result.date));
      const ids = result.elevens?.[side];
      if (ids) this.#lastElevens.set(team, { ids, day: dayNumber(result.date) });
    });
    this.examples.push({ ...features, result });
    this.grounds.learn(result);
    if (result.match) this.#players.learn(result.match);
    if (result.outcome === "no result") return;
    this.#elo.update(...result.teams, performance(result), K, HOME_POINTS * features.home);
  }

  /** Fits the coefficients to what has been learnt. Ratings and records are always current. */
  fit(): void {
    const since = dayNumber(this.examples.at(-1)?.result.date ?? "") - TRAINING_DAYS;
    const decided = this.examples
      .filter(({ result }) => result.outcome === "win" && dayNumber(result.date) > since);
    const named = decided.filter(({ batting }) => batting !== undefined);
    this.#teamFit = fitBothWays(decided, TEAM_FEATURES);
    this.#elevensFit = named.length < LEAST_WITH_ELEVENS ? null : fitBothWays(named, ALL_FEATURES);
  }

  /** The first side's chance in a match that someone wins. `useElevens` is for comparisons. */
  chance(meeting: Meeting, useElevens = true): number {
    const features = this.#features(meeting);
    const full = useElevens && features.batting !== undefined && this.#elevensFit;
    const names = full ? ALL_FEATURES : TEAM_FEATURES;
    return predictLogistic(full || this.#teamFit, names.map((name) => features[name]!));
  }
}
