/** The actions that a pitch chart draws. */
import { LENGTH, WIDTH } from "../../football/model/pitch.ts";
import type { SeasonData, SeasonMatch } from "../../football/season_data.ts";
import { games, type Play } from "../../football/stats/play/plays.ts";
import type { Subject } from "../../football/stats/subjects.ts";

/** Those of a player's or a team's plays in these matches that are wanted. */
export function subjectPlays(
  data: SeasonData,
  { kind, id }: Subject,
  matches: readonly SeasonMatch[],
  isWanted: (play: Play) => boolean,
): Play[] {
  return games(data, matches)
    .flatMap(({ plays }) => plays.filter((play) => play.action[kind] === id && isWanted(play)))
    .toArray();
}

/** Channels for where a play began, and for an arrow from there, in the pitch's places. */
export const START = {
  x: ({ action }: Play): number => 100 * action.x / LENGTH,
  y: ({ action }: Play): number => 100 * action.y / WIDTH,
};
export const PATH = {
  x1: START.x,
  y1: START.y,
  x2: ({ action }: Play): number => 100 * action.endX / LENGTH,
  y2: ({ action }: Play): number => 100 * action.endY / WIDTH,
};
