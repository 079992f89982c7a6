import { DugoutError } from "../../io/errors.ts";
import { IDLE, withIdle } from "../../io/waiting.ts";
import type { NameOptions } from "../../names/name_index.ts";
import type { Feed, FeedItem } from "../providers/item.ts";
import { isSampleId, PROVIDER_ID_RANGE } from "../model/ids.ts";
import type { Sheet } from "../model/match.ts";
import type { Store } from "../store/store.ts";
import type { StoreWriter } from "../store/writer.ts";
import { Intake } from "./intake.ts";
import { linkProviders } from "./linking/link_providers.ts";
import { Links } from "./linking/links.ts";
import { refit, storedModels } from "./refit.ts";
import { type IngestReport, reportOf } from "./report.ts";
import { withPlayedRoles } from "./roles.ts";

/** What an ingest tells its caller as it goes. `publish` makes all so far visible to readers. */
export type Step = FeedItem | { kind: "ended"; sheet: Sheet; publish(): void };

/** A silence this long is a moment to save and refit: it is how a match's end shows on a socket. */
const LIVE_IDLE_MS = 50;
/** A file is only silent when the machine is busy, and refitting then would make that worse. */
const FILE_IDLE_MS = 2000;
/** While data keeps coming, readers see it, and a crash spares it, at least this often. */
const COMMIT_MS = 500;

function firstIdOf(item: FeedItem): number | undefined {
  if (item.kind === "players") return item.players[0]?.id;
  if (item.kind === "teams") return item.teams[0]?.id;
  if (item.kind === "sheet") return item.sheet.id;
  return item.kind === "events" ? item.match : undefined;
}

/** One ingest's writing to a store. */
class Run {
  readonly intake: Intake;
  readonly #links: Links;
  #synthetic: boolean | null;
  #rejected = 0;
  /** The store's revision when it was last settled. */
  #settledAt: number | undefined;
  #committed = performance.now();

  constructor(private readonly store: StoreWriter, private readonly names: NameOptions) {
    this.#links = new Links(store);
    this.intake = new Intake(store, this.#links);
    this.#synthetic = store.state().synthetic;
  }

  /** Throws if `item` would mix the sample with real data. True for the first of the sample. */
  admit(item: FeedItem): boolean {
    const id = firstIdOf(item);
    if (id === undefined || isSampleId(id) === this.#synthetic) return false;
    if (this.#synthetic !== null) {
      const [has, got] = this.#synthetic
        ? ["the synthetic sample", "real data"]
        : ["real data", "the synthetic sample"];
      throw new MixError(
        `The store ${this.store.database.file} holds ${has}, and this is ${got}. ` +
          "They are never mixed: give another --store.",
      );
    }
    this.store.markSynthetic(this.#synthetic = isSampleId(id));
    return this.#synthetic;
  }

  add(item: FeedItem): void {
    if (item.kind === "events") {
      this.intake.addEvents(item.match, item.events, item.assembled, item.snapshot);
    } else if (item.kind === "sheet") this.intake.addSheet(item.sheet);
    else if (item.kind === "players") this.#links.putPlayers(item.players, item.partial);
    else if (item.kind === "teams") this.#links.putTeams(item.teams);
    else {
      this.store.putProblem(item.problem);
      if (item.problem.kind !== "rejected") return;
      this.#rejected += item.records ?? 1;
      this.intake.addHole();
    }
  }

  publish(): void {
    this.intake.save();
    this.store.database.commit();
    this.#committed = performance.now();
  }

  publishIfDue(): void {
    if (performance.now() - this.#committed > COMMIT_MS) this.publish();
  }

  /** Saves what has come, and settles what depends on all the matches: who is who, and in what role. */
  #settle(): void {
    this.intake.pause();
    // A store with ids of the first range alone has one provider, whose roster gives the roles.
    if (this.store.lastMatchId() < PROVIDER_ID_RANGE) return;
    if (this.store.state().revision === this.#settledAt) return;
    const playedRoles = () =>
      this.store.putPlayers(withPlayedRoles(this.store.players(), this.store.sheetsAsGiven()));
    // Roles help to tell namesakes apart, and linking then brings a player's matches together.
    playedRoles();
    const { revision } = this.store.state();
    linkProviders(this.store, this.#links, this.names);
    if (this.store.state().revision !== revision) playedRoles();
    this.#settledAt = this.store.state().revision;
  }

  /** The stream has fallen silent: saves what has come, and brings the fit up to date. */
  rest(): void {
    this.#settle();
    if (!storedModels(this.store)) refit(this.store, this.store.players(), this.store.summaries());
    this.publish();
  }

  finish(): IngestReport {
    this.#settle();
    const [roster, summaries] = [this.store.players(), this.store.summaries()];
    if (!storedModels(this.store)) refit(this.store, roster, summaries);
    this.publish();
    return reportOf(this.store, this.intake, this.#links, this.#rejected, roster, summaries);
  }
}

class MixError extends DugoutError {}

/** The feed, ended quietly by its own failure, which is put in `failure`. */
async function* untilFailure(feed: Feed, failure: { error?: unknown }): Feed {
  try {
    yield* feed;
  } catch (error) {
    failure.error = error;
  }
}

/**
 * Writes a feed to a store, giving its steps and last the report. However the feed ends (done,
 * failed, aborted, or dropped by the caller), what it gave is kept and the models are refitted. A
 * failure of the store itself leaves the store at its last commit.
 */
export async function* runIngest(
  feed: Feed,
  store: Store,
  { signal, live, ...names }: { signal: AbortSignal; live: boolean } & NameOptions,
): AsyncGenerator<Step[] | IngestReport> {
  using held = store.openWriter();
  const run = new Run(held.writer, names);
  const ended = () =>
    run.intake.takeEnded().map((sheet): Step => ({
      kind: "ended",
      sheet,
      publish: () => run.publish(),
    }));
  const failure: { error?: unknown } = {};
  const idleMs = live ? LIVE_IDLE_MS : FILE_IDLE_MS;
  let report: IngestReport;
  let storeFailed = false;
  try {
    for await (const items of withIdle(untilFailure(feed, failure), idleMs, signal)) {
      if (items === IDLE) run.rest();
      let steps: Step[] = [];
      for (const item of items === IDLE ? [] : items) {
        // The producer sends no roster, and the sample's is in no file that a user could name.
        const roster = run.admit(item)
          ? (await import("../providers/sample/feed.ts")).sampleRoster()
          : [];
        for (const part of roster) run.add(part);
        steps.push(...roster);
        run.add(item);
        const over = ended();
        if (over.length > 0) {
          yield [...steps, ...over];
          steps = [];
        }
        steps.push(item);
      }
      run.publishIfDue();
      yield [...steps, ...ended()];
    }
  } catch (error) {
    storeFailed = !(error instanceof MixError);
    throw error;
  } finally {
    if (!storeFailed) report = run.finish();
  }
  yield ended();
  if ("error" in failure) throw failure.error;
  yield report!;
}
