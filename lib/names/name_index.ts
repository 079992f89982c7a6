/** Finds the one that a typed name means. */
import { DugoutError } from "../io/errors.ts";
import * as like from "./likeness.ts";
import { nameKey, PLAIN, type Spelling, type Vocabulary } from "./vocabulary.ts";

/** Someone or something that is looked up by name. */
export interface Named {
  name: string;
  id?: number | string;
  /** Other names that it goes by. */
  aliases?: readonly string[];
}

/** What every way of resolving names takes. */
export interface NameOptions {
  /** Without one, names are taken for people's. */
  vocabulary?: Vocabulary;
  /** The user's word on what a name means. `{ X: "X" }` keeps X from those that it resembles. */
  aliases?: Readonly<Record<string, string>>;
  /** Told of every inexact match. */
  onNotice?(message: string): void;
}

/** What a look-up takes beside. */
export interface IndexOptions<T> extends NameOptions {
  /** Where a name fits several and only one of them has played, it is that one. */
  hasPlayed?(item: T): boolean;
  /** How an error lists it; by default its name and id. */
  describe?(item: T): string;
}

/** The outcome of a look-up: one fit, several (`candidates`), or none, with any that are `close`. */
export interface Lookup<T> {
  found: T | null;
  candidates: T[];
  close: T[];
}

/** A name fits nobody, or several. */
export class NameError extends DugoutError {
  override name = "NameError";

  constructor(message: string, readonly candidates: string[] = [], readonly close: string[] = []) {
    super(message);
  }
}

const MOST = { suggestions: 5, candidates: 12 };

/** What the user says that `name` means, if anything. */
export function aliasFor(name: string, { aliases = {} }: NameOptions): string | undefined {
  return Object.entries(aliases).find(([from]) => nameKey(from) === nameKey(name))?.[1];
}

/** Its name, then its other names. */
export function spellings({ name, aliases = [] }: Named, vocabulary: Vocabulary): Spelling[] {
  return [name, ...aliases].map((own) => vocabulary.read(own));
}

/** Finds by id, by name whatever its case, accents and spacing, or by a short form that fits one. */
export class NameIndex<T extends Named> {
  readonly #entries: { item: T; names: Spelling[] }[];
  readonly #vocabulary: Vocabulary;
  readonly #noticed = new Set<string>();

  /** `kind` is what errors call an item, such as "player". */
  constructor(
    items: Iterable<T>,
    private readonly kind: string,
    private readonly options: IndexOptions<T> = {},
  ) {
    this.#vocabulary = options.vocabulary ?? PLAIN;
    this.#entries = Array.from(
      items,
      (item) => ({ item, names: spellings(item, this.#vocabulary) }),
    );
  }

  /** Tests of an item's name (`i` is 0) or other name, the surest first. */
  #tests(asked: Spelling): ((name: Spelling, i: number) => boolean)[] {
    const { common } = this.#vocabulary;
    const open = (name: Spelling) => !like.areDistinct(asked, name);
    // One word, such as "Pedro", is no more this player's than any other Pedro's.
    const own = (name: Spelling, i: number) =>
      i === 0 || name.words.length > 1 || this.#vocabulary !== PLAIN;
    // "Paris FC" is no part of "Paris SG".
    const covers = (name: Spelling) => asked.filler.every((word) => name.filler.includes(word));
    const addsCommonWords = (name: Spelling) =>
      like.resemble(name, asked, this.#vocabulary) && like.isPart(name, asked) &&
      asked.words.every((word) => common.has(word) || name.words.includes(word));
    return [
      (name, i) => i === 0 && name.key === asked.key,
      (name, i) => own(name, i) && name.key === asked.key,
      (name, i) => own(name, i) && like.areSame(asked, name),
      (name) => open(name) && covers(name) && like.isPart(asked, name),
      // Herbie Kane's other name, "H. Kane", does not make him Harry.
      (name, i) =>
        open(name) && ((covers(name) && like.abbreviates(asked, name)) || addsCommonWords(name) ||
          (i === 0 && like.hasInitialsFor(name, asked))),
    ];
  }

  /** Those that pass, and first of all those who have played. */
  #where(test: (name: Spelling, i: number) => boolean): T[] {
    const played = (item: T) => Number(this.options.hasPlayed?.(item) ?? true);
    return this.#entries.filter(({ names }) => names.some(test)).map(({ item }) => item)
      .sort((a, b) => played(b) - played(a));
  }

  /** Looks without a notice or an error. */
  find(query: string | number): Lookup<T> {
    const text = String(aliasFor(String(query), this.options) ?? query).trim();
    const asked = this.#vocabulary.read(text);
    if (asked.key === "") return { found: null, candidates: [], close: [] };
    let fits = this.#entries.map(({ item }) => item).filter(({ id }) => `${id ?? ""}` === text);
    for (const test of this.#tests(asked)) if (fits.length === 0) fits = this.#where(test);
    const played = fits.filter((item) => this.options.hasPlayed?.(item));
    if (fits.length === 1 || played.length === 1) {
      return { found: fits[0], candidates: [], close: [] };
    }
    return { found: null, candidates: fits, close: fits.length > 0 ? [] : this.#suggest(asked) };
  }

  #suggest(asked: Spelling): T[] {
    const near = this.#where((name) => like.isNearMiss(asked, name));
    const last = asked.words.findLast((word) => !this.#vocabulary.common.has(word));
    const close = near.length > 0 ? near : this.#where(({ words }) => words.includes(last!));
    return close.slice(0, MOST.suggestions);
  }

  /** The one that fits, with a notice unless it fits exactly; otherwise a `NameError`. */
  get(query: string | number): T {
    const { found, candidates, close } = this.find(query);
    if (found) {
      this.#notice(String(query), found);
      return found;
    }
    const { describe = ({ name, id }: T) => id === undefined ? name : `${name} (${id})` } =
      this.options;
    const [several, near] = [candidates.map(describe), close.map(describe)];
    const more = several.length - MOST.candidates;
    throw new NameError(
      several.length > 0
        ? `"${query}" fits several ${this.kind}s: ${several.slice(0, MOST.candidates).join(", ")}` +
          `${more > 0 ? ` and ${more} more` : ""}. Give the full name or the id.`
        : `No ${this.kind} "${query}".${
          near.length > 0 ? ` Did you mean ${near.join(", ")}?` : ""
        }`,
      several,
      near,
    );
  }

  #notice(query: string, found: T): void {
    const key = nameKey(query);
    if (String(found.id) === query.trim() || this.#noticed.has(key)) return;
    const called = this.#where((name) => name.key === key);
    if (called.length === 1 && called[0] === found) return;
    this.#noticed.add(key);
    const others = this.options.hasPlayed && called.length > 1 && called.includes(found);
    const why = others ? `, of ${called.length} so called` : "";
    this.options.onNotice?.(`Took "${query}" for ${found.name}${why}.`);
  }
}
