/** One player's career in one format. */
import { type DateOrder, parseDate } from "../../io/tables/dates.ts";
import { DugoutError, UsageError } from "../../io/errors.ts";
import type { Appearance, BattingInnings, BowlingInnings } from "../figures.ts";
import type { Format } from "../match.ts";
import type { CricketData } from "../open.ts";
import { evidentPlayer, findPlayer } from "./find.ts";
import { type BattingRecord, battingRecord, type BowlingRecord, bowlingRecord } from "./records.ts";
import { type Player, rosterOf } from "./roster.ts";

export interface CareerOptions {
  /** Needed if the player has innings in more than one. */
  format?: Format;
  /** Tells T20 internationals from league matches. */
  teamType?: "international" | "club";
  /** The first and last day on which a match may start. */
  from?: string;
  to?: string;
  dateOrder?: DateOrder;
}

export interface Career {
  id: string;
  name: string;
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

function creditOf({ synthetic, matches, lists }: CricketData): string {
  if (synthetic) return "Synthetic sample data";
  const sources = [matches.length > 0 && "Cricsheet", lists.length > 0 && "ESPNcricinfo Statsguru"];
  return `Data: ${sources.filter(Boolean).join("; ")}`;
}

function formatsOf({ matches }: Player): string {
  return Array.from(
    Map.groupBy(matches, ({ format }) => format ?? "unstated"),
    ([format, own]) => `${format}: ${own.length}`,
  ).join(", ");
}

/** A list that does not tell its format is taken to be of the one that is asked for. */
export function playsIn(format: Format | undefined): (row: Appearance) => boolean {
  return (row) => !format || (row.format ?? format) === format;
}

function notesOn(player: Player, matches: Appearance[]): string[] {
  const types = new Set(matches.flatMap(({ teamType }) => teamType ?? []));
  return [
    player.matches.length === 0 && "He is in a squad list, but the data has none of his matches.",
    types.size > 1 && "Internationals and club matches are counted together; choose a team type.",
    player.disputed > 0 &&
    `The sources differ on the runs of ${player.disputed} innings; a list's figure is used.`,
  ].filter((note) => typeof note === "string");
}

/** The career of someone on the data's roster. */
export function careerOf(data: CricketData, player: Player, options: CareerOptions = {}): Career {
  const { format = data.format, teamType, dateOrder } = options;
  const [from, to] = [options.from, options.to].map((day) => day && parseDate(day, dateOrder));
  const wanted = (row: Appearance): boolean =>
    playsIn(format)(row) && !(from && row.date < from) && !(to && row.date > to) &&
    (!teamType || (row.teamType ?? teamType) === teamType);
  const matches = player.matches.filter(wanted);
  if (!format && new Set(matches.map((match) => match.format)).size > 1) {
    throw new UsageError(
      `${player.name} has matches in several formats (${formatsOf(player)}), which are never ` +
        "added up; choose one with --format (library option format).",
    );
  }
  if (player.matches.length > 0 && !player.matches.some(playsIn(format))) {
    throw new DugoutError(`${player.name} has no ${format} matches here (${formatsOf(player)}).`);
  }
  const innings = {
    batting: player.batting.filter(wanted),
    bowling: player.bowling.filter(wanted),
  };
  return {
    id: player.id,
    name: player.name,
    team: player.team,
    format: format ?? matches[0]?.format ?? null,
    matches: matches.length,
    batting: battingRecord(innings.batting),
    bowling: bowlingRecord(innings.bowling),
    innings,
    credit: creditOf(data),
    notes: notesOn(player, matches),
  };
}

function whyNoPlayers({ format }: CricketData): string {
  return `The data has no ${format ? `${format} ` : ""}matches with players. A career needs ` +
    "Cricsheet matches or a Statsguru innings list.";
}

function runsOf({ batting }: Player): number {
  return batting.reduce((sum, { runs }) => sum + runs, 0);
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
  options: CareerOptions = {},
): Career {
  const roster = rosterOf(data);
  if (roster.length === 0) throw new DugoutError(whyNoPlayers(data));
  if (player !== undefined) {
    const found = findPlayer(roster, player, playsIn(options.format ?? data.format));
    return careerOf(data, found, options);
  }
  const chosen = data.synthetic
    ? roster.reduce((best, own) => runsOf(own) > runsOf(best) ? own : best)
    : evidentPlayer(roster);
  return careerOf(data, chosen, options);
}
