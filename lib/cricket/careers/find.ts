/** Finds a player by id or name, and never guesses between two. */
import { type IndexOptions, NameError, NameIndex } from "../../names/name_index.ts";
import { PLAIN } from "../../names/vocabulary.ts";
import type { Player } from "./roster.ts";

const MOST_LISTED = 12;

function describe({ name, id, teams, matches }: Player): string {
  const years = matches.length > 0 &&
    `${matches[0].date.slice(0, 4)}-${matches.at(-1)!.date.slice(0, 4)}`;
  const notes = [id !== name && `id ${id}`, teams[0], years].filter(Boolean);
  return notes.length > 0 ? `${name} (${notes.join(", ")})` : name;
}

function mostPlayedFirst(players: Player[]): Player[] {
  return players.toSorted((a, b) => b.matches.length - a.matches.length);
}

/** The player who needs no naming: the only one, or the only one who has a file to himself. */
export function evidentPlayer(players: Player[]): Player {
  const filed = players.filter(({ file }) => file !== null);
  const chosen = mostPlayedFirst(filed.length > 0 ? filed : players);
  if (chosen.length === 1) return chosen[0];
  const all = chosen.map(describe);
  throw new NameError(
    `The data holds ${players.length} players; choose one by name or id, such as:\n  ` +
      all.slice(0, MOST_LISTED).join("\n  "),
    all,
  );
}

/** The player with this registry id, Statsguru id or name. */
export function findPlayer(
  players: Player[],
  asked: string,
  options: IndexOptions<Player>,
): Player {
  const byId = players.filter(({ ids }) => ids.includes(asked));
  if (byId.length === 1) return byId[0];
  const named = mostPlayedFirst(players)
    .map((player) => ({
      ...player,
      aliases: [...player.names, player.file?.replaceAll("_", " ") ?? ""],
    }));
  const index = new NameIndex<Player>(named, "player", { ...options, describe });
  const { found, candidates } = index.find(asked);
  // A list that does not say whose it is goes by its file's name, or if alone, by the user's word.
  const lists = players.filter(({ names, ids, name }) =>
    names.length === 0 &&
    (players.length + ids.length === 1 || PLAIN.read(asked).words.includes(PLAIN.read(name).key))
  );
  if (found || candidates.length > 0 || lists.length !== 1) return index.get(asked);
  options.onNotice?.(`Took the list "${lists[0].name}" for ${asked}'s.`);
  return { ...lists[0], name: asked };
}
