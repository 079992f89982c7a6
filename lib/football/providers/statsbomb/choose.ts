import { DugoutError } from "../../../io/errors.ts";
import { fold } from "../../../io/bytes/text.ts";

/** One season of one competition, under StatsBomb's own ids. */
export interface Edition {
  competition_id: number;
  competition_name: string | null;
  season_id: number;
  season_name: string | null;
  competition_international?: boolean | null;
}

type Level = "competition" | "season";

/** `2014/2015`, `2014-15` and `2014/15` are one season; `la_liga` is La Liga. */
function keyOf(name: string): string {
  return fold(name).replace(/[\s_/-]+/g, " ").replace(/^(\d{4}) \d\d(\d\d)$/, "$1 $2");
}

/** Whether `wanted` is the id or the name of the edition's competition, or of its season. */
function isCalled(edition: Edition, level: Level, wanted: string): boolean {
  const names = [String(edition[`${level}_id`]), edition[`${level}_name`]];
  return names.some((name) => name !== null && keyOf(name) === keyOf(wanted));
}

/** The competitions or seasons as messages list them: `La Liga (11)`. */
export function namesIn(editions: readonly Edition[], level: Level): string[] {
  const names = editions.map(({ [`${level}_id` as const]: id, [`${level}_name` as const]: name }) =>
    name === null ? String(id) : `${name} (${id})`
  );
  return [...new Set(names)].sort();
}

/** The editions that go by one of the names, or all if none is given. */
export function called<T extends Edition>(
  editions: readonly T[],
  level: Level,
  wanted: readonly string[] = [],
): T[] {
  return editions.filter((edition) =>
    wanted.length === 0 || wanted.some((name) => isCalled(edition, level, name))
  );
}

/** `called`, but a name that fits nothing is an error. */
export function choose<T extends Edition>(
  editions: readonly T[],
  level: Level,
  wanted: readonly string[] = [],
): T[] {
  const missing = wanted.find((name) => called(editions, level, [name]).length === 0);
  if (missing === undefined) return called(editions, level, wanted);
  const found = namesIn(editions, level).join(", ") || "none";
  throw new DugoutError(`No ${level} "${missing}" in StatsBomb's files. To choose from: ${found}.`);
}
