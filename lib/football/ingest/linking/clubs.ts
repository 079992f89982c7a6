/** Tells which of two providers' clubs are one. */
import { DAY_MS } from "../../../io/tables/dates.ts";
import { pairNames } from "../../../names/across_sources.ts";
import { areSame, resemble } from "../../../names/likeness.ts";
import { aliasFor, type NameOptions, spellings } from "../../../names/name_index.ts";
import type { Spelling } from "../../../names/vocabulary.ts";
import { CLUB_NAMES } from "../../club_names.ts";
import { type Sheet, UNDATED } from "../../model/match.ts";
import type { Team } from "../../model/roster.ts";
import { ELEVEN } from "../../providers/line_ups.ts";
import { type Person, roughKeys } from "./people.ts";

/** A side, with when it played and who for it. */
export interface Club {
  id: number;
  name: string;
  aliases: string[];
  names: Spelling[];
  kickoffs: number[];
  /** Each named player's rough keys. */
  squad: string[][];
}

/** A club keeps more players than this for a year, and two clubs seldom have so many namesakes. */
const SHARED_PLAYERS = 3;
const YEAR_MS = 366 * DAY_MS;

/** The sides on the sheets. */
export function clubsOn(
  sheets: readonly Sheet[],
  teams: readonly Team[],
  people: ReadonlyMap<number, Person>,
): Club[] {
  const listed = new Map(teams.map(({ id, name }) => [id, name]));
  const outings = sheets.flatMap((sheet) =>
    [sheet.home, sheet.away].map((side) => ({ sheet, side }))
  );
  return [...Map.groupBy(outings, ({ side }) => side.id)].map(([id, own]) => {
    const [name, ...aliases] = new Set(
      [listed.get(id) ?? [], ...own.map(({ side }) => side.name)].flat(),
    );
    const players = new Set(
      own.flatMap(({ side }) => side.players.flatMap(({ id }) => people.get(id) ?? [])),
    );
    return {
      id,
      name,
      aliases,
      names: spellings({ name, aliases }, CLUB_NAMES),
      kickoffs: own.flatMap(({ sheet }) =>
        sheet.kickoff === UNDATED ? [] : Date.parse(sheet.kickoff)
      ),
      squad: [...players].map(roughKeys),
    };
  });
}

function sharePlayers(a: Club, b: Club): boolean {
  const keys = new Set(b.squad.flat());
  return a.squad.filter((own) => own.some((key) => keys.has(key))).length >= SHARED_PLAYERS;
}

function byName(a: Club, b: Club, test: (a: Spelling, b: Spelling) => boolean): boolean {
  return a.names.some((one) => b.names.some((other) => test(one, other)));
}

/** "West Ham" and "West Ham United", but not "Arsenal" and "Arsenal WFC". */
function differByCommonWords(a: Spelling, b: Spelling): boolean {
  const words = new Set(a.words).symmetricDifference(new Set(b.words));
  return [...words].every((word) => CLUB_NAMES.common.has(word));
}

/** Why two clubs that go by like names are not taken for one, if they are not. */
function doubt(a: Club, b: Club): string | undefined {
  if (sharePlayers(a, b)) return undefined;
  const sameYear = a.kickoffs.some((one) =>
    b.kickoffs.some((other) => Math.abs(one - other) < YEAR_MS)
  );
  // A women's side, or a club in another country, may have the very same name.
  if (sameYear && Math.min(a.squad.length, b.squad.length) >= ELEVEN) {
    return "they field different players";
  }
  const alike = byName(a, b, areSame) || byName(a, b, differByCommonWords);
  return alike ? undefined : "their names differ and they share no players";
}

/** Pairs clubs one to one, by the user's aliases, their names and their players. */
export function pairClubs(
  list: readonly Club[],
  known: readonly Club[],
  { aliases = {}, onNotice }: NameOptions,
): Map<Club, Club> {
  const named = (clubs: readonly Club[]) => clubs.filter(({ name }) => !/^Team \S+$/.test(name));
  const alike = (a: Club, b: Club) =>
    byName(a, b, (one, other) => resemble(one, other, CLUB_NAMES));
  // The user cannot know which provider's name is the one that stays, so an alias holds both ways.
  const reversed = Object.entries(aliases).map(([from, to]) => [to, from]);
  const options = {
    vocabulary: CLUB_NAMES,
    aliases: { ...Object.fromEntries(reversed), ...aliases },
  };
  const proves = (a: Club, b: Club) => alike(a, b) && sharePlayers(a, b);
  const pairs = pairNames(named(list), named(known), { ...options, proves });
  const taken = new Set(pairs.values());
  for (const a of named(list).filter(({ name }) => aliasFor(name, options) === undefined)) {
    const b = pairs.get(a) ?? named(known).find((b) => !taken.has(b) && alike(a, b));
    const cause = b && (doubt(a, b) ?? (pairs.has(a) ? undefined : "nothing shows them to be one"));
    if (!cause) continue;
    pairs.delete(a);
    onNotice?.(
      `Kept "${a.name}" apart from another provider's ${b.name}: ${cause}. ` +
        `If they are one, give --alias "${a.name}=${b.name}".`,
    );
  }
  return pairs;
}
