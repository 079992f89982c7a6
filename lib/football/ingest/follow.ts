import type { z } from "zod";
import { value } from "../../options/fields.ts";
import { parseOptions } from "../../options/parse.ts";
import type { Forecaster } from "../forecast/forecaster.ts";
import type { LiveChance } from "../forecast/live/chance.ts";
import { LiveChances, type PreMatch } from "../forecast/live/stream.ts";
import type { Events } from "../model/events.ts";
import { NO_PLAYER } from "../model/ids.ts";
import { dateOf } from "../model/match.ts";
import { countEvent, emptyTally, type Metrics, metricsOf, type Tally } from "../ratings/metrics.ts";
import { type Season, seasonOf } from "../season.ts";
import { storeIn, storeInMemory } from "../store/store.ts";
import { type EventRow, eventRow } from "../stats/tables/event_table.ts";
import { ingestSteps } from "./ingest.ts";
import { ingestOptions } from "./options.ts";
import type { IngestReport } from "./report.ts";

/** News from a stream that is being followed. */
export type Update =
  /** An event, and its player's metrics in that match so far (null for an event by nobody). */
  | {
    type: "event";
    event: EventRow;
    player: string | null;
    metrics: Metrics | null;
    /** Win, draw and loss after it. Null until the match's record has come. */
    readonly chance: LiveChance | null;
  }
  /** A match has ended and is rated. It is told again if more of its events come later. */
  | { type: "match"; match_id: number; date: string; label: string; season(): Season }
  | { type: "end"; report: IngestReport; season(): Season };

const followOptions = ingestOptions.extend({
  forecaster: value<Forecaster>("a forecaster", (it) => typeof Object(it).live === "function")
    .optional(),
});

/** The options of `ingest`, and a `forecaster` whose forecasts the live chances start from. */
export type FollowOptions = z.input<typeof followOptions>;

function preMatch(forecaster: Forecaster): PreMatch {
  return (sheet) => {
    const options = { date: dateOf(sheet), neutral: sheet.international };
    const { summary } = forecaster.match(sheet.home.name, sheet.away.name, options);
    return [summary.get("home_goals", 0), summary.get("away_goals", 0)];
  };
}

/** Running tallies are kept for this many matches at once. */
const MOST_LIVE_MATCHES = 256;

/** Players' metrics in the matches under way. */
class LiveMetrics {
  readonly #matches = new Map<number, { seen: Set<number>; tallies: Map<number, Tally> }>();
  readonly #announced = new Set<number>();

  /** A match record that comes a second time starts its match afresh. */
  announce(match: number): void {
    if (this.#announced.has(match)) this.#matches.delete(match);
    this.#announced.add(match);
  }

  count(match: number, events: Events, row: number): Metrics | null {
    const player = events.player[row];
    if (player === NO_PLAYER) return null;
    if (!this.#matches.has(match)) {
      if (this.#matches.size >= MOST_LIVE_MATCHES) {
        this.#matches.delete(this.#matches.keys().next().value!);
      }
      this.#matches.set(match, { seen: new Set(), tallies: new Map() });
    }
    const { seen, tallies } = this.#matches.get(match)!;
    const tally = tallies.get(player) ?? emptyTally();
    if (!seen.has(events.id[row])) countEvent(tally, events, row);
    seen.add(events.id[row]);
    tallies.set(player, tally);
    return metricsOf(tally);
  }
}

/**
 * Ingests `sources` and tells of each event and each match's end as it comes. The data goes to a
 * store in memory, unless `store` names a folder. Leaving the loop stops the ingest cleanly.
 *
 * ```ts
 * for await (const update of follow("sample:")) {
 *   if (update.type === "match") {
 *     console.log(update.label, update.season().players.numRows());
 *     break;
 *   }
 * }
 * ```
 */
export async function* follow(
  sources: string | readonly string[],
  options: FollowOptions = {},
): AsyncGenerator<Update> {
  const { forecaster, ...settings } = parseOptions(followOptions, options);
  const store = settings.store === undefined ? storeInMemory() : storeIn(settings.store);
  const season = () => seasonOf(store);
  const roster = store.exists() ? store.read((reader) => reader.players()) : new Map();
  const live = new LiveMetrics();
  const stored = store.exists() ? store.read((reader) => reader.sheets()) : [];
  const chances = new LiveChances(stored, forecaster && preMatch(forecaster));
  for await (const steps of ingestSteps(sources, store, settings)) {
    if (!Array.isArray(steps)) return yield { type: "end", report: steps, season };
    for (const step of steps) {
      if (step.kind === "players") {
        for (const player of step.players) roster.set(player.id, player);
      } else if (step.kind === "sheet") {
        live.announce(step.sheet.id);
        chances.announce(step.sheet);
      } else if (step.kind === "ended") {
        chances.end(step.sheet);
        step.publish();
        const { id, label } = step.sheet;
        yield { type: "match", match_id: id, date: dateOf(step.sheet), label, season };
      } else if (step.kind === "events") {
        for (let row = 0; row < step.events.length; row++) {
          const event = eventRow(step.match, step.events, row);
          const player = roster.get(event.player_id)?.name ?? null;
          const metrics = live.count(step.match, step.events, row);
          const chance = chances.count(step.match, step.events, row);
          yield {
            type: "event",
            event,
            player,
            metrics,
            get chance(): LiveChance | null {
              return chance();
            },
          };
        }
      }
    }
  }
}
