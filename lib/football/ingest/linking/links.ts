import { Events } from "../../model/events.ts";
import type { Sheet, TeamSheet } from "../../model/match.ts";
import { isNamed, type Player, type Team } from "../../model/roster.ts";
import type { LinkKind } from "../../store/reader.ts";
import type { StoreWriter } from "../../store/writer.ts";

/** Which ids stand for another provider's. Whatever comes in is given the ids that the store uses. */
export class Links {
  #targets: Record<LinkKind, Map<number, number>>;

  constructor(private readonly store: StoreWriter) {
    this.#targets = store.links();
  }

  /** From now on, each key of `pairs` is its value. */
  add(kind: LinkKind, pairs: ReadonlyMap<number, number>): void {
    if (pairs.size === 0) return;
    for (const [id, target] of pairs) this.store.putLink(kind, id, target);
    this.#targets = this.store.links();
  }

  /** The rated match that the store has in the place of this one, if any. */
  keptCopy(match: number): number | undefined {
    const kept = this.#targets.match.get(match);
    return kept !== undefined && this.store.isRated(kept) ? kept : undefined;
  }

  /** Each match that was taken out, with the copy that was kept. */
  spareMatches(): ReadonlyMap<number, number> {
    return this.#targets.match;
  }

  #isEmpty(): boolean {
    return this.#targets.team.size + this.#targets.player.size === 0;
  }

  #id<Id extends number | null>(kind: LinkKind, id: Id): Id {
    return (this.#targets[kind].get(id!) ?? id) as Id;
  }

  /** Those who are linked can only fill gaps in the entry that they are linked to. */
  putPlayers(players: readonly Player[], partial = false): void {
    const linked = ({ id }: Player) => this.#targets.player.has(id);
    this.store.putPlayers(players.filter((player) => !linked(player)), partial);
    const moved = players.filter(linked).filter(isNamed)
      .map(({ sourceId: _, ...player }) => ({ ...player, id: this.#id("player", player.id) }));
    this.store.putPlayers(moved, true);
  }

  putTeams(teams: readonly Team[]): void {
    this.store.putTeams(teams.filter(({ id }) => !this.#targets.team.has(id)));
  }

  /** The sheet itself, where there are no links. */
  sheet(sheet: Sheet): Sheet {
    if (this.#isEmpty()) return sheet;
    const player = <Id extends number | null>(id: Id) => this.#id("player", id);
    const side = (team: TeamSheet): TeamSheet => ({
      ...team,
      id: this.#id("team", team.id),
      players: team.players.map((one) => ({ ...one, id: player(one.id) })),
      substitutions: team.substitutions.map((one) => ({
        ...one,
        on: player(one.on),
        off: player(one.off),
      })),
    });
    const winner = this.#id("team", sheet.winner);
    return { ...sheet, winner, home: side(sheet.home), away: side(sheet.away) };
  }

  /** The events themselves, where there are no links. */
  events(events: Events): Events {
    if (this.#isEmpty()) return events;
    const linked = new Events(events.bytes.slice().buffer, events.detailsText);
    linked.team.set(events.team.map((id) => this.#id("team", id)));
    linked.player.set(events.player.map((id) => this.#id("player", id)));
    const { receiver } = linked.details;
    if (receiver) linked.details.receiver = receiver.map((id) => this.#id("player", id));
    return linked;
  }
}
