/**
 * The win model: a logistic regression on what was known before each match. Its settings were
 * chosen on ODIs before 2015.
 */
import { dayNumber } from "../../io/tables/dates.ts";
import { Elo } from "../../stats/elo.ts";
import { fitLogistic, type Logistic, predictLogistic, sigmoid } from "../../stats/logistic.ts";
import { elevenOf, PlayerRecords } from "./elevens.ts";
import { Grounds } from "./grounds.ts";
import { firstSideScore, type Result } from "./result.ts";
import { runRate } from "./run_rate.ts";

const K = 28;
const HOME_POINTS = 50;
/** Scoring e^0.3 times as fast as the other side counts as 73% of a win. */
const MARGIN_SCALE = 0.3;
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

/** The first side's lead: in rating and home ground, and in batting, bowling and experience. */
interface Features {
  team: number[];
  withElevens: number[] | null;
}

/** A result, and what was known before it. */
export interface Example extends Features {
  result: Result;
}

/** How much of a win the match was. Margins tell more about strength than results do. */
function performance(result: Result): number {
  if (!result.rates || result.rates.basis === "revised") return firstSideScore(result);
  const [a, b] = result.rates.lines.map(runRate);
  return a > 0 && b > 0 ? sigmoid(Math.log(a / b) / MARGIN_SCALE) : firstSideScore(result);
}

/** Each match is seen from both sides, so that the order of the teams cannot matter. */
function fitBothWays(examples: Example[], key: keyof Features): Logistic {
  const rows = examples.flatMap((example) => [example[key]!, example[key]!.map((lead) => -lead)]);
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
    const team = [this.rating(teams[0], date) - this.rating(teams[1], date), home];
    const [a, b] = teams.map((name, side) => {
      const last = this.#lastElevens.get(name);
      const ids = last && dayNumber(date) - last.day <= ELEVEN_DAYS && (elevens[side] ?? last.ids);
      return ids && this.#players.strengthOf(ids);
    });
    return { team, withElevens: a && b ? [...team, ...a.map((own, i) => own - b[i])] : null };
  }

  /** What was known of a match at its toss. */
  meetingOf(result: Result): Meeting {
    const { date, teams, match } = result;
    const elevens = teams.map((team) => match && elevenOf(match, team));
    return { date, teams, host: this.grounds.hostOf(result), elevens };
  }

  learn(result: Result): void {
    const meeting = this.meetingOf(result);
    const features = this.#features(meeting);
    result.teams.forEach((team, side) => {
      this.#elo.ratings.set(team, this.rating(team, result.date));
      const ids = meeting.elevens?.[side];
      if (ids) this.#lastElevens.set(team, { ids, day: dayNumber(result.date) });
    });
    this.examples.push({ ...features, result });
    this.grounds.learn(result);
    if (result.match) this.#players.learn(result.match);
    if (result.outcome === "no result") return;
    this.#elo.update(...result.teams, performance(result), K, HOME_POINTS * features.team[1]);
  }

  /** Fits the coefficients to what has been learnt. Ratings and records are always current. */
  fit(): void {
    const since = dayNumber(this.examples.at(-1)?.result.date ?? "") - TRAINING_DAYS;
    const decided = this.examples
      .filter(({ result }) => result.outcome === "win" && dayNumber(result.date) > since);
    const named = decided.filter(({ withElevens }) => withElevens);
    this.#teamFit = fitBothWays(decided, "team");
    this.#elevensFit = named.length < LEAST_WITH_ELEVENS ? null : fitBothWays(named, "withElevens");
  }

  /** The first side's chance in a match that someone wins. `useElevens` is for comparisons. */
  chance(meeting: Meeting, useElevens = true): number {
    const { team, withElevens } = this.#features(meeting);
    return useElevens && withElevens && this.#elevensFit
      ? predictLogistic(this.#elevensFit, withElevens)
      : predictLogistic(this.#teamFit, team);
  }
}
