/** Picks the matches of the competitions and seasons that were asked for. */
import { DugoutError } from "../../../io/errors.ts";
import { nameKey } from "../../../names/vocabulary.ts";
import type { ReadOptions } from "../provider.ts";
import type { Header, SourceId } from "./records.ts";

export type Wanted = Pick<ReadOptions, "competitions" | "seasons">;

/** `2022/2023`, `2022-23` and `2022/23` are one season. */
const key = (name: SourceId) => nameKey(String(name).replace(/^(\d{4})\D\d\d(\d\d)$/, "$1/$2"));

function isAmong(wanted: readonly string[] | undefined, ...names: (SourceId | null)[]): boolean {
  return !wanted?.length ||
    wanted.some((one) => names.some((name) => name !== null && key(name) === key(one)));
}

export function isWanted(match: Header, { competitions, seasons }: Wanted): boolean {
  return isAmong(competitions, match.competition, match.competitionName) &&
    isAmong(seasons, match.season, match.seasonName);
}

/** `Premier League 2022/23`. */
export function describeEdition(match: Header): string {
  const competition = match.competitionName ?? match.competition ?? "no named competition";
  return `${competition} ${match.seasonName ?? match.season ?? ""}`.trim();
}

/** The error for files in which no match was wanted. */
export function noneWanted(
  { competitions = [], seasons = [] }: Wanted,
  held: Iterable<string>,
): Error {
  const names = [...competitions, ...seasons].map((name) => `"${name}"`).join(", ");
  return new DugoutError(
    `No match is of ${names}. The files hold: ${[...held].sort().join(", ")}.`,
  );
}
