import { noStore, SAMPLE_NOTICE, sampleStore } from "../../football/open.ts";
import { type Season, seasonOf } from "../../football/season.ts";
import type { OpenOptions } from "../../football/season_options.ts";
import { defaultStoreFolder, storeIn } from "../../football/store/store.ts";
import { messageOf } from "../../io/errors.ts";
import { RequestError, UNAVAILABLE } from "../kind.ts";

const SAMPLE = "sample";

/** The season of a store that may be fed, replaced or made while requests are answered. */
export class LiveSeason {
  #opened: { version: string; season: Promise<Season> } | undefined;
  /** The sample stands in only for a default store that has never been there. */
  #mayUseSample: boolean;
  readonly #folder: string;

  constructor(
    folder: string | undefined,
    private readonly onNotice: (message: string) => void,
    private readonly options: OpenOptions = {},
  ) {
    this.#folder = folder ?? defaultStoreFolder();
    this.#mayUseSample = folder === undefined;
  }

  /** Changes whenever the answers may. Null while there is no store; throws if it is unreadable. */
  version(): string | null {
    const store = storeIn(this.#folder);
    if (!store.exists()) return this.#mayUseSample ? SAMPLE : null;
    this.#mayUseSample = false;
    return store.read((reader) => {
      // A store that was built anew can have reached the same revision.
      const { ino, size, mtime } = Deno.statSync(reader.database.file);
      return [reader.state().revision, ino, size, mtime?.getTime()].join();
    });
  }

  /** `version`, for callers that cannot do without a store. */
  require(): string {
    const version = this.version();
    if (version === null) throw noStore(this.#folder);
    return version;
  }

  async #open(version: string): Promise<Season> {
    const sample = version === SAMPLE;
    if (sample) this.onNotice(SAMPLE_NOTICE);
    const first = this.#opened === undefined;
    const store = sample ? await sampleStore() : storeIn(this.#folder);
    const season = seasonOf(store, { ...this.options, onNotice: this.onNotice });
    if (first && season.synthetic && !sample) {
      this.onNotice("This store holds the synthetic sample league.");
    }
    return season;
  }

  async current(): Promise<Season> {
    try {
      const version = this.require();
      if (this.#opened?.version !== version) {
        if (this.#opened?.version === SAMPLE) this.onNotice(`Now answering from ${this.#folder}.`);
        this.#opened = { version, season: this.#open(version) };
      }
      return await this.#opened.season;
    } catch (error) {
      this.#opened = undefined;
      throw new RequestError(UNAVAILABLE, messageOf(error));
    }
  }
}
