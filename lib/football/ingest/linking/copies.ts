/** Finds the matches that a store has twice. */
import type { Sheet } from "../../model/match.ts";
import type { StoreReader } from "../../store/reader.ts";
import { asTwins, onSameDay, type Twins } from "./twins.ts";

/**
 * Each spare copy's id, with that of the copy to keep: a whole one, and then the one that has more
 * of its season around it, so that no league table loses a match.
 */
export function spareCopies(
  store: StoreReader,
  sheets: readonly Sheet[],
  twins: readonly Twins[],
): Map<number, number> {
  const edition = ({ provider, competition, season }: Sheet) =>
    [provider, competition, season].join();
  const editions = Map.groupBy(sheets, edition);
  const size = (sheet: Sheet) => editions.get(edition(sheet))!.length;
  const better = (a: Sheet, b: Sheet) =>
    Number(store.isRated(b.id)) - Number(store.isRated(a.id)) || size(b) - size(a) || a.id - b.id;
  const proven = new Set(
    twins.flatMap(({ sheets: [a, b] }) => [`${a.id} ${b.id}`, `${b.id} ${a.id}`]),
  );
  const areOne = (a: Sheet, b: Sheet): boolean => {
    if (a.provider !== b.provider) return onSameDay(a, b) || proven.has(`${a.id} ${b.id}`);
    // One provider has a match twice only where a file gave no id, and one was made up.
    return a.kickoff === b.kickoff && (a.sourceId ?? b.sourceId) !== undefined &&
      asTwins([a, b], (id) => store.events(id)) !== undefined;
  };
  const spare = new Map<number, number>();
  for (
    const meetings of Map.groupBy(sheets, ({ home, away }) => [home.id, away.id].sort().join())
      .values()
  ) {
    const kept: Sheet[] = [];
    for (const sheet of meetings.sort(better)) {
      const copy = kept.find((other) => areOne(sheet, other));
      if (copy) spare.set(sheet.id, copy.id);
      else kept.push(sheet);
    }
  }
  return spare;
}
