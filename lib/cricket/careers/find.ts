/** Finds a player by id or name, and never guesses between two. */
import { DugoutError } from "../../io/errors.ts";
import { NameIndex } from "../../names/name_index.ts";
import { fold } from "../../io/bytes/text.ts";
import type { Appearance } from "../figures.ts";
import type { Player } from "./roster.ts";

const MOST_LISTED = 12;

/** No player, or more than one, fits. */
export class PlayerError extends DugoutError {
  override name = "PlayerError";

  constructor(message: string, readonly candidates: string[] = [], readonly close: string[] = []) {
    super(message);
  }
}

function describe({ name, id, team, matches }: Player): string {
  const years = matches.length > 0 &&
    `${matches[0].date.slice(0, 4)}-${matches.at(-1)!.date.slice(0, 4)}`;
  const notes = [id !== name && `id ${id}`, team, years].filter(Boolean);
  return notes.length > 0 ? `${name} (${notes.join(", ")})` : name;
}

function several(what: string, players: Player[]): PlayerError {
  const all = players.toSorted((a, b) => b.matches.length - a.matches.length).map(describe);
  const more = all.length > MOST_LISTED ? `\n  and ${all.length - MOST_LISTED} more` : "";
  const list = all.slice(0, MOST_LISTED).join("\n  ");
  return new PlayerError(`${what}; choose one by name or id:\n  ${list}${more}`, all);
}

/** Whether `full`, as in "Lasith Malinga", may be `short`, as in "SL Malinga". */
function abbreviates(short: string, full: string): boolean {
  const [, initials, surname] = /^([A-Z]{1,7}) (.+)$/.exec(short) ?? [];
  if (!surname || !fold(full).endsWith(` ${fold(surname)}`)) return false;
  // Many go by a middle name, so any initial will do. "MS" in "MS Dhoni" is two of them.
  const given = full.replaceAll(".", " ").trim().split(/\s+/).slice(0, -surname.split(" ").length)
    .map((word) => fold(/^[A-Z]{2,4}$/.test(word) && /[a-z]/.test(full) ? word : word[0]));
  return new RegExp(given.join("").replace(/[^a-z]/g, "?").replace(/./g, "[$&].*"))
    .test(initials.toLowerCase());
}

/** The player who needs no naming: the only one, or the only one who has a file to himself. */
export function evidentPlayer(players: Player[]): Player {
  const filed = players.filter(({ file }) => file !== null);
  const chosen = filed.length > 0 ? filed : players;
  if (chosen.length === 1) return chosen[0];
  if (chosen.length === 0) throw new PlayerError("The data holds no players.");
  throw several(`The data holds ${players.length} players`, chosen);
}

/** Where a name fits several, and only one has a match that `counts`, it is he. */
export function findPlayer(
  players: Player[],
  query: string | number,
  counts: (match: Appearance) => boolean,
): Player {
  const asked = String(query).trim();
  const byId = players.filter(({ id, ids }) => id === asked || ids.includes(asked));
  if (byId.length === 1) return byId[0];
  const entries = players.map((player) => {
    const { name, names, file } = player;
    return {
      id: NaN,
      name,
      aliases: [...names, ...file ? [file.replaceAll("_", " ")] : []],
      player,
    };
  });
  const result = new NameIndex(entries, "player").find(asked);
  if (result.found !== null) return result.found.player;
  const fits = result.candidates.length > 0
    ? result.candidates.map(({ player }) => player)
    : players.filter(({ names, name }) =>
      names.some((own) => abbreviates(own, asked) || abbreviates(asked, own)) ||
      (names.length === 0 && fold(asked).split(" ").includes(fold(name)))
    );
  const played = fits.filter(({ matches }) => matches.some(counts));
  if (fits.length === 1 || played.length === 1) return played[0] ?? fits[0];
  if (fits.length > 1) throw several(`"${asked}" fits ${fits.length} players`, fits);
  // A lone list that does not say whose it is belongs to whoever the user says.
  if (players.length === 1 && players[0].names.length + players[0].ids.length === 0) {
    return { ...players[0], name: asked };
  }
  const close = result.close.map(({ player }) => describe(player));
  const hint = close.length > 0 ? ` Did you mean ${close.join(", ")}?` : "";
  throw new PlayerError(`No player "${asked}".${hint}`, [], close);
}
