/** Tells a club that came or went from a name that is misspelt. */
import { DugoutError } from "../../io/errors.ts";
import { fold } from "../../io/bytes/text.ts";
import type { Aliases, Matching } from "./club_matching.ts";
import { likeness } from "./club_words.ts";
import { type FileSeason, finalOrder } from "./file_seasons.ts";
import { type Edition, type League, SHORTEST_SUMMER } from "./league.ts";

/** Play-offs and lost points send clubs down from as high as this share of the table. */
const DROP_ZONE = { share: 0.25, least: 2 };
/** How many clubs leave a league in one summer, unless it shrinks. */
const MOST_LEAVERS = { top: 3, lower: 7 };
/** Seasons that begin further apart than this, in days, have another between them. */
const NEXT_SEASON = 600;
/** A name with under a third of the usual number of matches is a slip of the pen. */
const RARE = 3;
/** football-data.co.uk's codes for leagues that clubs also leave by promotion. */
const LOWER_DIVISION = /^(E[1-3C]|SC[1-3]|(?!SC)[A-Z]+2)$/i;

function refuse(season: FileSeason, name: string, cause: string, guesses: string[]): never {
  const hint = guesses.length > 0 ? ` Is it ${guesses.join(" or ")}?` : "";
  throw new DugoutError(
    `${season.source}, line ${season.names.get(name)![0].line}: "${name}" ${cause}.${hint} ` +
      `Correct it, or give --alias "${name}=CLUB"; for a club of its own, --alias "${name}=${name}".`,
  );
}

/** Days between two spans of matches; 0 when they are of one season. */
export function daysApart(a: { first: number; last: number }, b: typeof a): number {
  const gap = Math.max(a.first - b.last, b.first - a.last);
  return gap < SHORTEST_SUMMER ? 0 : gap;
}

export function nearestEdition(league: League, season: FileSeason): Edition {
  return league.editions.reduce((a, b) => daysApart(b, season) < daysApart(a, season) ? b : a);
}

function refuseSlips(season: FileSeason, unknown: string[]): void {
  const counts = [...season.names.values()].map((rows) => rows.length).sort((a, b) => a - b);
  const usual = counts[counts.length >> 1];
  for (const name of unknown) {
    const rows = season.names.get(name)!;
    // Two spellings of one club never play on the same day.
    const twins = [...season.names].filter(([other, own]) =>
      own.length >= rows.length && likeness(name, other) > 0 &&
      !own.some(({ day }) => rows.some((row) => row.day === day))
    ).map(([other]) => other);
    if (rows.length * RARE > usual && (twins.length === 0 || rows.length >= usual)) continue;
    const cause =
      `fits no club: it is in ${rows.length} of the matches, and most clubs in ${usual}`;
    refuse(season, name, cause, twins);
  }
}

/** The unknown names that promotion and relegation do not explain, and why not. */
function unexplained(season: FileSeason, near: Edition, unknown: string[]): [string[], string] {
  if (daysApart(near, season) === 0) return [unknown, "fits no club of the same season"];
  // With a season missing in between, any club may have gone.
  if (Math.abs(near.first - season.first) > NEXT_SEASON) return [[], ""];
  const lower = LOWER_DIVISION.test(season.division);
  const places = Math.max(DROP_ZONE.least, Math.ceil(DROP_ZONE.share * season.names.size));
  const order = season.last < near.first ? finalOrder(season) : null;
  const ranked = order?.filter((name) => unknown.includes(name)) ?? unknown;
  const safe = order?.slice(lower ? places + 1 : 0, -places).filter((name) =>
    ranked.includes(name)
  );
  if (safe?.length) {
    return [safe, "fits no club of the next season, and finished too high to have been relegated"];
  }
  return [
    ranked.slice(0, -MOST_LEAVERS[lower ? "lower" : "top"]),
    `fits no club, and ${ranked.length} such (${
      ranked.join(", ")
    }) are more than change in a summer`,
  ];
}

/** Throws unless each name without a club is, by all signs, a club that the league does not have. */
export function checkUnknown(
  season: FileSeason,
  league: League,
  { clubs, doubtful }: Matching,
  aliases: Aliases,
): void {
  for (const [name, fits] of doubtful) {
    refuse(season, name, "cannot be matched for sure", fits.map((club) => club.name));
  }
  const unknown = [...season.names.keys()].filter((name) => !clubs.has(name)).filter((name) => {
    const alias = aliases.get(fold(name));
    if (alias === undefined) return true;
    if (fold(alias) === fold(name)) return false;
    return refuse(season, name, `has the alias "${alias}", which fits no club`, []);
  });
  refuseSlips(season, unknown);
  if (league.editions.length === 0) return;
  const near = nearestEdition(league, season);
  const [left, cause] = unexplained(season, near, unknown);
  // In a season's first days, the store has not yet met every club.
  if (left.length <= Math.max(0, season.names.size - near.clubs.size)) return;
  const taken = new Set(clubs.values());
  const free = [...near.clubs].filter((club) => !taken.has(club)).map(({ name }) => name);
  refuse(season, left[0], cause, free);
}
