/** Cuts files of results into single seasons of single leagues. */
import { isoDate } from "../../../io/tables/dates.ts";
import { fold } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { aliasFor, type NameOptions } from "../../../names/name_index.ts";
import { nameKey } from "../../../names/vocabulary.ts";
import { SHORTEST_SUMMER } from "../league.ts";
import type { DatedRow } from "./read.ts";

/** One season of one league, as one file has it. A list of internationals is one long season. */
export interface FileSeason {
  source: string;
  division: string;
  /** The file's own name for the season, if it has one. */
  label?: string;
  international: boolean;
  /** Whether it has any result, or only fixtures. */
  played: boolean;
  first: number;
  last: number;
  /** In order of day, with one spelling for each name whatever its case and accents. */
  rows: DatedRow[];
  /** Each club's rows. */
  names: Map<string, DatedRow[]>;
}

/** How many matches after a break tell whether the season goes on. */
const LOOK_AHEAD = 10;
/** A break no longer than this, so few days into a season, is a winter's. */
const WINTER = { longest: 100, latest: 170 };

/** After a winter break, the same clubs play the pairings that are left; after a summer, not so. */
function startsAnew(season: readonly DatedRow[], next: readonly DatedRow[]): boolean {
  const [first, last] = [season[0].day, season.at(-1)!.day];
  if (next[0].day - last < SHORTEST_SUMMER) return false;
  const clubs = new Set(season.flatMap(({ names }) => names));
  if (next.some(({ names }) => names.some((name) => !clubs.has(name)))) return true;
  // Where clubs meet four times, the pairings come round again within a season.
  if (next[0].day - last <= WINTER.longest && last - first <= WINTER.latest) return false;
  const pairings = new Set(season.map(({ names }) => names.join("\n")));
  return next.some(({ names }) => pairings.has(names.join("\n")));
}

function toSeason(rows: DatedRow[]): FileSeason {
  const names = new Map<string, DatedRow[]>();
  for (const row of rows) {
    for (const name of row.names) (names.get(name) ?? names.set(name, []).get(name)!).push(row);
  }
  const [{ source, division, day, season, particulars }] = rows;
  return {
    ...{ source, division, label: season, first: day, last: rows.at(-1)!.day, rows, names },
    international: particulars.tournament !== undefined,
    played: rows.some(({ goals }) => goals),
  };
}

/** A file's one spelling of a name. An alias may turn one of its names into another of them. */
function speller(file: readonly DatedRow[], options: NameOptions): (name: string) => string {
  const names = [...new Set(file.flatMap(({ names }) => names))];
  const first = new Map(names.toReversed().map((name) => [nameKey(name), name]));
  const spellings = new Map(names.map((name) => {
    const alias = aliasFor(name, options);
    // Two aliases that swap names are meant for another source's clubs.
    const swapped = alias && nameKey(aliasFor(alias, options) ?? "") === nameKey(name);
    const own = alias && !swapped && first.get(nameKey(alias));
    return [name, own || first.get(nameKey(name))!];
  }));
  return (name) => spellings.get(name)!;
}

function cut(rows: DatedRow[]): DatedRow[][] {
  if (rows[0].particulars.tournament) return [rows];
  if (rows.every(({ season }) => season)) return [...Map.groupBy(rows, (r) => r.season).values()];
  const seasons = [[rows[0]]];
  for (let i = 1; i < rows.length; i++) {
    if (startsAnew(seasons.at(-1)!, rows.slice(i, i + LOOK_AHEAD))) seasons.push([]);
    seasons.at(-1)!.push(rows[i]);
  }
  return seasons;
}

function seasonsIn(file: readonly DatedRow[], options: NameOptions): FileSeason[] {
  const spelt = speller(file, options);
  const met = file.find(({ names }) => spelt(names[0]) === spelt(names[1]));
  if (met) {
    const cause = `${met.names.join(" and ")} meet here, so they are not one club`;
    throw new DugoutError(`${met.source}, ${met.place}: ${cause}.`);
  }
  const sorted = file
    .map((row): DatedRow => ({ ...row, names: [spelt(row.names[0]), spelt(row.names[1])] }))
    .sort((a, b) => a.day - b.day);
  return [...Map.groupBy(sorted, ({ division }) => fold(division)).values()].flatMap(cut)
    .map(toSeason);
}

export function fileSeasons(files: readonly DatedRow[][], options: NameOptions): FileSeason[] {
  return files.flatMap((file) => seasonsIn(file, options));
}

/** The seasons of a competition, by its code, or that began in a season's first year. */
export function chooseFileSeasons(
  all: FileSeason[],
  { competition, season }: { competition?: string; season?: string },
): FileSeason[] {
  const year = ({ first }: FileSeason) => isoDate(first).slice(0, 4);
  const chosen = all.filter((one) =>
    (!competition || nameKey(competition) === nameKey(one.division)) &&
    (!season || year(one).endsWith(/^\d{2,4}/.exec(season)?.[0] ?? season))
  );
  if (chosen.length > 0 || all.length === 0) return chosen;
  const list = (part: (one: FileSeason) => string) => [...new Set(all.map(part))].sort().join(", ");
  throw new DugoutError(
    `No results of ${[competition, season].join(" ").trim()}. ` +
      `They are of ${list(({ division }) => division)}, in seasons that began in ${list(year)}.`,
  );
}
