/** What the service has stored, for training and for scoring. */
import { dayNumber, isoDate } from "../../../io/tables/dates.ts";
import { DugoutError } from "../../../io/errors.ts";
import { ballOrder, type Play } from "../ball.ts";
import { ASSUMED_CLOCK, HORIZON_SECONDS, minutesOfPlay } from "../clock.ts";
import { type Judged, scoreMinutes, type WicketScores } from "../scores.ts";
import type { Prediction } from "./format.ts";
import { standingBalls } from "./live_match.ts";
import { type Entry, readMatches } from "./log.ts";

/** Without time stamps, a long match is taken to have gone the distance. */
const LONG_MATCH_DAYS = 5;

function playFrom(entries: Entry[]): Play {
  const balls = standingBalls(entries);
  const stamped = balls.flatMap(({ time }) => time?.slice(0, 10) ?? []).sort();
  const first = balls.find(({ date }) => date)?.date ?? stamped[0] ??
    entries[0].received.slice(0, 10);
  const { match: id, format = "test" } = balls[0];
  const days = format === "test" || format === "mdm" ? LONG_MATCH_DAYS : 1;
  const end = stamped.at(-1) ?? isoDate(dayNumber(first) + days - 1);
  return { id, format, first, last: end > first ? end : first, people: [], balls: () => balls };
}

/** The stored matches, with their corrections and late balls in place. */
export function storedPlays(folder: string): Play[] {
  return readMatches(folder, playFrom);
}

/** Each minute of a match with the prediction that then stood, or null if it is too soon to say. */
function judge(entries: Entry[], balls: ReturnType<Play["balls"]>, now: Date): (Judged | null)[] {
  const made = new Map(entries.map(({ prediction }) => [ballOrder(prediction), prediction]));
  let last: Prediction | undefined;
  // A ball that came late had no prediction of its own, so the one before it still stood.
  const standing = balls.map((ball) => last = made.get(ballOrder(ball)) ?? last);
  const live = +now - Date.parse(entries.at(-1)!.received) < 1000 * HORIZON_SECONDS;
  return minutesOfPlay(balls).flatMap(({ index, outcome, open }) => {
    if (standing[index]?.innings !== balls[index].innings) return [];
    const { probability, types, alert } = standing[index];
    return live && open ? null : { probability, types, alert, outcome };
  });
}

export interface StoredScores extends WicketScores {
  matches: number;
  minutes: number;
  /** Minutes whose next five are not over yet. */
  pending: number;
  notes: string[];
}

function notesOn(entries: Entry[], { first }: Play): string[] {
  const any = (holds: (prediction: Prediction) => boolean): boolean =>
    entries.some(({ prediction }) => holds(prediction));
  return [
    any(({ clock }) => clock === "assumed") && ASSUMED_CLOCK,
    any(({ model }) => model.synthetic) &&
    "Some predictions are by a model of the synthetic sample.",
    any(({ model }) => first <= model.trained_to) &&
    "Some matches are no later than the model's training data, so the scores may flatter.",
  ].filter((note) => note !== false);
}

/** Scores the predictions as they were given, against the balls as they now stand. */
export function scoreStored(folder: string, match?: string, now = new Date()): StoredScores {
  const matches = readMatches(folder, (entries) => {
    if (match !== undefined && entries[0].ball.match !== match) return [];
    const play = playFrom(entries);
    return [{ minutes: judge(entries, play.balls(), now), notes: notesOn(entries, play) }];
  }).flat();
  const all = matches.flatMap(({ minutes }) => minutes);
  const minutes = all.filter((minute) => minute !== null);
  if (minutes.length === 0) {
    const which = match === undefined ? "" : ` of match ${match}`;
    const why = all.length > 0 ? " yet: their five minutes are not over" : "";
    throw new DugoutError(`The store ${folder} has no predictions${which} to score${why}.`);
  }
  return {
    matches: matches.length,
    minutes: minutes.length,
    pending: all.length - minutes.length,
    ...scoreMinutes(minutes),
    notes: [...new Set(matches.flatMap(({ notes }) => notes))],
  };
}
