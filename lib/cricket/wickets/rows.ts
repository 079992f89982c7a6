/** Matches as rows, one for each minute of play. */
import { walkForward } from "../../stats/walk_forward.ts";
import type { Ball, Play, WicketType } from "./ball.ts";
import { minutesOfPlay } from "./clock.ts";
import { wicketFeatures } from "./features.ts";
import type { Records } from "./records.ts";
import { MatchState } from "./state.ts";

export interface Row {
  /** The latest ball, as a place in the match's balls. */
  index: number;
  features: number[];
  outcome: WicketType | null;
}

/** A row for every `stride`th minute of a match. */
export function minuteRows(balls: readonly Ball[], records: Records, stride = 1): Row[] {
  const state = new MatchState(records);
  let next = 0;
  return minutesOfPlay(balls).filter((_, i) => i % stride === 0).map(({ index, outcome }) => {
    while (next <= index) state.add(balls[next++]);
    return { index, features: wicketFeatures(state), outcome };
  });
}

/**
 * The matches by first day. When one is given, `records` holds just those that had ended before
 * that day; at the end it holds them all.
 */
export function* walk(
  plays: readonly Play[],
  records: Records,
): Generator<{ play: Play; balls: Ball[] }> {
  const underWay = new Map<Play, Ball[]>();
  const learn = (play: Play): void => {
    records.add(play.people, underWay.get(play)!);
    underWay.delete(play);
  };
  for (const [, day] of walkForward(plays, ({ first, last }) => [first, last], learn)) {
    for (const play of day) yield { play, balls: underWay.set(play, play.balls()).get(play)! };
  }
}
