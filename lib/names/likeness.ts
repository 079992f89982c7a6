/** The ways in which two names can be alike, from the surest to the least sure. */
import { editDistance } from "./spelling.ts";
import type { Spelling, Vocabulary } from "./vocabulary.ts";

type SameWord = (word: string, other: string, isLast: boolean) => boolean;

/** Whether the vocabulary tells them apart, as it does Villarreal and Villarreal B. */
export function areDistinct(a: Spelling, b: Spelling): boolean {
  if (a.known && b.known) return a.known.entry !== b.known.entry;
  return a.markers !== b.markers;
}

/** Whether they are known as one, or differ only by short forms and by filler that one leaves out. */
export function areSame(a: Spelling, b: Spelling): boolean {
  if (a.key === b.key) return true;
  if (a.known && b.known) return a.known.entry === b.known.entry;
  const [few, many] = a.filler.length < b.filler.length ? [a, b] : [b, a];
  return a.words.join("") === b.words.join("") &&
    few.filler.every((word) => many.filler.includes(word));
}

/** Whether each of `words` is a different one of `others`. Beside a word, a letter is an initial. */
function within(words: string[], others: string[], same: SameWord): boolean {
  const left = [...others];
  return words.toSorted((a, b) => b.length - a.length).every((word, i) => {
    const at = left.findIndex((other) =>
      word.length === 1 && i > 0 ? other[0] === word : same(word, other, word === words.at(-1))
    );
    return at >= 0 && left.splice(at, 1).length > 0;
  });
}

/** "De Bruyne" or "K. De Bruyne" in "Kevin De Bruyne". */
export function isPart(part: Spelling, whole: Spelling): boolean {
  return within(part.words, whole.words, (word, other) => word === other);
}

/** "Alex Song" for "Alexandre Song" and "Dele Alli" for "Bamidele Alli". The last word is whole. */
function isClipped(short: Spelling, long: Spelling): boolean {
  const clips: SameWord = (word, other, isLast) =>
    word === other ||
    (!isLast && ((word.length > 2 && other.startsWith(word)) ||
      (word.length > 3 && other.endsWith(word))));
  return within(short.words, long.words, clips);
}

/** The words after any initials. */
function afterInitials({ words, initials }: Spelling): string[] {
  return words.filter((_, i) => words.slice(0, i).join("").length >= initials.length);
}

function isSubsequence(few: string, many: string): boolean {
  let at = 0;
  for (const letter of many) if (letter === few[at]) at++;
  return at === few.length;
}

/** "SL Malinga" for "Lasith Malinga": many go by a middle name, so any of the initials will do. */
export function hasInitialsFor(short: Spelling, long: Spelling): boolean {
  const [surname, rest] = [short, long].map(afterInitials);
  if (!short.initials || rest.slice(-surname.length).join() !== surname.join()) return false;
  const given = long.initials + rest.slice(0, -surname.length).map((word) => word[0]).join("");
  return given !== "" &&
    (isSubsequence(given, short.initials) || isSubsequence(short.initials, given));
}

/** Whether it is a short form by clipped words, by initials, or as "QPR" is. */
export function abbreviates(short: Spelling, long: Spelling): boolean {
  return isClipped(short, long) || hasInitialsFor(short, long) ||
    (long.words.length > 2 && short.key === long.words.map((word) => word[0]).join(""));
}

/** Whether each word begins one of the other's, or is a slip or two away from it. */
export function isNearMiss(typed: Spelling, name: Spelling): boolean {
  return within(typed.words, name.words, (word, other) => {
    const allowed = word.length > 7 ? 2 : word.length > 2 ? 1 : 0;
    return (word.length > 1 && other.startsWith(word)) ||
      (Math.abs(word.length - other.length) <= allowed && editDistance(word, other) <= allowed);
  });
}

/** Whether one may be short for the other. Alone that proves nothing: Dundee is not Dundee United. */
export function resemble(a: Spelling, b: Spelling, { common }: Vocabulary): boolean {
  const shortens = (short: Spelling, long: Spelling) =>
    short.words.some((word) => !common.has(word)) && abbreviates(short, long);
  return !areDistinct(a, b) && (shortens(a, b) || shortens(b, a));
}
