/** What a sport knows of its names, and a name read with that knowledge. */
import { fold } from "../io/bytes/text.ts";

/** Words are written in lower case, without accents, and lists of them with spaces between. */
export interface Terms {
  /** Words that one source writes and the next leaves out, such as `fc`. Numbers always are. */
  filler?: string;
  /** Words that so many share that they name nobody, such as `united`. */
  common?: string;
  /** Words that make another side of it, such as `b` or `women`. */
  markers?: string;
  /** A word, and what it stands for: `{ utd: "united" }`. */
  shortForms?: Readonly<Record<string, string>>;
  /**
   * Each entry is the names of one, with `|` between and today's first. Two entries are never
   * matched, so an entry of a single name keeps it from those that it resembles.
   */
  known?: readonly string[];
}

/** A name, prepared for comparing. */
export interface Spelling {
  /** The same whatever the case, accents, spacing and punctuation. */
  key: string;
  /** With short forms written out, and without the filler. */
  words: string[];
  filler: string[];
  markers: string;
  /** The letters that stand for its first words: `sl` for "SL Malinga". */
  initials: string;
  /** Its entry among the known names, and its place in that entry. */
  known?: { entry: number; rank: number };
}

const LONGEST_NAME = 200;
const INITIALS = /^(?:\p{Lu}\.?[\s-]*){1,7}[\s.](?=\S*\p{Ll})/u;

function split(name: string): string[] {
  // "F.C." is one word, and so is "N'Dour".
  return fold(name.slice(0, LONGEST_NAME)).replace(/'|(?<=\b[a-z])\.(?=[a-z]\.)/g, "").split(
    /[\s.,/()-]+/,
  ).filter(Boolean);
}

/** A name without its case, accents, spacing and punctuation. Names with one key match exactly. */
export function nameKey(name: string): string {
  return split(name).join("");
}

/** A sport's words for one kind of name. */
export class Vocabulary {
  readonly common: ReadonlySet<string>;
  readonly #filler: ReadonlySet<string>;
  readonly #markers: ReadonlySet<string>;
  readonly #shortForms: ReadonlyMap<string, string>;
  readonly #known = new Map<string, Spelling["known"]>();

  constructor({ filler = "", common = "", markers = "", shortForms = {}, known = [] }: Terms = {}) {
    this.common = new Set(common.split(" "));
    this.#filler = new Set(filler.split(" "));
    this.#markers = new Set(markers.split(" "));
    this.#shortForms = new Map(Object.entries(shortForms));
    known.forEach((names, entry) =>
      names.split("|").forEach((name, rank) =>
        this.#known.set(this.#writtenOut(name).join(""), { entry, rank })
      )
    );
  }

  #writtenOut(name: string): string[] {
    return split(name).flatMap((word) => this.#shortForms.get(word)?.split(" ") ?? word);
  }

  read(name: string): Spelling {
    const all = this.#writtenOut(name);
    const telling = all.filter((word) => !this.#filler.has(word) && !/^\d+$/.test(word));
    const words = telling.length > 0 ? telling : all;
    const initials = nameKey(INITIALS.exec(name.trim())?.[0] ?? "");
    return {
      key: nameKey(name),
      words,
      filler: all.filter((word) => !words.includes(word)),
      // A first letter is an initial, as in "B. Dortmund".
      markers: words.filter((word, i) => this.#markers.has(word) && (i > 0 || word.length > 1))
        .join(),
      initials: words.join("").startsWith(initials) ? initials : "",
      known: this.#known.get(all.join("")) ?? this.#known.get(words.join("")),
    };
  }
}

/** For names that need no vocabulary, such as people's. */
export const PLAIN: Vocabulary = new Vocabulary();
