/** The players on sale at a deadline, and finding them by name. */
import { DugoutError, messageOf } from "../../../io/errors.ts";
import { NameIndex, type NameOptions } from "../../../names/name_index.ts";
import type { FantasySeason } from "../data/model.ts";
import { findGameweek } from "../data/seasons.ts";
import type { Member } from "../rules/squads.ts";

export interface Listed extends Member {
  fullName?: string;
  /** In tenths. */
  price: number;
}

/** Everyone in the game at a deadline, by element. */
export function market(season: FantasySeason, gameweek: number): Map<number, Listed> {
  const { listings } = findGameweek(season, gameweek);
  return new Map([...listings].map(([element, { club, price }]) => {
    const team = season.clubs.get(club)!.shortName;
    return [element, { ...season.players.get(element)!, team, price }];
  }));
}

/** Finds a player by element, by either of his names, or as `Johnson (TOT)`. */
export function listedFinder<Player extends Listed>(
  players: Iterable<Player>,
  options: NameOptions,
): (typed: string) => Player {
  const named = [...players].map((player) => {
    const { element: id, name, fullName = name, team } = player;
    return { id, name, aliases: [fullName, `${name} ${team}`, `${fullName} ${team}`], player };
  });
  const index = new NameIndex(named, "player", {
    ...options,
    describe: ({ id, name, player }) => `${name} (${player.team}, ${player.position}, id ${id})`,
  });
  return (typed) => index.get(typed).player;
}

/** What `find` makes of each item. An error lists all that fail, not just the first. */
export function findAll<Item, Found>(items: readonly Item[], find: (item: Item) => Found): Found[] {
  const faults: string[] = [];
  const found = items.flatMap((item) => {
    try {
      return [find(item)];
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      faults.push(messageOf(error));
      return [];
    }
  });
  if (faults.length > 0) throw new DugoutError(faults.slice(0, 20).join("\n"));
  return found;
}
