/** One player's career in one format. */
import type { z } from "zod";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import type { Appearance, BattingInnings, BowlingInnings } from "../figures.ts";
import type { Format } from "../match.ts";
import { sideIndex } from "../names/sides.ts";
import type { CricketData } from "../open.ts";
import { type CareerOptions, careerOptions } from "../options.ts";
import { evidentPlayer, findPlayer } from "./find.ts";
import { careerNotes } from "./notes.ts";
import { type BattingRecord, battingRecord, type BowlingRecord, bowlingRecord } from "./records.ts";
import { type Player, roster } from "./roster.ts";

type Filter = Omit<z.output<typeof careerOptions>, "onNotice">;

export interface Career {
  id: string;
  name: string;
  /** The side for which he played most of these matches. */
  team: string | null;
  /** Null if a list does not tell, and none was asked for. */
  format: Format | null;
  matches: number;
  batting: BattingRecord;
  bowling: BowlingRecord;
  /** The innings behind the records, by date. */
  innings: { batting: BattingInnings[]; bowling: BowlingInnings[] };
  /** Whose data it is, for a chart or a report. */
  credit: string;
  /** What a reader of these figures should know. */
  notes: string[];
}

function credit({ synthetic, matches, lists }: CricketData): string {
  if (synthetic) return "Synthetic sample data";
  const sources = [matches.length > 0 && "Cricsheet", lists.length > 0 && "ESPNcricinfo Statsguru"];
  return `Data: ${sources.filter(Boolean).join("; ")}`;
}

function formatCounts({ matches }: Player): string {
  return Array.from(
    Map.groupBy(matches, ({ format }) => format ?? "unstated"),
    ([format, own]) => `${format}: ${own.length}`,
  ).join(", ");
}

/** A list that does not tell its format is taken to be of the one that is asked for. */
export function playsIn(format: Format | undefined): (row: Appearance) => boolean {
  return (row) => !format || (row.format ?? format) === format;
}

/** The filter with the data's format and the roster's name for `team`, and the inexact matches. */
export function readFilter(data: CricketData, filter: Filter): Filter & { notes: Set<string> } {
  const { players, notices } = roster(data);
  if (players.length === 0) {
    throw new DugoutError(
      `The data has no ${data.format ? `${data.format} ` : ""}matches with players. ` +
        "A career needs ball-by-ball matches or a Statsguru innings list.",
    );
  }
  const notes = new Set(notices);
  const options = { aliases: data.aliases, onNotice: (note: string) => notes.add(note) };
  const team = filter.team &&
    sideIndex(players.flatMap(({ teams }) => teams), options).get(filter.team).name;
  return { ...filter, format: filter.format ?? data.format, team, notes };
}

/** The career of someone on the data's roster. */
export function tally(data: CricketData, player: Player, filter: Filter): Career {
  const { format, gender, teamType, team, from, to } = filter;
  // A list that does not tell for whom he played leaves that to his other sources.
  const side = (row?: Appearance): string | null => row?.team ?? player.teams[0] ?? null;
  const wanted = (row: Appearance): boolean =>
    playsIn(format)(row) && !(from && row.date < from) && !(to && row.date > to) &&
    (!gender || (row.gender ?? gender) === gender) &&
    (!teamType || (row.teamType ?? teamType) === teamType) && (!team || side(row) === team);
  const matches = player.matches.filter(wanted);
  if (!format && new Set(matches.map((match) => match.format)).size > 1) {
    throw new UsageError(
      `${player.name} has matches in several formats (${formatCounts(player)}), which are never ` +
        "added up; choose one with --format (library option format).",
    );
  }
  if (player.matches.length > 0 && !player.matches.some(playsIn(format))) {
    throw new DugoutError(
      `${player.name} has no ${format} matches here (${formatCounts(player)}).`,
    );
  }
  const innings = {
    batting: player.batting.filter(wanted),
    bowling: player.bowling.filter(wanted),
  };
  const [most] = [...Map.groupBy(matches, side).values()].sort((a, b) => b.length - a.length);
  return {
    id: player.id,
    name: player.name,
    team: side(most?.[0]),
    format: format ?? matches[0]?.format ?? null,
    matches: matches.length,
    batting: battingRecord(innings.batting),
    bowling: bowlingRecord(innings.bowling),
    innings,
    credit: credit(data),
    notes: careerNotes(data, player, matches, innings.bowling),
  };
}

function leadingScorer(players: Player[]): Player {
  const runs = ({ batting }: Player): number => battingRecord(batting).runs;
  return players.reduce((best, own) => runs(own) > runs(best) ? own : best);
}

/**
 * A player's record, by name, registry id or Statsguru id. No name is needed for a list of one
 * player, nor for the sample, where it is the leading run scorer's.
 *
 * @example cricket.career(data, "Virat Kohli", { format: "odi" }).batting.average
 */
export function career(
  data: CricketData,
  player?: string | number,
  options?: CareerOptions,
): Career {
  const { onNotice, ...asked } = parseOptions(careerOptions, options);
  const { players } = roster(data);
  const { notes, ...filter } = readFilter(data, asked);
  const chosen = player === undefined
    ? (data.synthetic ? leadingScorer : evidentPlayer)(players)
    : findPlayer(players, String(player).trim(), {
      hasPlayed: ({ matches, teams }) =>
        matches.some(playsIn(filter.format)) && (!filter.team || teams.includes(filter.team)),
      aliases: data.aliases,
      onNotice: (note) => notes.add(note),
    });
  const own = tally(data, chosen, filter);
  own.notes.unshift(...notes);
  for (const note of own.notes) onNotice(note);
  return own;
}
