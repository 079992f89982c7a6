import {
  inPlayOrder,
  isEarlierCut,
  isWhole,
  reachesEnd,
  reconcile,
  sameEvents,
} from "../model/assemble.ts";
import type { Events } from "../model/events.ts";
import type { Assembled } from "../providers/item.ts";
import type { Sheet } from "../model/match.ts";
import { summarise } from "../ratings/summary.ts";
import type { StoreWriter } from "../store/writer.ts";
import type { Links } from "./linking/links.ts";

/** Where matches are kept: a store, or the memory of a Spark executor. */
export type MatchStore = Pick<
  StoreWriter,
  "sheet" | "events" | "putSheet" | "putEvents" | "putSummary"
>;

/** One sending of a match: its record, if that came, and the events since. */
interface Delivery {
  sheet: Sheet | null;
  parts: Events[];
  /** The events that the store had before this delivery; read at its first save. */
  before: Events | null;
  /** A record was set aside meanwhile, so the delivery may lack an event that the store has. */
  holed: boolean;
  /** Its events are all that one file has, under ids that hold for that file alone. */
  snapshot?: boolean;
  unsaved: boolean;
  /** The sheet, when the last save left the match rated and nobody has been told yet. */
  news: Sheet | null;
}

/** With more events than this in unfinished matches, they are put away in the store. */
const MOST_HELD_EVENTS = 400_000;
/** A part's own objects take as much memory as this many events. */
const EVENTS_A_PART = 30;

function weightOf(parts: readonly Events[]): number {
  return parts.reduce((sum, part) => sum + part.length + EVENTS_A_PART, 0);
}

/** Gathers records and events, in whatever order they come, into matches in the store. */
export class Intake {
  readonly #open = new Map<number, Delivery>();
  #current: number | null = null;
  #held = 0;
  #ended: Sheet[] = [];
  /** The ids of the matches that were sent, and of those that this changed. */
  readonly seen = new Set<number>();
  readonly changed = new Set<number>();
  /** The ids of those that came whole from their record on, as a correction must. */
  readonly sentWhole = new Set<number>();

  /** Without `links`, every id stays as it comes. */
  constructor(private readonly store: MatchStore, private readonly links?: Links) {}

  addSheet(sheet: Sheet): void {
    // A second record starts the match afresh: a restart or a correction.
    if (this.#open.get(sheet.id)?.sheet) this.#close(sheet.id);
    this.#turnTo(sheet.id).sheet = sheet;
  }

  addEvents(match: number, events: Events, assembled?: Assembled, snapshot?: boolean): void {
    if (this.#held > MOST_HELD_EVENTS) {
      for (const [id, { parts }] of this.#open) if (parts.length > 0) this.#close(id);
    }
    const delivery = this.#turnTo(match);
    delivery.parts.push(events);
    this.#held += events.length + EVENTS_A_PART;
    if (!assembled && !snapshot) return;
    delivery.snapshot = snapshot;
    delivery.holed ||= assembled?.sentWhole === false;
    this.#close(match, delivery.parts.length === 1 ? assembled : undefined);
  }

  /** The stream turns to another match. Leaving one in its last minutes ends it. */
  leave(): void {
    if (this.#current === null) return;
    const left = this.#open.get(this.#current);
    const last = left?.parts.at(-1);
    if (last && reachesEnd(last, left?.sheet?.duration ?? "Regular")) this.#close(this.#current);
    this.#current = null;
  }

  /** Notes that a record was set aside, which may have been an event of any match under way. */
  addHole(): void {
    for (const [id, delivery] of this.#open) {
      if (id === this.#current || delivery.parts.length > 0) delivery.holed = true;
    }
  }

  /** Writes all that has come so far. Matches under way stay open. */
  save(): void {
    for (const [id, delivery] of this.#open) this.#save(id, delivery);
  }

  /** The stream has fallen silent or ended, so a match that looks whole is taken to be over. */
  pause(): void {
    this.save();
    for (const delivery of this.#open.values()) this.#announce(delivery);
  }

  /** The matches that have ended since the last call. */
  takeEnded(): Sheet[] {
    return this.#ended.splice(0);
  }

  /** The delivery of match `id`, which the stream is now on. */
  #turnTo(id: number): Delivery {
    if (this.#current !== id) this.leave();
    this.#current = id;
    this.seen.add(id);
    const delivery = this.#open.get(id) ??
      { sheet: null, parts: [], before: null, holed: false, unsaved: true, news: null };
    delivery.unsaved = true;
    this.#open.set(id, delivery);
    return delivery;
  }

  #close(id: number, assembled?: Assembled): void {
    const delivery = this.#open.get(id)!;
    this.#save(id, delivery, assembled);
    this.#announce(delivery);
    this.#held -= weightOf(delivery.parts);
    this.#open.delete(id);
  }

  #announce(delivery: Delivery): void {
    if (delivery.news) this.#ended.push(delivery.news);
    delivery.news = null;
  }

  #save(id: number, delivery: Delivery, assembled?: Assembled): void {
    if (!delivery.unsaved) return;
    delivery.unsaved = false;
    if (this.links?.keptCopy(id) !== undefined) return;
    const linked = (events: Events) => this.links?.events(events) ?? events;
    const storedSheet = this.store.sheet(id);
    const storedEvents = this.store.events(id);
    let events = storedEvents;
    if (delivery.parts.length > 0) {
      const sent = assembled || delivery.snapshot ? delivery.parts[0] : inPlayOrder(delivery.parts);
      this.#held += weightOf([sent]) - weightOf(delivery.parts);
      delivery.parts = [sent];
      delivery.before ??= storedEvents;
      const sentWith = delivery.holed ? null : delivery.sheet;
      if (sentWith && isWhole(sent, sentWith.duration)) this.sentWhole.add(id);
      // A file that was saved during the match takes nothing from one that was saved later.
      if (delivery.snapshot && isEarlierCut(sent, storedEvents)) return;
      events = delivery.snapshot
        ? linked(sent)
        : reconcile(linked(delivery.before), linked(sent), sentWith);
    }
    // A match's events alone must not displace what its record said.
    const assumes = (sheet: Sheet | null | undefined) =>
      sheet ? sheet.assumed?.length ?? 0 : Infinity;
    const sentSheet = delivery.sheet && (this.links?.sheet(delivery.sheet) ?? delivery.sheet);
    const sheet = assumes(sentSheet) > assumes(storedSheet) ? storedSheet : sentSheet;
    const newSheet = JSON.stringify(sheet) !== JSON.stringify(storedSheet);
    const newEvents = !sameEvents(events, storedEvents);
    if (newEvents) this.store.putEvents(id, events);
    if (!sheet) return;
    // A summary from elsewhere holds unless stored events were merged in, or ids were linked.
    const known = events === delivery.parts[0] ? assembled?.summary : null;
    const summary = known ?? summarise({ sheet, events });
    delivery.news = summary.state === "rated" && delivery.parts.length > 0 ? sheet : null;
    if (!newSheet && !newEvents) return;
    if (newSheet) this.store.putSheet(sheet);
    this.store.putSummary(sheet, events.length, summary);
    this.changed.add(id);
  }
}
