/** A store's valued matches: each is worked out when it is first wanted, and then kept. */
import { checksumOf } from "../../store/database.ts";
import type { Events } from "../model/events.ts";
import { spellsOf } from "../ratings/spells.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { type Action, actionsOf } from "./actions.ts";
import type { Estimates } from "./estimates.ts";
import type { Origin } from "./fit.ts";
import { outcomeBits } from "./labels.ts";
import { inLots } from "./matches.ts";
import type { ModelName, Plan, ValueModel } from "./model.ts";
import { matchOutings } from "./outings.ts";
import { packEstimates, packOutings, packPairs } from "./packing.ts";
import { unpackEstimates, unpackOutings, unpackPairs } from "./packing.ts";
import { matchPairs, type PairValue } from "./pairs.ts";
import type { Outing } from "./players.ts";
import { type Entry, FORMAT, type SavedValues } from "./saved.ts";
import type { ValuedAction } from "./vaep.ts";

/** What values one match. */
export interface Valuer {
  /** Changes whenever its answers may. */
  id: number;
  origin: Origin;
  model: Pick<ValueModel, "k" | "baseRates" | "matches" | "goals">;
  /** Into how many parts the store was split, to train on or to correct by; null if it was not. */
  folds: number | null;
  corrected: boolean;
  /** Whether the model learnt from this very match. */
  inSample: boolean;
  estimate(actions: readonly Action[]): Estimates;
  value(actions: readonly Action[], estimates: Estimates): ValuedAction[];
}

export interface ValuedMatch {
  match: SeasonMatch;
  /** Each action's `event` is a row of these. */
  events: Events;
  valued: ValuedAction[];
  /** What the model that valued it learnt from. */
  origin: Origin;
}

type Part = "estimates" | "outings" | "pairs";

export class Valuation {
  constructor(
    private readonly data: SeasonData,
    readonly settings: { model: ModelName; k: number },
    readonly valuerFor: (match: SeasonMatch) => Valuer,
    private readonly saved: SavedValues,
    readonly warnings: readonly string[] = [],
  ) {}

  #name(part: Part, { id }: SeasonMatch): string {
    return `${this.settings.model}/${part}/${id}`;
  }

  #keepers({ appearances }: SeasonMatch): number[] {
    return appearances.map(({ player }) => player).filter((id) =>
      this.data.player(id).role === "GK"
    );
  }

  /** Names play no part in it, so a corrected one makes nothing stale. */
  #stamp(match: SeasonMatch, events: number): string {
    const spells = checksumOf(JSON.stringify(spellsOf(match.sheet)));
    return [FORMAT, this.valuerFor(match).id, events, spells, ...this.#keepers(match)].join(" ");
  }

  /** The events with their stamps, from one state of the store even while an ingest changes it. */
  #read(lot: readonly SeasonMatch[]): { events: Events; stamp: string }[] {
    return this.data.store.read((reader) =>
      lot.map((match) => ({
        events: reader.events(match.id),
        stamp: this.#stamp(match, reader.eventsChecksum(match.id)),
      }))
    );
  }

  /** Values a match, and adds all that is kept of it to `fresh`. */
  #work(match: SeasonMatch, actions: Action[], stamp: string, fresh: Entry[]): ValuedAction[] {
    const valuer = this.valuerFor(match);
    const estimates = valuer.estimate(actions);
    const valued = valuer.value(actions, estimates);
    const outings = matchOutings(match.sheet, valued, this.#keepers(match));
    const keep = (part: Part, body: Uint8Array) =>
      fresh.push({ name: this.#name(part, match), stamp, body });
    keep("estimates", packEstimates(estimates, outcomeBits(actions, valuer.model.k)));
    keep("outings", packOutings(outings));
    keep("pairs", packPairs(matchPairs(outings, valued)));
    return valued;
  }

  /** Every action of these matches, with its values. */
  *valued(matches: readonly SeasonMatch[]): Generator<ValuedMatch> {
    for (const lot of inLots(matches)) {
      const kept = this.saved.get(lot.map((match) => this.#name("estimates", match)));
      const fresh: Entry[] = [];
      try {
        for (const [i, { events, stamp }] of this.#read(lot).entries()) {
          const [match, actions, valuer] = [lot[i], actionsOf({ events }), this.valuerFor(lot[i])];
          const known = kept[i]?.stamp === stamp ? unpackEstimates(kept[i].body) : undefined;
          const valued = known?.outcomes.length === actions.length
            ? valuer.value(actions, known.estimates)
            : this.#work(match, actions, stamp, fresh);
          yield { match, events, valued, origin: valuer.origin };
        }
      } finally {
        this.saved.put(fresh);
      }
    }
  }

  /** One part of what is kept of each match. Only matches that lack it have their events read. */
  *#parts(
    part: Part,
    matches: readonly SeasonMatch[],
    onProgress?: Plan["onProgress"],
  ): Generator<[SeasonMatch, Uint8Array]> {
    for (const lot of inLots(matches)) {
      const sums = this.data.store.read((reader) => lot.map(({ id }) => reader.eventsChecksum(id)));
      const kept = this.saved.get(lot.map((match) => this.#name(part, match)));
      const stale = lot.filter((match, i) => kept[i]?.stamp !== this.#stamp(match, sums[i]));
      const fresh: Entry[] = [];
      for (const [i, { events, stamp }] of stale.length > 0 ? this.#read(stale).entries() : []) {
        onProgress?.(`Valuing match ${matches.indexOf(stale[i]) + 1} of ${matches.length}`);
        this.#work(stale[i], actionsOf({ events }), stamp, fresh);
      }
      this.saved.put(fresh);
      for (const [i, match] of lot.entries()) {
        yield [
          match,
          (fresh.find(({ name }) => name === this.#name(part, match)) ?? kept[i])!.body,
        ];
      }
    }
  }

  /** What was predicted in each match, and the `outcomeBits` of what came. */
  predictions(
    matches: readonly SeasonMatch[],
  ): IteratorObject<{ match: SeasonMatch; estimates: Estimates; outcomes: Uint8Array }> {
    return this.#parts("estimates", matches)
      .map(([match, body]) => ({ match, ...unpackEstimates(body) }));
  }

  /** The players of each match. */
  outings(matches: readonly SeasonMatch[], onProgress?: Plan["onProgress"]): Outing[][] {
    const parts = this.#parts("outings", matches, onProgress);
    return Array.from(parts, ([{ sheet }, body]) => unpackOutings(body, sheet));
  }

  /** The pairs of each match. Their `jdi` needs the season, and is still NaN. */
  pairs(matches: readonly SeasonMatch[]): PairValue[][] {
    return Array.from(this.#parts("pairs", matches), ([, body]) => unpackPairs(body));
  }
}
