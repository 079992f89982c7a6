import { DugoutError } from "../io/errors.ts";
import { fold } from "../io/bytes/text.ts";
import { editDistance } from "./spelling.ts";

/** Someone or something that is looked up by name. */
export interface Named {
  id: number;
  name: string;
  /** Other names that it goes by. */
  aliases: string[];
}

/** The outcome of a look-up: one fit, several (`candidates`), or none, with any that are `close`. */
type Lookup<T> =
  | { found: T }
  | { found: null; candidates: T[]; close: T[] };

const MOST_SUGGESTIONS = 5;
const LONGEST_NAME = 200;

function wordsOf(name: string): string[] {
  return fold(name).replaceAll("'", "").split(/[\s.,-]+/).filter(Boolean);
}

/** Whether each word asked for is a different word of the name. A single letter is an initial. */
function fits(asked: string[], words: string[], same: (a: string, b: string) => boolean): boolean {
  const left = [...words];
  return asked.toSorted((a, b) => b.length - a.length).every((word, i) => {
    const at = left.findIndex((own) =>
      word.length === 1 && i > 0 ? own[0] === word : same(word, own)
    );
    return at >= 0 && left.splice(at, 1).length > 0;
  });
}

function isTypoOf(asked: string, word: string): boolean {
  const allowed = asked.length > 7 ? 2 : asked.length > 2 ? 1 : 0;
  return (asked.length > 1 && word.startsWith(asked)) ||
    (Math.abs(asked.length - word.length) <= allowed && editDistance(asked, word) <= allowed);
}

/** Finds by id, by name whatever its case, accents and spacing, or by a short form that fits one. */
export class NameIndex<T extends Named> {
  readonly #entries: { item: T; names: string[][]; exact: string[] }[];

  constructor(items: Iterable<T>, private readonly kind: string) {
    this.#entries = Array.from(items, (item) => {
      const names = [item.name, ...item.aliases].map(wordsOf);
      // One word, such as "Pedro", is no more this player's than any other Pedro's.
      const exact = names.filter((words, i) => i === 0 || words.length > 1).map((words) =>
        words.join("")
      );
      return { item, names, exact };
    });
  }

  find(query: string | number): Lookup<T> {
    const asked = wordsOf(String(query).slice(0, LONGEST_NAME));
    const joined = asked.join("");
    const where = (test: (entry: { item: T; names: string[][]; exact: string[] }) => boolean) =>
      joined === "" ? [] : this.#entries.filter(test).map(({ item }) => item);
    const tiers = [
      () => where(({ item }) => String(item.id) === String(query).trim()),
      () => where(({ exact }) => exact[0] === joined),
      () => where(({ exact }) => exact.includes(joined)),
      () => where(({ names }) => names.some((words) => fits(asked, words, (a, b) => a === b))),
    ];
    for (const tier of tiers) {
      const candidates = tier();
      if (candidates.length === 1) return { found: candidates[0] };
      if (candidates.length > 1) return { found: null, candidates, close: [] };
    }
    const close = where(({ names }) => names.some((words) => fits(asked, words, isTypoOf)));
    return { found: null, candidates: [], close: close.slice(0, MOST_SUGGESTIONS) };
  }

  /** The one that fits; otherwise an error that lists the candidates, never a guess. */
  get(query: string | number): T {
    const result = this.find(query);
    if (result.found !== null) return result.found;
    const { candidates, close } = result as { candidates: T[]; close: T[] };
    const list = (items: T[]) => items.map(({ name, id }) => `${name} (${id})`).join(", ");
    throw new DugoutError(
      candidates.length > 0
        ? `"${query}" fits several ${this.kind}s: ${
          list(candidates)
        }. Give the full name or the id.`
        : `No ${this.kind} "${query}".${close.length > 0 ? ` Did you mean ${list(close)}?` : ""}`,
    );
  }
}
