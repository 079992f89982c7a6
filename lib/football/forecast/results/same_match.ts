/** Tells a match that two sources both have from a second meeting of the same clubs. */
import type { Club, Meeting } from "../league.ts";
import type { DatedRow } from "./read.ts";

/** Sources disagree on the day of a late, suspended or moved match. */
const DAYS = { late: 1, broughtForward: 3, moved: 20 };

function mayBe(row: DatedRow, known: Meeting): boolean {
  const later = known.day - row.day;
  if (Math.abs(later) <= DAYS.late) return true;
  if (Math.abs(later) > DAYS.moved) return false;
  if (row.goals && known.goals) return row.goals.join() === known.goals.join();
  return row.goals ? later <= DAYS.broughtForward : later >= -DAYS.broughtForward;
}

/** The `known` match that each row is, if any. None is taken twice, and the nearest go first. */
export function sameMatches<Known extends Meeting>(
  rows: readonly DatedRow[],
  clubs: ReadonlyMap<string, Club>,
  known: readonly Known[],
): Map<DatedRow, Known> {
  const byClubs = Map.groupBy(known, ({ clubs }) => `${clubs[0].id} ${clubs[1].id}`);
  const fits = rows.flatMap((row) =>
    (byClubs.get(row.names.map((name) => clubs.get(name)?.id).join(" ")) ?? [])
      .filter((one) => mayBe(row, one))
      .map((one) => ({ row, one, apart: Math.abs(one.day - row.day) }))
  );
  const [found, taken] = [new Map<DatedRow, Known>(), new Set<Known>()];
  for (const { row, one } of fits.sort((a, b) => a.apart - b.apart)) {
    if (found.has(row) || taken.has(one)) continue;
    found.set(row, one);
    taken.add(one);
  }
  return found;
}
