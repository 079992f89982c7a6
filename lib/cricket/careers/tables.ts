/** Careers as tables. */
import { type ColumnTable, from as fromRows } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import type { Appearance, BattingInnings, BowlingInnings } from "../figures.ts";
import type { Format } from "../match.ts";
import { withoutCity } from "../names/grounds.ts";
import type { CricketData } from "../open.ts";
import {
  type Discipline,
  type PlayersOptions,
  playersOptions,
  type Split,
  viewOptions,
} from "../options.ts";
import { type Career, playsIn, readFilter, tally } from "./career.ts";
import { HUNDRED_NOTE, WITHHELD_NOTE } from "./notes.ts";
import { battingRecord, bowlingRecord } from "./records.ts";
import { type Player, roster } from "./roster.ts";

type AnyInnings = BattingInnings | BowlingInnings;

const CONTEXT = ["date", "opponent", "ground", "innings", "position"];
const FIGURES = {
  batting: ["runs", "out", "dismissal", "balls", "minutes", "fours", "sixes"],
  bowling: ["balls", "maidens", "runs", "wickets"],
};

function record(discipline: Discipline, innings: AnyInnings[]): Career[Discipline] {
  return discipline === "batting"
    ? battingRecord(innings as BattingInnings[])
    : bowlingRecord(innings as BowlingInnings[]);
}

/** A player's figures in each format and gender that the filter allows. */
function parts(player: Player, format: Format | undefined): Player[] {
  // With no format to ask for, the rows that state none have to be picked out here.
  const key = (row: Appearance): string => `${format ?? row.format} ${row.gender === "female"}`;
  return [...new Set(player.matches.filter(playsIn(format)).map(key))].map((own) => {
    const keep = <T extends Appearance>(rows: T[]): T[] =>
      rows.filter((row) => key(row) === own && playsIn(format)(row));
    const { matches, batting, bowling } = player;
    return { ...player, matches: keep(matches), batting: keep(batting), bowling: keep(bowling) };
  });
}

/**
 * One row for each player and format, the most runs first. Men and women are ranked apart. With
 * `team`, only what was done for it.
 */
export function players(data: CricketData, options?: PlayersOptions): ColumnTable {
  const { onNotice, top, ...asked } = parseOptions(playersOptions, options);
  const { notes, ...filter } = readFilter(data, asked);
  const careers = roster(data).players.flatMap((player) => parts(player, filter.format))
    .map((part) => ({ ...tally(data, part, filter), gender: part.matches[0].gender }))
    .filter(({ matches }) => matches > 0).sort((a, b) => b.batting.runs - a.batting.runs);
  const [men, women] = [false, true]
    .map((female) =>
      careers.filter(({ gender }) => (gender === "female") === female).slice(0, top)
    );
  const ranked = [...men, ...women];
  if (ranked.length === 0) notes.add("Nobody played in a match that fits these options.");
  if (men.length > 0 && women.length > 0) {
    notes.add("Men and women are ranked apart, the men first; see --gender.");
  }
  for (const note of [WITHHELD_NOTE, HUNDRED_NOTE]) {
    if (ranked.some((own) => own.notes.includes(note))) notes.add(note);
  }
  for (const note of notes) onNotice(note);
  return tableOf(ranked, {
    player_id: (own) => own.id,
    name: (own) => own.name,
    team: (own) => own.team,
    format: (own) => own.format,
    matches: (own) => own.matches,
    innings: ({ batting }) => batting.innings,
    not_outs: ({ batting }) => batting.not_outs,
    runs: ({ batting }) => batting.runs,
    average: ({ batting }) => batting.average,
    strike_rate: ({ batting }) => batting.strike_rate,
    hundreds: ({ batting }) => batting.hundreds,
    wickets: ({ bowling }) => bowling.wickets,
    bowling_average: ({ bowling }) => bowling.average,
    economy: ({ bowling }) => bowling.economy,
    gender: (own) => own.gender,
  });
}

/** One row an innings, by date. */
export function innings(career: Career, of?: Discipline): ColumnTable {
  const { discipline } = parseOptions(viewOptions, { discipline: of });
  return fromRows(career.innings[discipline], [...CONTEXT, ...FIGURES[discipline], "team"]);
}

/** How the sources spell the ground of these innings, where that is not its name here. */
function otherSpellings(innings: AnyInnings[]): string | null {
  const others = innings.filter((own) => !own.ground?.startsWith(withoutCity(own)!));
  return [...new Set(others.map(withoutCity))].join("; ") || null;
}

/**
 * The record against each opponent, or at each ground, position, innings of the match or year.
 * A ground's row ends with the other spellings that were taken for it, in `also_spelt`.
 */
export function splits(career: Career, split: Split, of?: Discipline): ColumnTable {
  const { by, discipline } = parseOptions(viewOptions, { by: split, discipline: of });
  const groups = [...Map.groupBy(
    career.innings[discipline] as AnyInnings[],
    (own) => by === "year" ? Number(own.date.slice(0, 4)) : own[by],
  )].sort(([a, ofA], [b, ofB]) =>
    by === "opponent" || by === "ground" ? ofB.length - ofA.length : +(a ?? 1e9) - +(b ?? 1e9)
  );
  // The record has a column "innings" of its own.
  const key = by === "innings" ? "match_innings" : by;
  const rows = groups.map(([value, own]) => ({
    [key]: value,
    ...record(discipline, own),
    also_spelt: otherSpellings(own),
  }));
  const names = [key, ...Object.keys(record(discipline, []))];
  return fromRows(rows, by === "ground" ? [...names, "also_spelt"] : names);
}

/** After each innings: the average and strike rate of the last `window`, and the career average. */
export function form(career: Career, of?: Discipline, innings?: number): ColumnTable {
  const { discipline, window } = parseOptions(viewOptions, { discipline: of, window: innings });
  const all = career.innings[discipline];
  const rows = all.map((own, i) => {
    const past = all.slice(0, i + 1);
    const { average, strike_rate } = record(discipline, past.slice(-window));
    const career_average = record(discipline, past).average;
    return { ...own, form_average: average, form_strike_rate: strike_rate, career_average };
  });
  const figures = ["runs", discipline === "batting" ? "out" : "wickets"];
  const rates = ["form_average", "form_strike_rate", "career_average"];
  return fromRows(rows, ["date", "opponent", ...figures, ...rates]);
}

/** How the batter got out, with each way's share of the times out. */
export function dismissals(career: Career): ColumnTable {
  const outs = career.innings.batting.filter(({ out }) => out);
  // Statsguru does not tell a return catch from any other, so neither source does here.
  const kinds = Map.groupBy(
    outs,
    ({ dismissal }) => dismissal === "caught and bowled" ? "caught" : dismissal ?? "unknown",
  );
  return tableOf([...kinds].sort(([, a], [, b]) => b.length - a.length), {
    dismissal: ([kind]) => kind,
    count: ([, own]) => own.length,
    share: ([, own]) => own.length / outs.length,
  });
}
