import { type Player, type Role, ROLES, unknownPlayer } from "../../model/roster.ts";
import { cleanText } from "../../../io/words.ts";
import { type EventRecord, type LineupRecord, ownId } from "./records.ts";

/** StatsBomb numbers its 25 positions from the goal forwards. */
const LAST_DEFENDER = 8;
const FORWARDS = [17, 21, 22, 23, 24, 25];

function roleOf(position: number | undefined): Role | undefined {
  if (position === undefined || position < 1 || position > 25) return undefined;
  if (position === 1) return "GK";
  return position <= LAST_DEFENDER ? "DF" : FORWARDS.includes(position) ? "FW" : "MD";
}

/** Someone whom a match's events name, with the first position that they give. */
export interface Named {
  name: string | null;
  position: number | undefined;
}

/** Everyone in a match's events, by StatsBomb's id. */
export function namedIn(records: readonly EventRecord[]): Map<number, Named> {
  const people = new Map<number, Named>();
  const note = (player: EventRecord["player"], position?: EventRecord["position"]) => {
    if (!player || people.get(player.id)?.position !== undefined) return;
    people.set(player.id, { name: player.name ?? null, position: position?.id });
  };
  for (const { player, position, tactics, substitution } of records) {
    for (const place of tactics?.lineup ?? []) note(place.player, place.position);
    note(player, position);
    note(substitution?.replacement, position);
  }
  return people;
}

/** How many matches a player began in each role. */
type Votes = Partial<Record<Role, number>>;

function vote(votes: Votes, position: number | undefined): void {
  const role = roleOf(position);
  if (role) votes[role] = (votes[role] ?? 0) + 1;
}

function mostPlayed(votes: Votes): Role | null {
  const most = Math.max(...Object.values(votes));
  return ROLES.find((role) => votes[role] === most) ?? null;
}

/** Builds the roster. Line-ups are believed first; events fill in what they leave out. */
export class Squads {
  readonly #people = new Map<number, { player: Player; listed: Votes; seen: Votes }>();

  #entry(id: number, name: string | null): { player: Player; listed: Votes; seen: Votes } {
    if (!this.#people.has(id)) {
      const player = unknownPlayer(ownId(id));
      player.name = cleanText(name ?? "") || player.name;
      this.#people.set(id, { player, listed: {}, seen: {} });
    }
    return this.#people.get(id)!;
  }

  /** Where line-ups disagree on a name, the one added first stands. */
  addLineups(lineups: readonly LineupRecord[]): void {
    for (const listing of lineups.flatMap(({ lineup }) => lineup)) {
      const { player, listed } = this.#entry(listing.player_id, listing.player_name);
      player.shortName ??= cleanText(listing.player_nickname ?? "") || null;
      player.passportArea ??= cleanText(listing.country?.name ?? "") || null;
      vote(listed, listing.positions?.[0]?.position_id);
    }
  }

  addNamed(people: ReadonlyMap<number, Named>): void {
    for (const [id, { name, position }] of people) vote(this.#entry(id, name).seen, position);
  }

  /** Whether the line-ups give this player a role, so that no event can change the entry. */
  isSettled(id: number): boolean {
    return mostPlayed(this.#people.get(id)?.listed ?? {}) !== null;
  }

  /** The entry of someone who has been added. */
  player(id: number): Player {
    const { player, listed, seen } = this.#people.get(id)!;
    return { ...player, role: mostPlayed(listed) ?? mostPlayed(seen) };
  }
}
