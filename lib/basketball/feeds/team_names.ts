/** One name for each team, however its files and seasons call it. */
import { columnKey } from "../../io/tables/csv.ts";
import { franchiseOf } from "../franchises.ts";
import type { GameFile } from "./files.ts";
import type { TeamEntry } from "./kaggle.ts";
import type { TeamRef } from "./listing.ts";

/** Other leagues have their Kings and their Boston too, but not in most of their games. */
const NBA_SHARE = 0.6;

/** Whether a file's games are the NBA's. */
export function isNba({ listings }: GameFile): boolean {
  const known = listings.filter(({ home, away, date }) =>
    [home, away].every(({ id, name }) => franchiseOf(name || id, date))
  );
  return known.length >= NBA_SHARE * listings.length;
}

/** Gives a team's name on a date, in a file that is or is not the NBA's. */
export type TeamNamer = (team: TeamRef, date: string, nba: boolean) => string;

/** An id goes by its name in the teams file, or else its latest, and so do its other names. */
export function teamNamer(files: GameFile[], entries: TeamEntry[]): TeamNamer {
  const named = files.flatMap(({ listings }) => listings)
    .filter(({ home, away }) => home.name || away.name)
    .sort((a, b) => Number(a.date > b.date) - Number(a.date < b.date))
    .flatMap(({ home, away }) => [home, away]);
  const all = [...named, ...entries].filter(({ name }) => name);
  const byId = new Map(all.filter(({ id }) => id).map(({ id, name }) => [id, name]));
  const aliases = entries.flatMap(({ id, aliases }) => aliases.map((name) => ({ id, name })));
  const spellings = new Map([...aliases, ...all].map((team) => [`${team.id} ${team.name}`, team]));
  const byName = new Map(
    [...spellings.values()].sort((a, b) => Number(a.id !== "") - Number(b.id !== ""))
      .map(({ id, name }) => [columnKey(name) || name, byId.get(id) ?? name]),
  );
  const ownName = ({ id, name }: TeamRef): string =>
    byId.get(id) ?? byName.get(columnKey(name) || name) ?? id;
  return (team, date, nba) => {
    if (!nba) return ownName(team);
    const stated = team.name || ownName(team);
    const franchise = franchiseOf(stated, date);
    // The NBA's id settles a franchise, unless a teams file gives it to some other team.
    if (!franchise && !team.name) return stated;
    return (/^\d+$/.test(team.id) && franchiseOf(team.id, date)) || franchise || ownName(team);
  };
}
