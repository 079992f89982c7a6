/** Makes one club, player and match of each that several providers have given a store. */
import { counted } from "../../../io/words.ts";
import type { NameOptions } from "../../../names/name_index.ts";
import { nameKey } from "../../../names/vocabulary.ts";
import type { Sheet } from "../../model/match.ts";
import { attribution } from "../../providers/list.ts";
import { summarise } from "../../ratings/summary.ts";
import type { StoreWriter } from "../../store/writer.ts";
import { clubsOn, pairClubs } from "./clubs.ts";
import { spareCopies } from "./copies.ts";
import type { Links } from "./links.ts";
import { pairPeople, peopleOn } from "./people.ts";
import { findTwins, type Twins } from "./twins.ts";

const sidesOn = (sheets: readonly Sheet[]) => sheets.flatMap(({ home, away }) => [home, away]);
const teamIds = (sheets: readonly Sheet[]) => new Set(sidesOn(sheets).map(({ id }) => id));
const playerIds = (sheets: readonly Sheet[]) =>
  new Set(sidesOn(sheets).flatMap(({ players }) => players.map(({ id }) => id)));

/** The pairs, first come first served, of an id that only `own` has and one that only `known` has. */
function oneToOne(
  pairs: Iterable<[number, number]>,
  own: Set<number>,
  known: Set<number>,
): Map<number, number> {
  const [open, free] = [own.difference(known), known.difference(own)];
  const chosen = new Map<number, number>();
  for (const [id, target] of pairs) {
    if (!open.has(id) || !free.delete(target)) continue;
    open.delete(id);
    chosen.set(id, target);
  }
  return chosen;
}

/** `3 clubs ("Man Utd" is Manchester United)`: every pair whose names differ is spelt out. */
function described(
  pairs: ReadonlyMap<number, number>,
  what: string,
  name: (id: number) => string,
): string {
  const respelt = [...pairs].map((ids) => ids.map(name)).filter(([a, b]) =>
    nameKey(a) !== nameKey(b)
  )
    .map(([a, b]) => `"${a}" is ${b}`);
  return counted(pairs.size, what) + (respelt.length > 0 ? ` (${respelt.join(", ")})` : "");
}

/** Links the clubs and players on one provider's sheets to those on the `known`. */
function linkSheets(
  store: StoreWriter,
  links: Links,
  own: Sheet[],
  known: Sheet[],
  options: NameOptions,
): Twins[] {
  const [roster, teams] = [store.players(), store.teams()];
  const twins = findTwins(own, known, (id) => store.events(id));
  const [ownTeams, knownTeams, ownPlayers, knownPlayers] = [
    teamIds(own),
    teamIds(known),
    playerIds(own),
    playerIds(known),
  ];

  const people = peopleOn([...own, ...known], roster);
  const clubs = clubsOn([...own, ...known], teams, people);
  const sameTeams = oneToOne(twins.flatMap(({ teams }) => [...teams]), ownTeams, knownTeams);
  const settledTeams = new Set([...sameTeams].flat()).union(ownTeams.intersection(knownTeams));
  const openClubs = (ids: Set<number>) =>
    clubs.filter(({ id }) => ids.has(id) && !settledTeams.has(id));
  for (const [a, b] of pairClubs(openClubs(ownTeams), openClubs(knownTeams), options)) {
    sameTeams.set(a.id, b.id);
  }
  links.add("team", sameTeams);

  // Team-mates are known by their side, so the players are listed again with the clubs linked.
  const mates = [
    ...peopleOn([...own.map((sheet) => links.sheet(sheet)), ...known], roster).values(),
  ];
  const samePlayers = oneToOne(
    twins.flatMap(({ players }) => [...players]),
    ownPlayers,
    knownPlayers,
  );
  const settled = new Set([...samePlayers].flat()).union(ownPlayers.intersection(knownPlayers));
  const open = (ids: Set<number>) =>
    mates.filter(({ player: { id } }) => ids.has(id) && !settled.has(id));
  for (const [a, b] of pairPeople(open(ownPlayers), open(knownPlayers), options)) {
    samePlayers.set(a.player.id, b.player.id);
  }
  links.add("player", samePlayers);
  links.putPlayers([...samePlayers.keys()].flatMap((id) => roster.get(id) ?? []));

  if (sameTeams.size + samePlayers.size > 0) {
    const clubName = (id: number) => clubs.find((club) => club.id === id)!.name;
    const playerName = (id: number) => roster.get(id)?.name ?? `Player ${id}`;
    options.onNotice?.(
      `Linked to other providers' from ${attribution(own[0]).name}: ` +
        `${described(sameTeams, "club", clubName)} and ${
          described(samePlayers, "player", playerName)
        }.`,
    );
  }
  return twins;
}

/** Stores a match again with the ids that it has now. */
function rewrite(store: StoreWriter, links: Links, old: Sheet): Sheet {
  const sheet = links.sheet(old);
  if (JSON.stringify(sheet) === JSON.stringify(old)) return old;
  const events = links.events(store.events(sheet.id));
  store.putSheet(sheet);
  if (events.length > 0) store.putEvents(sheet.id, events);
  store.putSummary(sheet, events.length, summarise({ sheet, events }));
  return sheet;
}

/**
 * Links what the store's providers have in common, and takes out each match's spare copies. The ids
 * that stay are those of the provider with the lowest, whichever came first.
 */
export function linkProviders(store: StoreWriter, links: Links, options: NameOptions): void {
  const known: Sheet[] = [];
  const twins: Twins[] = [];
  for (const own of Map.groupBy(store.sheetsAsGiven(), ({ provider }) => provider).values()) {
    if (known.length > 0) twins.push(...linkSheets(store, links, own, known, options));
    for (const sheet of own) known.push(rewrite(store, links, sheet));
  }
  links.add("match", spareCopies(store, known, twins));
}
