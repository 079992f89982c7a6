import { inPlayOrder, reachesEnd, reconcile, sameEvents } from "../assemble.ts";
import type { Events } from "../events.ts";
import type { Sheet } from "../match.ts";
import { summarise } from "../ratings/summary.ts";
import type { StoreWriter } from "../storage/writer.ts";

/** One sending of a match: its record, if that came, and the events since. */
interface Delivery {
  sheet: Sheet | null;
  parts: Events[];
  /** The events that the store had before this delivery; read at its first save. */
  before: Events | null;
  /** A record was set aside meanwhile, so the delivery may lack an event that the store has. */
  holed: boolean;
  unsaved: boolean;
  /** The sheet, when the last save left the match rated and nobody has been told yet. */
  news: Sheet | null;
}

/** With more events than this in unfinished matches, they are put away in the store. */
const MOST_HELD_EVENTS = 400_000;

/** Gathers records and events, in whatever order they come, into matches in the store. */
export class Intake {
  readonly #open = new Map<number, Delivery>();
  #current: number | null = null;
  #held = 0;
  #ended: Sheet[] = [];
  /** The ids of the matches that were sent, and of those that this changed. */
  readonly seen = new Set<number>();
  readonly changed = new Set<number>();

  constructor(private readonly store: StoreWriter) {}

  addSheet(sheet: Sheet): void {
    // A second record starts the match afresh: a restart or a correction.
    if (this.#open.get(sheet.id)?.sheet) this.#close(sheet.id);
    this.#turnTo(sheet.id).sheet = sheet;
  }

  addEvents(match: number, events: Events): void {
    if (this.#held > MOST_HELD_EVENTS) {
      for (const [id, { parts }] of this.#open) if (parts.length > 0) this.#close(id);
    }
    this.#turnTo(match).parts.push(events);
    this.#held += events.length;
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

  /** The delivery of match `id`. The stream leaving a match in its last minutes ends that one. */
  #turnTo(id: number): Delivery {
    if (this.#current !== null && this.#current !== id) {
      const left = this.#open.get(this.#current);
      const last = left?.parts.at(-1);
      if (last && reachesEnd(last, left?.sheet?.duration ?? "Regular")) this.#close(this.#current);
    }
    this.#current = id;
    this.seen.add(id);
    const delivery = this.#open.get(id) ??
      { sheet: null, parts: [], before: null, holed: false, unsaved: true, news: null };
    delivery.unsaved = true;
    this.#open.set(id, delivery);
    return delivery;
  }

  #close(id: number): void {
    const delivery = this.#open.get(id)!;
    this.#save(id, delivery);
    this.#announce(delivery);
    this.#held -= delivery.parts.reduce((sum, part) => sum + part.length, 0);
    this.#open.delete(id);
  }

  #announce(delivery: Delivery): void {
    if (delivery.news) this.#ended.push(delivery.news);
    delivery.news = null;
  }

  #save(id: number, delivery: Delivery): void {
    if (!delivery.unsaved) return;
    delivery.unsaved = false;
    const storedSheet = this.store.sheet(id);
    const storedEvents = this.store.events(id);
    let events = storedEvents;
    if (delivery.parts.length > 0) {
      const sent = inPlayOrder(delivery.parts);
      this.#held += sent.length - delivery.parts.reduce((sum, part) => sum + part.length, 0);
      delivery.parts = [sent];
      delivery.before ??= storedEvents;
      events = reconcile(delivery.before, sent, delivery.holed ? null : delivery.sheet);
    }
    const sheet = delivery.sheet ?? storedSheet;
    const newSheet = JSON.stringify(sheet) !== JSON.stringify(storedSheet);
    const newEvents = !sameEvents(events, storedEvents);
    if (newEvents) this.store.putEvents(id, events);
    if (!sheet) return;
    const summary = summarise({ sheet, events });
    delivery.news = summary.state === "rated" && delivery.parts.length > 0 ? sheet : null;
    if (!newSheet && !newEvents) return;
    if (newSheet) this.store.putSheet(sheet);
    this.store.putSummary(sheet, events.length, summary);
    this.changed.add(id);
  }
}
