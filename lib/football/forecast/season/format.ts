/** A competition's format: as it was set, or as its matches show it, or else a question. */
import type { z } from "zod";
import { DugoutError, UsageError } from "../../../io/errors.ts";
import { type Edition, type League, type Meeting, meetingsIn } from "../league.ts";
import type { seasonOptions } from "../options.ts";
import {
  clubsIn,
  extraMatches,
  findGroups,
  type Group,
  matchCounts,
  pairKey,
  regularMatches,
  wholeRounds,
} from "./stages.ts";

export type SeasonSettings = z.output<typeof seasonOptions>;

/** Who plays whom. */
export interface Format {
  /** One for a league. */
  groups: Group[];
  /** The known matches of the table or the groups. */
  matches: Meeting[];
  /** How often each pair in a group meets. Null where `matches` are all that there will be. */
  rounds: number | null;
  /** Where `rounds` comes from, in words. */
  basis: string;
  /** After the rounds, the top so many meet once more, and so do the rest. */
  split?: number;
  knockout?: { sides: number; legs: number; matches: Meeting[] };
}

/** Leagues of so many clubs nearly all play home and away once. Smaller ones seldom do. */
const DOUBLE_ROUND_CLUBS = { least: 14, most: 24 };
/** Fixtures over fewer days than this are the next round or two, and not a season's list. */
const LIST_DAYS = 21;

function unclear(name: string, cause: string, remedy: string): DugoutError {
  return new DugoutError(
    `${name} is not simulated, as its format is unclear: ${cause}. ${remedy}.`,
  );
}

function knockoutStage(
  name: string,
  matches: Meeting[],
  clubs: number,
  { knockout, legs }: SeasonSettings,
): NonNullable<Format["knockout"]> {
  const [ties, seen] = [Map.groupBy(matches, pairKey).size, clubsIn(matches).length];
  // Only a knock-out that is known to its end shows how many took part.
  const sides = knockout ?? (ties > 0 && ties >= seen - 1 && seen > 2 ? seen : undefined);
  if (sides === undefined) {
    throw unclear(name, "it has groups", "Say how many sides go through with --knockout");
  }
  if (sides > clubs) throw new UsageError(`knockout: expected no more than the ${clubs} sides.`);
  return { sides, matches, legs: legs ?? (matches.length > 1.5 * ties ? 2 : 1) };
}

function mayBeDoubleRound(matches: readonly Meeting[]): boolean {
  const { length: clubs } = clubsIn(matches);
  const hosted = new Set(matches.map(({ clubs: [home, away] }) => `${home.id} ${away.id}`));
  return clubs >= DOUBLE_ROUND_CLUBS.least && clubs <= DOUBLE_ROUND_CLUBS.most &&
    2 * (matches.length - hosted.size) < clubs;
}

function leagueRounds(
  league: League,
  edition: Edition,
  matches: Meeting[],
  before: Meeting[] | undefined,
): Pick<Format, "rounds" | "basis" | "split"> {
  const { known, neutral } = league;
  const [own, earlier] = [wholeRounds(matches), before ? wholeRounds(before) : 0];
  const listed = meetingsIn(edition).some(({ knockout }) => knockout) ||
    edition.fixtures.at(-1)?.day! - edition.fixtures[0]?.day >= LIST_DAYS;
  const usual = known?.rounds ?? (earlier > 1 ? earlier : 0);
  if (known?.split) {
    return { rounds: known.rounds, split: known.split, basis: `as in ${known.code}` };
  }
  const isOver = edition !== league.editions.at(-1) || neutral;
  if (own > 0 && (isOver || own >= Math.max(2, usual))) {
    return { rounds: own, basis: "as its matches show" };
  }
  if (usual > 0 && 2 * extraMatches(matches, usual) < clubsIn(matches).length) {
    return {
      rounds: usual,
      basis: known?.rounds ? `as in ${known.code}` : "as in the season before",
    };
  }
  if (listed && new Set(matchCounts(matches).values()).size === 1) {
    return { rounds: null, basis: "" };
  }
  if (!known && !neutral && [matches, before ?? matches].every(mayBeDoubleRound)) {
    return { rounds: 2, basis: "assumed from its size" };
  }
  throw unclear(
    league.name,
    "nothing shows how often its clubs meet, or they do not all meet equally often",
    "Give its whole fixture list with --fixtures, or state it with --rounds, and --split or " +
      "--knockout for what follows them",
  );
}

/** The format of a season. It throws where that cannot be told. */
export function findFormat(league: League, edition: Edition, options: SeasonSettings): Format {
  const [all, { name }] = [meetingsIn(edition), league];
  const everyone = clubsIn(all);
  if (all.length === 0 || all[0].clubs.some((club) => all.every((m) => m.clubs.includes(club)))) {
    throw unclear(name, "only one club's matches are known", "Give all of its matches");
  }
  if (options.rounds === 0) {
    const knockout = knockoutStage(name, all, everyone.length, {
      ...options,
      knockout: everyone.length,
    });
    return {
      groups: [{ name: null, clubs: everyone }],
      matches: [],
      rounds: 0,
      basis: "",
      knockout,
    };
  }
  const { groups, later, sure } = findGroups(all);
  const sizes = new Set(groups.map(({ clubs }) => clubs.length));
  if (sure || options.knockout && groups.length > 1 && sizes.size === 1 && !sizes.has(2)) {
    const matches = all.filter((match) => !later.includes(match));
    const met = Math.max(...[...Map.groupBy(matches, pairKey).values()].map((own) => own.length));
    const knockout = knockoutStage(name, later, everyone.length, options);
    const basis = options.rounds ? "as set" : "as its matches show";
    return { groups, matches, rounds: options.rounds ?? met, basis, knockout };
  }

  const matches = regularMatches(all);
  const clubs = clubsIn(matches);
  const previous = league.editions[league.editions.indexOf(edition) - 1];
  const before = previous && regularMatches(meetingsIn(previous));
  const asBefore = before && clubsIn(before).length === clubs.length;
  if (!asBefore && (matches.length < clubs.length || groups.length > 1) && !wholeRounds(matches)) {
    throw unclear(
      name,
      `its ${all.length} matches may not show all of its clubs, or it may be a cup`,
      "Give its fixture list with --fixtures; for a cup, --knockout, or --rounds 0 if it has no groups",
    );
  }
  const shape = options.rounds
    ? { rounds: options.rounds, basis: "as set" }
    : leagueRounds(league, edition, matches, before);
  const split = options.split ?? ("split" in shape ? shape.split : undefined);
  if (split !== undefined && split >= clubs.length) {
    throw new UsageError(`split: expected fewer than the ${clubs.length} clubs.`);
  }
  const format = { ...shape, split, matches, groups: [{ name: null, clubs }] };
  // Play-offs after a league's rounds may be for any prize; those after a mere list are for its title.
  const isCup = shape.rounds === null && all.some(({ knockout }) => knockout);
  if (!options.knockout && !isCup) return format;
  const beyond = [...Map.groupBy(matches, pairKey).values()]
    .flatMap((own) => own.slice(shape.rounds ?? Infinity));
  const playOffs = all.filter((match) => match.knockout || beyond.includes(match));
  return { ...format, knockout: knockoutStage(name, playOffs, clubs.length, options) };
}
