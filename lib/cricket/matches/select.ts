/** Which ball-by-ball matches a question is about. */
import type { z } from "zod";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { findPlayer } from "../careers/find.ts";
import { roster } from "../careers/roster.ts";
import type { Format, Innings, Match } from "../match.ts";
import { sideIndex, sideNames } from "../names/sides.ts";
import type { CricketData } from "../open.ts";
import type { selectOptions } from "./options.ts";

type Filter = z.output<typeof selectOptions>;

export interface Selection {
  /** By date. There is at least one, and a ball was bowled in each. */
  matches: Match[];
  /** The one name of a side, however a match spells it. */
  side(spelling: string): string;
  /** Whether this is the side that was asked for, if any was. */
  isWanted(spelling: string): boolean;
}

/** Whose data the balls are. */
export function ballCredit({ synthetic }: CricketData): string {
  return synthetic ? "Synthetic sample data" : "Data: Cricsheet";
}

/** The match with this id, or the last one. `kind` says what they are, for the error. */
export function chosenMatch(matches: readonly Match[], id: string | undefined, kind = ""): Match {
  const match = id === undefined ? matches.at(-1) : matches.find((own) => own.id === String(id));
  if (match) return match;
  if (matches.length === 0) throw new DugoutError("There are no ball-by-ball matches.");
  const latest = matches.slice(-3).map((own) => `${own.id} (${own.teams.join(" v ")})`);
  throw new DugoutError(`No ${kind}match has the id ${id}. The latest are ${latest.join(", ")}.`);
}

/** The matches that fit the filter, of any format and gender. */
export function selectMatches(data: CricketData, filter: Filter): Selection {
  const { format = data.format, gender, teamType, from, to, onNotice } = filter;
  const all = filter.match ? [chosenMatch(data.matches, filter.match)] : data.matches;
  const names = { aliases: data.aliases, onNotice };
  const side = sideNames([all], names);
  const team = filter.team &&
    sideIndex(all.flatMap(({ teams }) => teams.map(side)), names).get(side(filter.team)).name;
  const isWanted = (spelling: string): boolean => !team || side(spelling) === team;
  const matches = all.filter((own) =>
    own.innings.some(({ balls }) => balls.length > 0) && own.teams.some(isWanted) &&
    (!format || own.format === format) && (!gender || (own.gender ?? gender) === gender) &&
    (!teamType || (own.teamType ?? teamType) === teamType) &&
    (!from || own.date >= from) && (!to || own.date <= to)
  );
  if (matches.length > 0) return { matches, side, isWanted };
  throw new DugoutError(
    all.length > 0
      ? `No ball-by-ball match fits; they run from ${all[0].date} to ${all.at(-1)!.date}.`
      : "There are no ball-by-ball matches.",
  );
}

/**
 * As `selectMatches`, for figures that are added up: of one format and one gender, and if `players`
 * are given by id, only of matches in which they all played.
 */
export function selectAlike(
  data: CricketData,
  filter: Filter,
  players: (string | undefined)[] = [],
): Selection & { format: Format } {
  const { matches: all, ...names } = selectMatches(data, filter);
  const ids = players.filter((id) => id !== undefined);
  const played = all.filter(({ people }) => ids.every((id) => people.some((own) => own.id === id)));
  if (played.length === 0) throw new DugoutError("No match that fits has the players asked for.");
  const men = played.filter(({ gender }) => gender !== "female");
  const matches = men.length > 0 ? men : played;
  if (matches.length < played.length) filter.onNotice("Only men's matches count; see --gender.");
  const formats = [...new Set(matches.map(({ format }) => format))];
  if (formats.length === 1) return { ...names, matches, format: formats[0] };
  throw new UsageError(
    `The matches are of several formats (${formats.join(", ")}), which are never added up; ` +
      "choose one with --format (library option format).",
  );
}

/** The id of the player whom the user names, if one is named. */
export function playerId(
  data: CricketData,
  asked: string | undefined,
  { format = data.format, onNotice }: Filter,
): string | undefined {
  if (asked === undefined) return undefined;
  return findPlayer(roster(data).players, asked.trim(), {
    hasPlayed: ({ matches }) => matches.some((own) => !format || own.format === format),
    aliases: data.aliases,
    onNotice,
  }).id;
}

/** Each innings that counts in records, which no super over does, with its number from 1. */
export function countedInnings(
  matches: readonly Match[],
): { match: Match; innings: Innings; number: number }[] {
  return matches.flatMap((match) =>
    match.innings.flatMap((innings, i) =>
      innings.superOver ? [] : { match, innings, number: i + 1 }
    )
  );
}
