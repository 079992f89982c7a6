/** From forecasts and a user's wishes to what the solver is given. */
import { DugoutError } from "../../../io/errors.ts";
import type { NameOptions } from "../../../names/name_index.ts";
import { findAll, listedFinder } from "../entry/market.ts";
import type { Deadline } from "../entry/team.ts";
import type { Outlook } from "../points/projection.ts";
import { seasonRules } from "../rules/seasons.ts";
import type { Candidate } from "./lineup.ts";

export function firstDeadline({ season, gameweeks }: Outlook): Deadline {
  return { rules: seasonRules(season.name, season.settings), season, gameweek: gameweeks[0] };
}

export function candidates({ season, gameweeks, players }: Outlook): Candidate[] {
  return [...Map.groupBy(players, ({ element }) => element)].map(([element, rows]) => {
    const { name, team, position, price } = rows[0];
    const { fullName } = season.players.get(element)!;
    const points = gameweeks.map((id) => rows.find(({ gameweek }) => gameweek === id)?.points ?? 0);
    return { element, name, fullName, team, position, price: Math.round(10 * price), points };
  }).sort((a, b) => a.element - b.element);
}

/** The elements of the players who are named. */
export function locksAndBans(
  players: readonly Candidate[],
  options: NameOptions & { lock: string[]; ban: string[] },
): { locked: Set<number>; banned: Set<number> } {
  const find = listedFinder(players, options);
  const [locked, banned] = [findAll(options.lock, find), findAll(options.ban, find)];
  const both = locked.find((player) => banned.includes(player));
  if (both) throw new DugoutError(`${both.name} is both locked and banned.`);
  const elements = (own: Candidate[]) => new Set(own.map(({ element }) => element));
  return { locked: elements(locked), banned: elements(banned) };
}

/** `options` with an `onNotice` that also keeps what it is told, so that a result can carry it. */
export function noting<Options extends { onNotice(message: string): void }>(
  options: Options,
): Options & { notes: string[] } {
  const notes: string[] = [];
  function onNotice(message: string): void {
    if (notes.includes(message)) return;
    notes.push(message);
    options.onNotice(message);
  }
  return { ...options, onNotice, notes };
}
