/** A season's matches as actions, read from the store a few at a time. */
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { type Action, actionsOf } from "./actions.ts";

const MATCHES_PER_READ = 40;

/** The matches in lots, each few enough to hold the events of. */
export function* inLots(matches: readonly SeasonMatch[]): Generator<SeasonMatch[]> {
  for (let from = 0; from < matches.length; from += MATCHES_PER_READ) {
    yield matches.slice(from, from + MATCHES_PER_READ);
  }
}

export function* actionsByMatch(
  data: SeasonData,
  matches: readonly SeasonMatch[],
): Generator<{ match: SeasonMatch; actions: Action[] }> {
  for (const lot of inLots(matches)) {
    for (const [i, events] of data.events(lot).entries()) {
      yield { match: lot[i], actions: actionsOf({ events }) };
    }
  }
}

/** At most this many of the matches, evenly spread. */
export function spread(matches: readonly SeasonMatch[], most: number): readonly SeasonMatch[] {
  if (matches.length <= most) return matches;
  return Array.from({ length: most }, (_, i) => matches[Math.floor(i * matches.length / most)]);
}
