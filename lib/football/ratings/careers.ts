import { dayNumber } from "../../io/tables/dates.ts";
import { NO_PLAYER } from "../model/ids.ts";
import { addTally, emptyTally, type Tally } from "./metrics.ts";
import type { Scorer, Scorers } from "./scorers.ts";
import type { Appearance } from "./summary.ts";

/** A rated match, as the fold over the season takes it. */
export interface RatedMatch {
  id: number;
  kickoff: string;
  appearances: Appearance[];
  scorers?: Scorers;
}

/** A player's appearances, pooled, and their rating after each. */
export interface Career {
  minutes: number;
  goals: number;
  tally: Tally;
  /** Per appearance, in kick-off order: the side, the day (from 1970) and the rating after it. */
  teams: number[];
  days: number[];
  ratings: number[];
  /** The day and the performance of each appearance of an hour or more. */
  long: { days: number[]; performances: number[] };
}

export const FIRST_RATING = 0.5;
/** With fewer matches than this, a player is estimated from their cluster. */
export const REGULAR_MATCHES = 5;
const LONG_MINUTES = 60;

export function ratingOf(career: Career | undefined): number {
  return career?.ratings.at(-1) ?? FIRST_RATING;
}

export function isRegular(career: Career | undefined): career is Career {
  return career !== undefined && career.ratings.length >= REGULAR_MATCHES;
}

export interface Ratings {
  careers: Map<number, Career>;
  /** Per match and appearance, in the order given: the rating before and after it. */
  before: number[][];
  after: number[][];
  /** Goals by those whom a sheet does not put on the pitch. They count, with no appearance. */
  offSheet: Scorer[];
}

/** A player's goals, even if no sheet ever puts him on the pitch. */
export function goalsScored({ careers, offSheet }: Ratings, player: number): number {
  return careers.get(player)?.goals ??
    offSheet.reduce((sum, scorer) => sum + (scorer.player === player ? scorer.goals : 0), 0);
}

function scorersOffSheet({ scorers, appearances }: RatedMatch): Scorer[] {
  return scorers?.goals.filter(({ player }) =>
    player !== NO_PLAYER && !appearances.some((part) => part.player === player)
  ) ?? [];
}

function emptyCareer(): Career {
  const long = { days: [], performances: [] };
  return { minutes: 0, goals: 0, tally: emptyTally(), teams: [], days: [], ratings: [], long };
}

/** Folds matches, which must be in kick-off order, into each player's rating. */
export function foldRatings(matches: readonly RatedMatch[]): Ratings {
  const offSheet = matches.flatMap(scorersOffSheet);
  const ratings: Ratings = { careers: new Map(), before: [], after: [], offSheet };
  for (const match of matches) {
    const day = dayNumber(match.kickoff);
    const before: number[] = [];
    const after: number[] = [];
    for (const { player, team, minutes, goals, performance, tally } of match.appearances) {
      let career = ratings.careers.get(player);
      const previous = ratingOf(career);
      const rating = (performance + previous) / 2;
      if (!career) {
        career = emptyCareer();
        ratings.careers.set(player, career);
      }
      career.minutes += minutes;
      career.goals += goals;
      addTally(career.tally, tally);
      career.teams.push(team);
      career.days.push(day);
      career.ratings.push(rating);
      if (minutes >= LONG_MINUTES) {
        career.long.days.push(day);
        career.long.performances.push(performance);
      }
      before.push(previous);
      after.push(rating);
    }
    ratings.before.push(before);
    ratings.after.push(after);
  }
  for (const { player, goals } of offSheet) {
    const career = ratings.careers.get(player);
    if (career) career.goals += goals;
  }
  return ratings;
}
