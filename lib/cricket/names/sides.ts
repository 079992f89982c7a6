/** One name for each side, however the sources spell it and whatever it was once called. */
import { groupNames } from "../../names/across_sources.ts";
import { aliasFor, NameIndex, type NameOptions } from "../../names/name_index.ts";
import { nameKey, Vocabulary } from "../../names/vocabulary.ts";

/** Cricsheet's name for a country, then Statsguru's short forms. */
const COUNTRIES = `Afghanistan|AFG, Australia|AUS, Bangladesh|BAN|BDESH, England|ENG, India|IND,
  Ireland|IRE, New Zealand|NZ, Pakistan|PAK, Papua New Guinea|PNG, South Africa|SA, Sri Lanka|SL,
  United Arab Emirates|UAE, United States of America|USA|United States, West Indies|WI|Windies,
  Zimbabwe|ZIM`.split(/,\s+/);
/** Today's name first. A new franchise in an old one's city, as in Hyderabad, is another side. */
const RENAMED = `Eswatini|Swaziland, Czechia|Czech Republic, Turkiye|Turkey,
  Delhi Capitals|Delhi Daredevils, Punjab Kings|Kings XI Punjab, Pune Warriors|Pune Warriors India,
  Royal Challengers Bengaluru|Royal Challengers Bangalore, Barbados Royals|Barbados Tridents,
  Rising Pune Supergiant|Rising Pune Supergiants, St Lucia Kings|St Lucia Zouks|St Lucia Stars,
  Trinbago Knight Riders|Trinidad & Tobago Red Steel`.split(/,\s+/);

export const SIDES = new Vocabulary({
  markers: "a b women u19 emerging",
  known: [...COUNTRIES, ...RENAMED],
});

/** "United Arab Emirates" for "U.A.E.". Any other name stays as it is. */
export function fullCountryName(name: string): string {
  return COUNTRIES[SIDES.read(name).known?.entry ?? -1]?.split("|")[0] ?? name;
}

/** Cricsheet withholds the matches of this country's men. */
export const WITHHELD_TEAM = "Afghanistan";

/** Whether this is one of the countries that are known by name. */
export function isCountry(name: string): boolean {
  return (SIDES.read(name).known?.entry ?? Infinity) < COUNTRIES.length;
}

/** Finds a typed side among `names`, by any name that it has had. */
export function sideIndex(
  names: Iterable<string>,
  options?: NameOptions,
): NameIndex<{ name: string }> {
  const sides = Array.from(new Set(names), (name) => ({ name }));
  return new NameIndex(sides, "team", { ...options, vocabulary: SIDES });
}

/** The same text for two sides in either order. */
export function pairKey(teams: readonly string[]): string {
  return teams.toSorted().join("\n");
}

/**
 * Gives each spelling's one name, from each source's matches. Two names that meet in a match are
 * two sides. So are two that one source uses in one year, unless an alias joins them.
 */
export function sideNames(
  sources: readonly { date: string; teams: readonly string[] }[][],
  options: NameOptions,
): (spelling: string) => string {
  const years = new Map<string, Set<string>>();
  const met = new Set<string>();
  for (const [source, matches] of sources.entries()) {
    for (const { date, teams } of matches) {
      met.add(pairKey(teams));
      const year = `${source} ${date.slice(0, 4)}`;
      for (const team of teams) years.set(team, (years.get(team) ?? new Set()).add(year));
    }
  }
  function apart(a: string, b: string): boolean {
    if (nameKey(a) === nameKey(b)) return false;
    const aliased = aliasFor(a, options) ?? aliasFor(b, options);
    return met.has(pairKey([a, b])) || (!aliased && !years.get(a)!.isDisjointFrom(years.get(b)!));
  }
  const names = groupNames(years.keys(), { ...options, vocabulary: SIDES, apart });
  return (spelling) => names.get(spelling) ?? spelling;
}
