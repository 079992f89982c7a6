/** Cuts files of results into single seasons of single leagues. */
import { dayNumber } from "../../io/tables/dates.ts";
import { fold } from "../../io/bytes/text.ts";
import type { ResultRow } from "./football_data.ts";
import { pointsOf, SHORTEST_SUMMER } from "./league.ts";

export interface DatedRow extends ResultRow {
  day: number;
}

/** One season of one league, as one file has it. */
export interface FileSeason {
  source: string;
  division: string;
  first: number;
  last: number;
  /** In order of day, with one spelling for each name whatever its case and accents. */
  rows: DatedRow[];
  /** Each club's rows. */
  names: Map<string, DatedRow[]>;
}

/** How many matches after a break tell whether the season goes on. */
const LOOK_AHEAD = 10;

/** After a winter break, the same clubs play the pairings that are left; after a summer, not so. */
function startsAnew(season: readonly DatedRow[], next: readonly DatedRow[]): boolean {
  if (next[0].day - season.at(-1)!.day < SHORTEST_SUMMER) return false;
  const pairings = new Set(season.map(({ names }) => names.join("\n")));
  const clubs = new Set(season.flatMap(({ names }) => names));
  return next.some(({ names }) =>
    pairings.has(names.join("\n")) || names.some((name) => !clubs.has(name))
  );
}

function seasonOf(rows: DatedRow[]): FileSeason {
  const names = new Map<string, DatedRow[]>();
  for (const row of rows) {
    for (const name of row.names) names.set(name, [...names.get(name) ?? [], row]);
  }
  const [{ source, division, day }] = rows;
  return { source, division, first: day, last: rows.at(-1)!.day, rows, names };
}

export function fileSeasons(file: readonly ResultRow[]): FileSeason[] {
  const spellings = new Map<string, string>();
  const spelt = (name: string) =>
    spellings.get(fold(name)) ?? spellings.set(fold(name), name).get(fold(name))!;
  const dated = file.map((row): DatedRow => (
    { ...row, day: dayNumber(row.date), names: [spelt(row.names[0]), spelt(row.names[1])] }
  )).sort((a, b) => a.day - b.day);
  return [...Map.groupBy(dated, ({ division }) => fold(division)).values()].flatMap((rows) => {
    const seasons = [[rows[0]]];
    for (let i = 1; i < rows.length; i++) {
      if (startsAnew(seasons.at(-1)!, rows.slice(i, i + LOOK_AHEAD))) seasons.push([]);
      seasons.at(-1)!.push(rows[i]);
    }
    return seasons.map(seasonOf);
  });
}

/** The names from first place to last, or null unless nearly a double round robin was played. */
export function finalOrder({ names, rows }: FileSeason): string[] | null {
  if (rows.filter(({ goals }) => goals).length < 0.9 * names.size * (names.size - 1)) return null;
  const points = new Map([...names].map(([name, own]) => [
    name,
    own.reduce((sum, { goals, names }) => {
      const side = names.indexOf(name);
      return sum + (goals ? pointsOf(goals[side], goals[1 - side]) : 0);
    }, 0),
  ]));
  return [...names.keys()].sort((a, b) => points.get(b)! - points.get(a)!);
}
