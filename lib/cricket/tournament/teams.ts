/** One name for each side, however the sources spell it. */
import { DugoutError } from "../../io/errors.ts";
import { NameIndex } from "../../names/name_index.ts";
import { fold } from "../../io/bytes/text.ts";

/** Statsguru's short forms, and Cricsheet's names for them. */
const FULL_NAMES = new Map([
  ["uae", "United Arab Emirates"],
  ["usa", "United States of America"],
  ["unitedstates", "United States of America"],
  ["png", "Papua New Guinea"],
  ["windies", "West Indies"],
]);

/** Cricsheet withholds this side's matches, so its absence there is no misspelling. */
export const WITHHELD_TEAM = "Afghanistan";

function keyOf(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}]/gu, "");
}

/** The sides met so far, each under its first spelling. */
export class Teams {
  readonly #names = new Map<string, string>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  /** The side's name, whether or not it is new. */
  add(spelling: string): string {
    const name = FULL_NAMES.get(keyOf(spelling)) ?? spelling.trim();
    const key = keyOf(name);
    if (!this.#names.has(key)) this.#names.set(key, name);
    return this.#names.get(key)!;
  }

  /** The known side with this name, whatever its case, spacing and full stops. */
  find(spelling: string): string | undefined {
    return this.#names.get(keyOf(FULL_NAMES.get(keyOf(spelling)) ?? spelling));
  }

  /** As `find`, or an error that begins with `place`. A part of a name is never taken for it. */
  get(spelling: string, place: string): string {
    const name = this.find(spelling);
    if (name) return name;
    const named = [...this.#names.values()].map((name, id) => ({ id, name, aliases: [] }));
    const near = new NameIndex(named, "team").find(spelling);
    const close = near.found ? [near.found] : [...near.candidates, ...near.close];
    const hint = close.length > 0 ? `Did you mean ${close.map((c) => c.name).join(" or ")}? ` : "";
    throw new DugoutError(
      `${place}: no team ${JSON.stringify(spelling)} in the results. ${hint}` +
        "Name a side that has never played with --new-team (newTeams; in a request, new_teams).",
    );
  }
}
