import { DugoutError } from "../../../io/errors.ts";
import { nameKey } from "../../../names/vocabulary.ts";
import type { ReadOptions } from "../provider.ts";
import type { Header, SourceId } from "./records.ts";

/** `2022/2023`, `2022-23` and `2022/23` are one season. */
const key = (name: SourceId) => nameKey(String(name).replace(/^(\d{4})\D\d\d(\d\d)$/, "$1/$2"));

function isAmong(wanted: readonly string[] | undefined, ...names: (SourceId | null)[]): boolean {
  return !wanted?.length ||
    wanted.some((one) => names.some((name) => name !== null && key(name) === key(one)));
}

/** Picks the matches of the competitions and seasons that were asked for. */
export class Choice {
  readonly #passedOver = new Set<string>();
  #taken = 0;

  constructor(private readonly options: ReadOptions) {}

  takes({ competition, competitionName, season, seasonName }: Header): boolean {
    const wanted = isAmong(this.options.competitions, competition, competitionName) &&
      isAmong(this.options.seasons, season, seasonName);
    if (wanted) this.#taken++;
    else {
      const name = `${competitionName ?? competition ?? "no named competition"} ${
        seasonName ?? season ?? ""
      }`;
      this.#passedOver.add(name.trim());
    }
    return wanted;
  }

  /** Throws if there were matches, and none was wanted. */
  check(): void {
    if (this.#taken > 0 || this.#passedOver.size === 0) return;
    const { competitions = [], seasons = [] } = this.options;
    throw new DugoutError(
      `No match is of ${[...competitions, ...seasons].map((name) => `"${name}"`).join(", ")}. ` +
        `The files hold: ${[...this.#passedOver].sort().join(", ")}.`,
    );
  }
}
