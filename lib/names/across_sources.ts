/** Tells which names from different sources are one. A shared prefix or word alone never does. */
import { areSame, resemble } from "./likeness.ts";
import {
  aliasFor,
  type Named,
  NameError,
  NameIndex,
  type NameOptions,
  spellings,
} from "./name_index.ts";
import { nameKey, PLAIN, type Spelling } from "./vocabulary.ts";

/** What pairing two lists takes beside. */
export interface PairOptions<A, B> extends NameOptions {
  /** Whether facts, such as the same results, show two to be one whatever they are called. */
  proves?(a: A, b: B): boolean;
}

/** What grouping spellings takes beside. */
export interface GroupOptions extends NameOptions {
  /** Whether two names meet in one match or season, or are otherwise known to be two. */
  apart?(a: string, b: string): boolean;
}

/** Lists with so many inexact pairs spell differently, which one source's seasons do not. */
const OTHER_SPELLING = 3;

/**
 * Pairs two lists one to one, the surest first. No two names of one list are ever joined. A name
 * that only resembles another is paired where neither has a rival and the lists spell differently
 * throughout; otherwise it is left out, with a notice.
 */
export function pairNames<A extends Named, B extends Named>(
  list: readonly A[],
  known: readonly B[],
  options: PairOptions<A, B> = {},
): Map<A, B> {
  const { vocabulary = PLAIN, proves, onNotice } = options;
  const read = new Map(
    [...list, ...known].map((one) => [one as Named, spellings(one, vocabulary)]),
  );
  const byName = (test: (a: Spelling, b: Spelling) => boolean) => (a: A, b: B) =>
    read.get(a)!.some((mine) => read.get(b)!.some((theirs) => test(mine, theirs)));
  const exact = byName((a, b) => a.key === b.key);
  const alike = byName((a, b) => resemble(a, b, vocabulary));
  const aliased = new Map(list.map((a) => [a, aliasFor(a.name, options)]));
  const pairs = new Map<A, B>();

  const open = (test: (a: A, b: B) => boolean, among: readonly A[]): [A, B][] => {
    const taken = new Set(pairs.values());
    const free = known.filter((b) => !taken.has(b));
    return among.filter((a) => !pairs.has(a))
      .flatMap((a) => free.filter((b) => test(a, b)).map((b): [A, B] => [a, b]));
  };
  const unrivalled = (fits: [A, B][]) =>
    fits.filter(([a, b]) => fits.filter((fit) => fit[0] === a || fit[1] === b).length === 1);
  const take = (fits: [A, B][]) => unrivalled(fits).forEach(([a, b]) => pairs.set(a, b));

  for (const [a, alias] of aliased) {
    if (alias === undefined) continue;
    const meant = nameKey(alias) === nameKey(a.name)
      ? known.find((b) => exact(a, b))
      : new NameIndex(known, "name", { vocabulary }).find(alias).found;
    if (meant) take(open((_, b) => b === meant, [a]));
  }
  const rest = list.filter((a) => aliased.get(a) === undefined);
  for (const test of [exact, proves, byName(areSame)]) if (test) take(open(test, rest));
  const likely = unrivalled(open(alike, rest));
  const respelt = [...pairs].filter(([a, b]) => nameKey(a.name) !== nameKey(b.name));
  if (respelt.length + likely.length >= OTHER_SPELLING) take(likely);
  for (const [a, b] of pairs) {
    if (rest.includes(a) && !exact(a, b)) onNotice?.(`Took "${a.name}" for ${b.name}.`);
  }
  for (const [a, b] of open(alike, rest)) {
    onNotice?.(`Kept "${a.name}" apart from ${b.name}; if they are one, give an alias.`);
  }
  return pairs;
}

/**
 * Each spelling's one name: an alias's, else the latest known name among them, else the first given.
 * A spelling that would fit two groups joins neither.
 */
export function groupNames(
  names: Iterable<string>,
  options: GroupOptions = {},
): Map<string, string> {
  const { vocabulary = PLAIN, apart, onNotice } = options;
  const all = [...new Set(names)].map((name) => {
    const alias = aliasFor(name, options);
    const alone = alias !== undefined && nameKey(alias) === nameKey(name);
    return { name, alias, alone, spelling: vocabulary.read(alias ?? name) };
  });
  type Entry = typeof all[number];
  const groups = new Map(all.map((entry) => [entry, [entry]]));
  const clash = (a: Entry, b: Entry) =>
    groups.get(a)!.some((one) => groups.get(b)!.some((other) => apart?.(one.name, other.name)));
  const join = (test: (a: Entry, b: Entry) => boolean) => {
    const fits = new Map(all.map((a) => [a, all.filter((b) => a !== b && test(a, b))]));
    const torn = (a: Entry) =>
      fits.get(a)!.some((b, i, own) => own.slice(0, i).some((other) => clash(b, other)));
    for (const [a, own] of fits) {
      for (const b of own) {
        if (groups.get(a) === groups.get(b) || clash(a, b) || torn(a) || torn(b)) continue;
        const joined = [...groups.get(a)!, ...groups.get(b)!];
        for (const entry of joined) groups.set(entry, joined);
      }
    }
  };
  const exact = (a: Entry, b: Entry) => a.spelling.key === b.spelling.key;
  for (const a of all.filter(({ alias, alone }) => alias !== undefined && !alone)) {
    const met = all.find((b) => a !== b && exact(a, b) && clash(a, b));
    if (met) throw new NameError(`No alias makes "${a.name}" and "${met.name}" one: they meet.`);
  }
  join(exact);
  join((a, b) => !a.alone && !b.alone && areSame(a.spelling, b.spelling));
  const rank = ({ alias, spelling }: Entry) => alias ? -1 : spelling.known?.rank ?? all.length;
  return new Map(all.map((entry) => {
    const [first] = all.filter((other) => groups.get(other) === groups.get(entry))
      .sort((a, b) => rank(a) - rank(b));
    const name = first.alias ?? first.name;
    if (!exact(entry, first)) onNotice?.(`Took "${entry.name}" for ${name}.`);
    return [entry.name, name];
  }));
}
