/** Finds the league that a file's season belongs to, and checks its names against that league's. */
import { DugoutError } from "../../../io/errors.ts";
import { fold } from "../../../io/bytes/text.ts";
import { aliasFor, type NameOptions } from "../../../names/name_index.ts";
import { knownLeague } from "../known_leagues.ts";
import { type Club, daysApart, type Edition, type League } from "../league.ts";
import { pairClubs, slipFor } from "./clubs.ts";
import type { FileSeason } from "./file_seasons.ts";

export interface JoinOptions extends NameOptions {
  competition?: string;
  season?: string;
  onNotice(message: string): void;
}

/** A season's league, its names' clubs there, and what is to be said of that pairing. */
export interface Placed {
  league: League;
  clubs: Map<string, Club>;
  notices: string[];
}

/** A season belongs to a league if more than this share of its clubs are of the nearest season. */
const SAME_LEAGUE = 0.5;
/** In days: fixtures that come within a winter's break and a season's length go on with a season. */
const GOING_ON = { afterLast: 110, afterFirst: 310 };

function nearestEdition(league: League, season: FileSeason): Edition {
  return league.editions.reduce((a, b) => daysApart(b, season) < daysApart(a, season) ? b : a);
}

/** The league's edition that is this season, if it has it. */
export function sameEdition({ editions }: League, season: FileSeason): Edition | undefined {
  const { label, first, played, international } = season;
  if (international) return editions[0];
  // One season may follow another within days, and then only their labels part them.
  const same = editions.find((own) =>
    label && own.label
      ? label.slice(0, 4) === own.label.slice(0, 4) && daysApart(own, season) === 0
      : daysApart(own, season) === 0
  );
  return same ??
    editions.find((own) =>
      !played && !label && first > own.last && first - own.last <= GOING_ON.afterLast &&
      first - own.first <= GOING_ON.afterFirst
    );
}

export function place(
  season: FileSeason,
  leagues: readonly League[],
  { aliases }: JoinOptions,
): Placed | undefined {
  const known = knownLeague(season.division);
  const isNamed = (league: League) =>
    league.divisions.has(fold(season.division || season.source)) ||
    known !== undefined && league.known === known;
  const best = (among: League[], least: number) =>
    among.map((league) => {
      const notices: string[] = [];
      const clubs = pairClubs(season, league, { aliases, onNotice: (text) => notices.push(text) });
      const near = nearestEdition(league, season).clubs;
      const shared = [...clubs.values()].filter((club) => near.has(club)).length;
      // A season of which one match is known is as much the league's as a whole one.
      const size = near.size <= 2 ? near.size : season.names.size;
      return { league, clubs, notices, share: isNamed(league) && known ? 1 : shared / size };
    }).filter(({ share }) => share > least).sort((a, b) => b.share - a.share)[0];
  const others = leagues.filter((league) => !isNamed(league) && !(known && league.known));
  return best(leagues.filter(isNamed), 0) ?? best(others, SAME_LEAGUE);
}

/** The clubs of the same season that no name was paired with, where one must have been. */
function missedClubs(season: FileSeason, { league, clubs }: Placed): string[] {
  const same = sameEdition(league, season);
  if (!same || season.international) return [];
  // In a season's first days, two files may simply have different clubs' matches.
  const overlaps = season.played && same.first <= season.last && season.first <= same.last;
  if (!overlaps && same.games.length < same.clubs.size) return [];
  return [...same.clubs.difference(new Set(clubs.values()))].map(({ name }) => name);
}

/** Tells what was assumed, and refuses every name that cannot be a club that came or went. */
export function vet(season: FileSeason, placed: Placed, options: JoinOptions): void {
  for (const notice of placed.notices) options.onNotice(`${season.source}: ${notice}`);
  const missed = missedClubs(season, placed);
  const strangers = [...season.names].filter(([name]) => !placed.clubs.has(name));
  const faults = strangers.flatMap(([name, rows]) => {
    const alias = aliasFor(name, options);
    const twin = !season.international && slipFor(name, season);
    if (fold(alias ?? "") === fold(name)) return [];
    const cause = alias
      ? `has the alias "${alias}", which fits no club.`
      : twin
      ? `is in ${rows.length} of the matches, which ${twin} lacks. Is it a slip?`
      : missed.length > 0 && `fits no club of the same season. Is it ${missed.join(" or ")}?`;
    return cause ? `${season.source}, ${rows[0].place}: "${name}" ${cause}` : [];
  });
  if (faults.length === 0) return;
  const remedy = 'Correct it, or give --alias "NAME=CLUB"; for a club of its own, "NAME=NAME".';
  throw new DugoutError([...faults, remedy].join("\n"));
}
