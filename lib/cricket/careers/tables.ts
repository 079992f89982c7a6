/** Careers as tables. */
import type { ColumnTable } from "arquero";
import { UsageError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import type { BattingInnings, BowlingInnings } from "../figures.ts";
import type { CricketData } from "../open.ts";
import { type Career, careerOf, type CareerOptions, playsIn } from "./career.ts";
import { type Discipline, DISCIPLINES, FORM_INNINGS, type Split, SPLITS } from "./choices.ts";
import { battingRecord, bowlingRecord } from "./records.ts";
import { rosterOf } from "./roster.ts";

type AnyInnings = BattingInnings | BowlingInnings;

const CONTEXT = ["date", "opponent", "ground", "innings", "position"];
const FIGURES = {
  batting: ["runs", "out", "dismissal", "balls", "minutes", "fours", "sixes"],
  bowling: ["balls", "maidens", "runs", "wickets"],
};

function oneOf<T>(what: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw new UsageError(`${what}: expected one of ${choices.join(", ")}, got "${value}".`);
}

function inningsOf(career: Career, discipline: Discipline): AnyInnings[] {
  return career.innings[oneOf("discipline", discipline, DISCIPLINES)];
}

function recordOf(discipline: Discipline, innings: AnyInnings[]): object {
  return discipline === "batting"
    ? battingRecord(innings as BattingInnings[])
    : bowlingRecord(innings as BowlingInnings[]);
}

function tableWith(names: string[], rows: object[]): ColumnTable {
  const columns = names.map((name) => [name, (row: Record<string, unknown>) => row[name]]);
  return tableOf(rows as Record<string, unknown>[], Object.fromEntries(columns));
}

/** One row for each player and format, the most runs first. */
export function players(data: CricketData, options: CareerOptions = {}): ColumnTable {
  const { format = data.format } = options;
  const careers = rosterOf(data).flatMap((player) => {
    const formats = new Set(player.matches.filter(playsIn(format)).map((m) => format ?? m.format));
    return Array.from(formats, (own) => {
      // With no format to ask for, the rows that state none have to be picked out here.
      const keep = <T extends { format: unknown }>(rows: T[]): T[] =>
        format ? rows : rows.filter((row) => row.format === own);
      const { matches, batting, bowling } = player;
      const part = { matches: keep(matches), batting: keep(batting), bowling: keep(bowling) };
      return careerOf(data, { ...player, ...part }, options);
    });
  }).filter(({ matches }) => matches > 0).sort((a, b) => b.batting.runs - a.batting.runs);
  return tableOf(careers, {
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
  });
}

/** One row an innings, by date. */
export function innings(career: Career, discipline: Discipline = "batting"): ColumnTable {
  const rows = inningsOf(career, discipline);
  return tableWith([...CONTEXT, ...FIGURES[discipline]], rows);
}

/** The record against each opponent, or at each ground, position, innings of the match or year. */
export function splits(career: Career, by: Split, discipline: Discipline = "batting"): ColumnTable {
  oneOf("split", by, SPLITS);
  const groups = [...Map.groupBy(
    inningsOf(career, discipline),
    (own) => by === "year" ? Number(own.date.slice(0, 4)) : own[by],
  )].sort(([a, ofA], [b, ofB]) =>
    by === "opponent" || by === "ground" ? ofB.length - ofA.length : +(a ?? 1e9) - +(b ?? 1e9)
  );
  // The record has a column "innings" of its own.
  const key = by === "innings" ? "match_innings" : by;
  const rows = groups.map(([value, own]) => ({ [key]: value, ...recordOf(discipline, own) }));
  return tableWith([key, ...Object.keys(recordOf(discipline, []))], rows);
}

/** After each innings: the average and strike rate of the last `window`, and the career average. */
export function form(
  career: Career,
  discipline: Discipline = "batting",
  window = FORM_INNINGS,
): ColumnTable {
  if (!Number.isInteger(window) || window < 1) {
    throw new UsageError(`window: expected a whole number of innings from 1, got ${window}.`);
  }
  const all = inningsOf(career, discipline);
  const record = (from: number, to: number) =>
    recordOf(discipline, all.slice(Math.max(0, from), to)) as Career[Discipline];
  const rows = all.map((own, i) => {
    const { average, strike_rate } = record(i + 1 - window, i + 1);
    const career_average = record(0, i + 1).average;
    return { ...own, form_average: average, form_strike_rate: strike_rate, career_average };
  });
  const figures = ["runs", discipline === "batting" ? "out" : "wickets"];
  const rates = ["form_average", "form_strike_rate", "career_average"];
  return tableWith(["date", "opponent", ...figures, ...rates], rows);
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
