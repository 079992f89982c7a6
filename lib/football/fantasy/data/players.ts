import { NameIndex } from "../../../names/name_index.ts";
import type { FantasySeason, Player } from "./model.ts";

/** Finds a season's player by his element or a name. One that fits nobody, or several, throws. */
export function playerFinder(
  season: FantasySeason,
  onNotice: (message: string) => void,
): (typed: string | number) => Player {
  const { players, clubs, gameweeks } = season;
  const named = [...players.values()]
    .map((player) => ({
      player,
      id: player.element,
      name: player.name,
      aliases: [player.fullName],
    }));
  let index: NameIndex<typeof named[number]> | undefined;
  const describe = ({ player: { element, fullName, position } }: typeof named[number]) => {
    const club = clubs.get(gameweeks.at(-1)!.listings.get(element)?.club ?? 0);
    return `${fullName} (${club ? `${club.shortName} ` : ""}${position}, element ${element})`;
  };
  return (typed) =>
    players.get(Number(typed)) ??
      (index ??= new NameIndex(named, "player", { onNotice, describe })).get(typed).player;
}
