/** One name for each team, however its files and seasons call it. */
import { pairNames } from "../../names/across_sources.ts";
import type { Named, NameOptions } from "../../names/name_index.ts";
import { nameKey } from "../../names/vocabulary.ts";
import { franchiseOf } from "../franchises.ts";
import type { GameFile, TeamRef } from "./listing.ts";

/** Other leagues have their Kings and their Boston too, but not in most of their games. */
const NBA_SHARE = 0.6;

const KNOWN_NAMES = "NBA codes, nicknames and former names stand for today's franchises.";

/** A team's name on a date, in a file that is or is not the NBA's. */
export type TeamNamer = (team: TeamRef, date: string, nba: boolean) => string;

/** Whether a file's games are the NBA's. */
export function isNba({ listings }: GameFile): boolean {
  if (listings.every(({ league }) => league && !/^nba\b/i.test(league))) return false;
  const known = listings.filter(({ home, away, date }) =>
    [home, away].every(({ id, name }) => franchiseOf(name || id, date))
  );
  return known.length >= NBA_SHARE * listings.length;
}

/** An id goes by its name in the teams file, or else its latest, and so do its other names. */
function latestNames(files: GameFile[], entries: TeamRef[]): (team: TeamRef) => string {
  const listed = files.flatMap(({ listings }) => listings)
    .sort((a, b) => Number(a.date > b.date) - Number(a.date < b.date))
    .flatMap(({ home, away }) => [home, away]);
  const all = [...listed, ...entries].filter(({ name }) => name);
  const byId = new Map(all.filter(({ id }) => id).map(({ id, name }) => [id, name]));
  const spellings = [...new Map(all.map((team) => [`${team.id} ${team.name}`, team])).values()]
    .sort((a, b) => Number(a.id !== "") - Number(b.id !== ""));
  const byKey = new Map(spellings.map(({ id, name }) => [nameKey(name), byId.get(id) ?? name]));
  const byName = new Map(spellings.map(({ name }) => [name, byKey.get(nameKey(name))]));
  return ({ id, name }) => byId.get(id) ?? byName.get(name) ?? id;
}

/** Each name's team, pairing one file's names at a time with those of the files before it. */
function pairedNames(files: Set<string>[], options: NameOptions): Map<string, Named> {
  const teams = new Map<string, Named>();
  for (const names of files) {
    const known = [...new Set(teams.values())];
    const own = [...names].map((name) => teams.get(name) ?? { name });
    // Any file that has both names, a later one too, shows them to be two.
    const apart = [...pairNames(own, known)]
      .filter(([a, b]) => a !== b && files.some((file) => file.has(a.name) && file.has(b.name)));
    const aliases = {
      ...options.aliases,
      ...Object.fromEntries(apart.map(([a]) => [a.name, a.name])),
    };
    const pairs = pairNames(own, known, { ...options, aliases });
    for (const team of own) teams.set(team.name, pairs.get(team) ?? team);
  }
  return teams;
}

/** Names teams by their ids, by the NBA's franchises, and else by their names in the other files. */
export function teamNamer(files: GameFile[], entries: TeamRef[], options: NameOptions): TeamNamer {
  const latest = latestNames(files, entries);
  const lists = files.filter((file) => !isNba(file))
    .map(({ listings }) => new Set(listings.flatMap(({ home, away }) => [home, away].map(latest))));
  const known = pairedNames(lists, options);
  const told = new Set<string>();
  return (team, date, nba) => {
    const own = latest(team);
    const franchise = nba && franchiseOf(team.name || own, date);
    // The NBA's id settles a franchise, unless a teams file gives it to some other team.
    const byId = nba && (franchise || team.name) && /^\d+$/.test(team.id) &&
      franchiseOf(team.id, date);
    const name = byId || franchise || own;
    // A code or a nickname of the NBA's is no guess, and a file may have sixty.
    const notice = franchise === name ? KNOWN_NAMES : `Took "${team.name}" for ${name}.`;
    if (team.name && !told.has(team.name + name) && nameKey(team.name) !== nameKey(name)) {
      options.onNotice?.(notice);
    }
    told.add(team.name + name);
    return nba ? name : known.get(name)!.name;
  };
}
