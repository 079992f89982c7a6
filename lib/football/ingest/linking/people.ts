/** Tells which of two providers' players are one. */
import { hasInitialsFor, isPart, resemble } from "../../../names/likeness.ts";
import { aliasFor, type NameOptions } from "../../../names/name_index.ts";
import { nameKey, PLAIN, type Spelling } from "../../../names/vocabulary.ts";
import { dateOf, type Sheet, UNDATED } from "../../model/match.ts";
import { isNamed, type Player } from "../../model/roster.ts";

/** A named player, with where and when they are on a sheet. */
export interface Person {
  player: Player;
  /** The name, and then the short name. */
  names: Spelling[];
  /** The side on each day. */
  days: Map<string, number>;
  sides: Set<number>;
}

/** Providers' heights for one player differ by a few centimetres. */
const HEIGHTS_APART = 7;

/** The named players on the sheets, by id. */
export function peopleOn(
  sheets: readonly Sheet[],
  roster: ReadonlyMap<number, Player>,
): Map<number, Person> {
  const people = new Map<number, Person>();
  for (const sheet of sheets) {
    for (const side of [sheet.home, sheet.away]) {
      for (const { id } of side.players) {
        const player = roster.get(id);
        if (!player || !isNamed(player)) continue;
        if (!people.has(id)) {
          const names = [player.name, player.shortName ?? []].flat().map((name) =>
            PLAIN.read(name)
          );
          people.set(id, { player, names, days: new Map(), sides: new Set() });
        }
        people.get(id)!.sides.add(side.id);
        if (sheet.kickoff !== UNDATED) people.get(id)!.days.set(dateOf(sheet), side.id);
      }
    }
  }
  return people;
}

/** `h kane` for Harry Kane and H. Kane alike. It tells squads apart, but not people. */
export function roughKeys({ names }: Person): string[] {
  return names.map(({ words }) => words.length > 1 ? `${words[0][0]} ${words.at(-1)}` : words[0]);
}

/** First and last name, written out. "S. Rondón" picks them from José Salomón Rondón Giménez. */
function fullKeys({ names }: Person): string[] {
  return names.flatMap(({ words, initials }, i) => {
    const first = initials
      ? i > 0 && names[0].words.find((word) => word[0] === initials)
      : words[0];
    return first && words.length > 1 && first !== words.at(-1) ? `${first} ${words.at(-1)}` : [];
  });
}

/** Whether the facts show them to be two, whatever they are called. */
function areTwo(a: Person, b: Person): boolean {
  const [one, other] = [a.player, b.player];
  if (one.birthDate && other.birthDate) return one.birthDate !== other.birthDate;
  if (one.role && other.role && (one.role === "GK") !== (other.role === "GK")) return true;
  // Heights are often wrong, so they only tell apart those who have no side in common.
  const apart = one.height && other.height && Math.abs(one.height - other.height) > HEIGHTS_APART;
  if (apart && a.sides.isDisjointFrom(b.sides)) return true;
  return [...a.days].some(([day, side]) => (b.days.get(day) ?? side) !== side);
}

/** A short name such as "J. Murphy" fits two brothers, so initials count only for want of more. */
function spellings({ names }: Person): Spelling[] {
  return names.filter(({ initials }, i) => i === 0 || !initials);
}

function anyNames(test: (a: Spelling, b: Spelling) => boolean): (a: Person, b: Person) => boolean {
  return (a, b) =>
    spellings(a).some((one) => spellings(b).some((other) => test(one, other) || test(other, one)));
}

const sameName = anyNames((a, b) => a.key === b.key);
const partOfName = anyNames(isPart);
const shortForName = anyNames((a, b) => hasInitialsFor(a, b) || resemble(a, b, PLAIN));

/**
 * Pairs players one to one, the surest first. A short form of a name will do between team-mates;
 * a player who has changed sides needs the same first and last name. One who fits two is left out.
 */
export function pairPeople(
  list: readonly Person[],
  known: readonly Person[],
  options: NameOptions,
): Map<Person, Person> {
  const pairs = new Map<Person, Person>();
  const pairBy = (
    keys: (person: Person) => (string | number)[],
    test: (a: Person, b: Person) => boolean,
  ) => {
    const taken = new Set(pairs.values());
    const index = Map.groupBy(
      known.filter((b) => !taken.has(b)).flatMap((b) => keys(b).map((key) => ({ key, b }))),
      ({ key }) => key,
    );
    const fits = list.filter((a) => !pairs.has(a)).flatMap((a) =>
      [...new Set(keys(a).flatMap((key) => index.get(key) ?? []).map(({ b }) => b))]
        .filter((b) => test(a, b) && !areTwo(a, b)).map((b) => [a, b])
    );
    const times = Map.groupBy(fits.flat(), (person) => person);
    for (const [a, b] of fits) {
      if (times.get(a)!.length === 1 && times.get(b)!.length === 1) pairs.set(a, b);
    }
  };
  const sides = (person: Person) => [...person.sides];
  const meant = ({ player }: Person) => [nameKey(aliasFor(player.name, options) ?? player.name)];
  pairBy(
    meant,
    (a, b) => [a, b].some(({ player }) => aliasFor(player.name, options) !== undefined),
  );
  pairBy(sides, sameName);
  pairBy(sides, (a, b) => fullKeys(a).some((key) => fullKeys(b).includes(key)));
  pairBy(fullKeys, partOfName);
  pairBy(sides, partOfName);
  pairBy(sides, shortForName);
  const taken = new Set(pairs.values());
  const byShortName = Map.groupBy(
    known.filter((b) => !taken.has(b)),
    ({ names }) => names.at(-1)!.key,
  );
  const doubtful = list.filter((a) => !pairs.has(a)).flatMap((a) =>
    (byShortName.get(a.names[0].key) ?? []).filter((b) => !areTwo(a, b))
      .map((b) => `"${a.player.name}=${b.player.name}"`)
  );
  if (doubtful.length > 0) {
    options.onNotice?.(
      `Kept apart players who only share a short name; --alias joins them: ${doubtful.join(", ")}.`,
    );
  }
  return pairs;
}
