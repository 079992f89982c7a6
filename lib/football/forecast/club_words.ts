/** How alike two spellings of a club's name are, by their words alone. */
import { NameIndex } from "../../names/name_index.ts";
import { fold } from "../../io/bytes/text.ts";

/** Legal forms and particles, which one source writes and the next leaves out. */
const FILLER = new Set(
  ("fc afc cf sc ac as ss ssc us sv vfb vfl tsg fsv bsc cd ud sd rc rcd ogc sco fk sk club calcio " +
    "de del la le of the and &").split(" "),
);
/** Words that many clubs share, so that they name none. */
const COMMON = new Set(
  ("united city town county rovers wanderers albion real deportivo sporting racing olympique " +
    "stade borussia eintracht saint").split(" "),
);
/** Short forms, nicknames and English names of towns that no rule would find. */
const SPELT_OUT = new Map(Object.entries({
  ath: "athletic",
  atletico: "athletic",
  cologne: "koln",
  munich: "munchen",
  nuremberg: "nurnberg",
  rennais: "rennes",
  sp: "sporting",
  spurs: "tottenham",
  st: "saint",
  utd: "united",
  weds: "wednesday",
  wolves: "wolverhampton",
}));
const SHORTEST = { prefix: 3, typo: 6, initials: 3 };
const WORTH = { same: 1, prefix: 0.8, typo: 0.7, initials: 0.75 };

function allWords(name: string): string[] {
  return fold(name).split(/[\s.,/()-]+/).filter(Boolean);
}

function wordsOf(name: string): string[] {
  const words = allWords(name).map((word) => SPELT_OUT.get(word) ?? word);
  const telling = words.filter((word) => !FILLER.has(word) && !/^\d+$/.test(word));
  return telling.length > 0 ? telling : words;
}

/** `M'gladbach` for `Mönchengladbach`, or `Nott'm` for `Nottingham`. */
function contracts(short: string, long: string): boolean {
  const [head, tail] = short.split("'");
  return tail !== undefined && long.startsWith(head) && long.endsWith(tail);
}

function isTypo(short: string, long: string): boolean {
  if (short.length < SHORTEST.typo || long.length > short.length + 1) return false;
  const result = new NameIndex([{ id: NaN, name: long, aliases: [] }], "word").find(short);
  return short[0] === long[0] && (result.found !== null || result.close.length > 0);
}

function wordLikeness(a: string, b: string): number {
  // Without umlauts, München is also written Muenchen.
  const [short, long] = [a, b].map((word) => word.replace(/(?<=[aou])e/g, ""))
    .sort((x, y) => x.length - y.length);
  if (short === long) return WORTH.same;
  if (short.length >= SHORTEST.prefix && long.startsWith(short)) return WORTH.prefix;
  if (contracts(short, long)) return WORTH.prefix;
  return isTypo(short, long) ? WORTH.typo : 0;
}

/** `psg` for `Paris Saint-Germain`, `Paris SG` and `PSG` alike: a short word is itself initials. */
function initialsOf(name: string): string {
  return allWords(name).filter((word) => !FILLER.has(word))
    .map((word) => word.length <= SHORTEST.initials && !/[aeiou]/.test(word) ? word : word[0])
    .join("");
}

function shareInitials(a: string, b: string): boolean {
  const abbreviated = (name: string) => /\b(?!FC\b)[A-Z]{2,3}\b/.test(name);
  const spells = (short: string, long: string) =>
    [initialsOf(short), wordsOf(short).join("")].includes(initialsOf(long)) &&
    initialsOf(long).length >= SHORTEST.initials && abbreviated(short) &&
    (wordsOf(short).length === 1 || wordsOf(long).length === 1 ||
      wordsOf(short).some((word) => wordsOf(long).includes(word)));
  return spells(a, b) || spells(b, a);
}

/** 0 unless each of the `few` words is one of the `many`; then the share of those that it covers. */
function coverage(few: string[], many: string[]): number {
  const left = [...many];
  let [sum, telling] = [0, false];
  for (const word of few) {
    const worths = left.map((other) => wordLikeness(word, other));
    const best = Math.max(0, ...worths);
    if (best === 0) return 0;
    left.splice(worths.indexOf(best), 1);
    sum += best;
    telling ||= !COMMON.has(word);
  }
  return telling || left.length === 0 ? sum / many.length : 0;
}

/**
 * From 0, for different clubs, to 2, for one spelling. Names that each have a word of their own,
 * as `Sheffield United` and `Sheffield Weds` do, are different clubs.
 */
export function likeness(a: string, b: string): number {
  if (fold(a) === fold(b)) return 2;
  const [few, many] = [a, b].map(wordsOf).sort((x, y) => x.length - y.length);
  if (few.join("") === many.join("")) return WORTH.same;
  return Math.max(coverage(few, many), shareInitials(a, b) ? WORTH.initials : 0);
}
