/** Few feeds say whether a match is between countries, so the rest of a store has to tell. */
import type { Sheet } from "./match.ts";

/** Football's countries that Unicode lacks, or spells otherwise. */
// deno-fmt-ignore
const OTHER_COUNTRIES = [
  "England", "Scotland", "Wales", "Northern Ireland", "Republic of Ireland", "Czech Republic",
  "Turkey", "Korea Republic", "Ivory Coast", "Côte d'Ivoire", "China PR", "IR Iran", "USA",
];
const LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
let countries: Set<string | undefined> | undefined;

function isCountry(name: string): boolean {
  if (!countries) {
    const regions = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
    const names = LETTERS.flatMap((a) => LETTERS.map((b) => regions.of(a + b)));
    countries = new Set([...names, ...OTHER_COUNTRIES]);
  }
  return countries.has(name.replace(/ (Women's|Women|W|U-?\d\d)$/, ""));
}

/** Each start, as its player and side. */
function starts(sheets: readonly Sheet[]): { player: number; side: number }[] {
  return sheets.flatMap(({ home, away }) => [home, away]).flatMap(({ id: side, players }) =>
    players.filter(({ starter }) => starter).map(({ id: player }) => ({ player, side }))
  );
}

/** The side for which each player has started most, unless two are level. */
function usualSides(sheets: readonly Sheet[]): Map<number, number | undefined> {
  const byPlayer = Map.groupBy(starts(sheets), ({ player }) => player);
  return new Map([...byPlayer].map(([player, own]) => {
    const [first, second] = [...Map.groupBy(own, ({ side }) => side).values()]
      .sort((a, b) => b.length - a.length);
    return [player, first.length === second?.length ? undefined : first[0].side];
  }));
}

function most<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return 2 * items.filter(test).length > items.length;
}

/**
 * Marks as international each competition in which most matches are between `nationalTeams` or
 * sides with a country's name, or whose sides mostly field players who belong to other sides.
 */
export function markInternationals(sheets: Sheet[], nationalTeams: ReadonlySet<number>): Sheet[] {
  const competitions = Map.groupBy(sheets, ({ competition }) => competition);
  const usual = usualSides(competitions.size > 1 ? sheets : []);
  const betweenCountries = ({ home, away }: Sheet) =>
    [home, away].every(({ id, name }) => nationalTeams.has(id) || isCountry(name));
  for (const [competition, own] of competitions) {
    const ownSides = new Set(own.flatMap(({ home, away }) => [home.id, away.id]));
    const whole = competition !== null && (most(own, betweenCountries) ||
      most(starts(own), ({ player, side }) => !ownSides.has(usual.get(player) ?? side)));
    for (const sheet of own) {
      sheet.international ||= whole || (competition === null && betweenCountries(sheet));
    }
  }
  return sheets;
}
