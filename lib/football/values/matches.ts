/** A season's matches as actions, read from the store a few at a time. */
import { DugoutError } from "../../io/errors.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import type { StoreReader } from "../store/reader.ts";
import { type Action, actionsOf } from "./actions.ts";
import { addDefensiveImpact, type MatchValues } from "./defensive_impact.ts";
import { matchPairs } from "./pairs.ts";
import { matchOutings } from "./players.ts";
import type { ValuedAction } from "./vaep.ts";

export interface ValuedMatch {
  match: SeasonMatch;
  valued: ValuedAction[];
}

const MATCHES_PER_READ = 20;

/** Values line up with actions row by row, so they must never be set beside a later state's events. */
export function requireUnchanged(data: SeasonData, reader: StoreReader): void {
  if (reader.state().revision === data.revision) return;
  throw new DugoutError(
    `The store${data.store.folder ? ` in ${data.store.folder}` : ""} has changed since it was ` +
      "opened. When the ingest has ended, try again.",
  );
}

/** Reads something of each match, from the store as it was when `data` was opened. */
export function* readEach<T>(
  data: SeasonData,
  matches: readonly SeasonMatch[],
  read: (reader: StoreReader, match: SeasonMatch) => T,
): Generator<T> {
  for (let from = 0; from < matches.length; from += MATCHES_PER_READ) {
    yield* data.store.read((reader) => {
      requireUnchanged(data, reader);
      return matches.slice(from, from + MATCHES_PER_READ).map((match) => read(reader, match));
    });
  }
}

export function actionsByMatch(
  data: SeasonData,
  matches: readonly SeasonMatch[],
): IteratorObject<{ match: SeasonMatch; actions: Action[] }> {
  return readEach(data, matches, (reader, match) => ({ match, events: reader.events(match.id) }))
    .map((one) => ({ match: one.match, actions: actionsOf(one) }));
}

/** The players and pairs of each match. */
export function matchValues(data: SeasonData, matches: Iterable<ValuedMatch>): MatchValues[] {
  const all = Array.from(matches, ({ match: { sheet }, valued }) => {
    const outings = matchOutings(sheet, valued);
    return { sheet, outings, pairs: matchPairs(outings, valued) };
  });
  addDefensiveImpact(all, (player) => data.player(player).role);
  return all;
}
