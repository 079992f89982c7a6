import type { Player } from "../model/roster.ts";
import type { SeasonData } from "../season_data.ts";
import { fold } from "../../io/bytes/text.ts";
import { familiarName } from "./familiar_names.ts";

/** A name of up to this many letters is short enough as it is. */
const SHORT_ENOUGH = 19;
/** What follows a first name and one of these is surely the surname: Virgil van Dijk. */
const SURNAME_PARTICLE = /^(van|von|der|den|ter|ten|la|le|De|Di|El|Al|Mac|Mc|St\.?)$/i;
/** Whoever has one of these may well go by a first name: Richarlison de Andrade. */
const IBERIAN_PARTICLE = /^(de|da|do|dos|das|del)$/;

/**
 * Shortens only what is safe. Nothing in "Divock Okoth Origi" or "Michy Batshuayi Tunga" tells
 * which word the player goes by, so such names stay whole.
 */
function shorten(name: string): string {
  const [first, ...rest] = name.split(" ");
  const plainSurname = rest.length > 0 &&
    rest.slice(0, -1).every((word) => SURNAME_PARTICLE.test(word) && !IBERIAN_PARTICLE.test(word));
  return name.length > SHORT_ENOUGH && plainSurname ? `${[...first][0]}. ${rest.join(" ")}` : name;
}

/** The words that the user asked by, spelt as the roster does: `aguero` gives `Agüero`. */
function asAsked(name: string, asked: string | number | undefined): string | null {
  if (typeof asked !== "string" || /^[\d\s]+$/.test(asked)) return null;
  const words = name.split(" ");
  const found = asked.trim().split(/\s+/).map((one) => words.find((w) => fold(w) === fold(one)));
  return found.every(Boolean) ? found.join(" ") : null;
}

/**
 * Labels for the players of one chart, by id: the form that the user asked by, or else the
 * familiar name, with an initial if it is long. No two are the same.
 */
export function shortNames(
  players: readonly Player[],
  asked: readonly (string | number)[] = [],
): Map<number, string> {
  const forms = players.map((player, i) => {
    const { name } = player;
    const short = asAsked(name, asked[i]) ?? shorten(familiarName(player));
    return [short, name, `${name} (${player.id})`];
  });
  const isOwn = (form: string, i: number) =>
    forms.every((others, j) => players[j].id === players[i].id || !others.includes(form));
  return new Map(players.map(({ id }, i) => [id, forms[i].find((form) => isOwn(form, i))!]));
}

/** One name or id, or several. */
export type Names = string | number | readonly (string | number)[];

/** A player of a chart, with their label on it. */
export type Labelled = Player & { label: string };

/** The players with these names or ids, each once, labelled by `shortNames`. */
export function labelledPlayers(data: SeasonData, asked: Names): Labelled[] {
  const queries = [asked].flat();
  const players = queries.map((query) => data.playerNames.get(query));
  return [...shortNames(players, queries)].map(([id, label]) => ({ ...data.player(id), label }));
}

/** These come first in a name, and are the family's. */
const FAMILY_FIRST = /^(Son|Ki|Kim|Hwang|Park|Koo|Kwon|Cho|Jung|Lee) \S+-\S+$/;

/** For a crowded pitch: each one's surname alone, where that is plain and nobody else's. */
export function surnames(players: readonly Labelled[]): Map<number, string> {
  const forms = players.map(({ label, shortName }) => {
    const [first, ...rest] = label.split(" ");
    if (FAMILY_FIRST.test(label)) return first;
    const listed = /^\p{L}\. (.+)$/u.exec(shortName ?? "")?.[1];
    const plain = rest.length > 0 && !/^\d+$/.test(rest[0]) &&
      rest.slice(0, -1).every((word) => SURNAME_PARTICLE.test(word));
    return listed ?? (plain ? rest.join(" ") : label);
  });
  const isShared = (form: string) => forms.indexOf(form) !== forms.lastIndexOf(form);
  return new Map(players.map(({ id, label }, i) => [id, isShared(forms[i]) ? label : forms[i]]));
}
