/** Results lists: a row a side, as in Statsguru's team innings lists, or a row a match. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { nameKey } from "../../names/vocabulary.ts";
import { countIn, genderIn, oversIn, readVerdict, type Verdict, WOMEN } from "../feeds/cells.ts";
import { listedMatches } from "../feeds/match_list.ts";
import { type Sheet, sheetColumn } from "../feeds/sheets.ts";
import { formatOfRow } from "../feeds/statsguru/labels.ts";
import { BALLS_PER_OVER, rateBalls } from "../laws.ts";
import type { Format } from "../match.ts";
import { fullCountryName, pairKey } from "../names/sides.ts";
import { placeKeys } from "./grounds.ts";
import type { Rates, Result } from "./result.ts";
import { ratesFromScores, ratesFromTarget, type Total } from "./run_rate.ts";

interface Side {
  row: CsvRow;
  id: string | null;
  format: Format | null;
  date: string;
  team: string;
  opposition: string;
  verdict: Verdict;
  innings: number | null;
  total: Total | null;
  ground: string;
}

const OPPOSITE = { won: "lost", lost: "won", tie: "tie", "no result": "no result" } as const;
const SCORE = /^(\d+)(?: ?[/-] ?(\d\d?))?$/;
const T20_OVERS = 20;
const ODI_OVERS = 50;

function sideName(text: string): string {
  const name = text.replace(/^(\w+ )?v\.? /, "").replace(WOMEN, "");
  // Two letters are too few to go by: SA is also South Australia.
  return name.length > 2 ? fullCountryName(name) : name;
}

function totalIn(row: CsvRow): Total | null {
  const [score, flag] = [row.text("score"), row.text("all_out")];
  const [, scored, wickets] = SCORE.exec(score) ?? [];
  const [runs, balls] = [countIn(row, "runs") ?? Number(scored), oversIn(row, "overs")?.balls];
  if (!balls) return null;
  if (Number.isNaN(runs)) {
    return row.fail(`expected a score such as 241/8, got "${score}"`, "score");
  }
  // A score without wickets is an all-out one. The flag serves where a spreadsheet spoilt it.
  const allOut = scored ? (wickets ?? "10") === "10" : /^(true|yes|y|1)$/i.test(flag);
  return { runs, balls, allOut: allOut && !/^(false|no|n|0)$/i.test(flag) };
}

function readSides({ table, dateOrder }: Sheet): Side[] {
  const [day, against, order, ground] = (["date", "opposition", "innings", "ground"] as const)
    .map((column) => sheetColumn(table, column));
  const dates = table.dates(day, dateOrder);
  return table.rows.flatMap((row, i) => {
    const format = formatOfRow(row);
    if (format === "test" || format === "mdm") return [];
    const [team, opposition] = ["team", against]
      .map((column) => sideName(row.text(column)) || row.fail("expected a team", column));
    if (nameKey(team) === nameKey(opposition)) row.fail(`${team} cannot play itself`, against);
    const innings = countIn(row, order);
    if (innings && innings > 2) row.fail("expected a limited-overs match, of two innings", order);
    return {
      ...{ row, format, team, opposition, innings, total: totalIn(row), ground: row.text(ground) },
      id: row.text("match_id").replace(/^m(?=\d)/i, "") || null,
      date: dates[i] ?? row.fail("expected a date", day),
      verdict: readVerdict(row.text("result")) ??
        row.fail(`expected won, lost, tied or n/r, got "${row.text("result")}"`, "result"),
    };
  });
}

function listedRates(first: Side, second: Side | undefined, quota: number): Rates | null {
  if (!first.total || !second?.total || first.verdict === "no result") return null;
  const winner = first.verdict === "tie" ? null : first.verdict === "won" ? 0 : 1;
  const [runs, balls] = [countIn(second.row, "target"), oversIn(second.row, "target_overs")?.balls];
  return runs
    ? ratesFromTarget(second.total, { runs, balls: balls ?? quota }, winner)
    : ratesFromScores([first.total, second.total], winner, quota);
}

/** A match's rows in batting order: by `innings`, else as the file has them. */
function inOrder(rows: Side[]): Side[] {
  const sides = [...Map.groupBy(rows, ({ team }) => nameKey(team)).values()];
  for (const { row, team, verdict } of rows) {
    if (
      verdict ===
        (nameKey(team) === nameKey(rows[0].team) ? rows[0].verdict : OPPOSITE[rows[0].verdict])
    ) continue;
    row.fail(`this contradicts line ${rows[0].row.line}, which is of the same match`, "result");
  }
  return sides.map(([side]) => side).sort((a, b) => (a.innings || 2) - (b.innings || 2));
}

/**
 * The matches of a list with a row a side. Those that state no format are taken for T20s if none of
 * their innings passes 20 overs, else for ODIs.
 */
export function readResults(sheet: Sheet): Result[] {
  const sides = readSides(sheet);
  const longest = sides.reduce(
    (most, own) => Math.max(most, own.format ? 0 : own.total?.balls ?? 0),
    0,
  );
  const usual = longest > 0 && longest <= T20_OVERS * BALLS_PER_OVER ? "t20" : "odi";
  const key = ({ row, id, date, team, opposition }: Side): string =>
    [id, date, genderIn(row, row.text("team")), pairKey([team, opposition].map(nameKey))].join();
  return [...Map.groupBy(sides, key).values()].map((rows) => {
    const [first, second] = inOrder(rows);
    const { id, date, team, opposition, verdict, row } = first;
    const format = first.format ?? usual;
    const ballsPerOver = rateBalls([{ ballsPerOver: oversIn(row, "overs")?.perOver }]);
    const quota = ballsPerOver * (format === "t20" ? T20_OVERS : ODI_OVERS);
    return {
      ...{ id, date, ended: date, format, ballsPerOver },
      gender: genderIn(row, row.text("team")) ?? "male",
      teams: [team, opposition],
      outcome: verdict === "won" || verdict === "lost" ? "win" : verdict,
      winner: verdict === "won" ? team : verdict === "lost" ? opposition : null,
      rates: listedRates(first, second, quota),
      places: placeKeys(first.ground),
    };
  });
}

/** The played matches of a list with a row a match. Their format is null if nothing in it tells. */
export function readWinners(sheet: Sheet): (Omit<Result, "format"> & { format: Format | null })[] {
  const listed = listedMatches(sheet);
  const longest = listed.reduce(
    (most, { row }) => Math.max(most, row.number("target_overs") ?? 0),
    0,
  );
  const usual = longest > T20_OVERS ? "odi" : longest > 0 ? "t20" : null;
  return listed.flatMap(({ row, id, date, teams: [a, b], ground, format, gender, outcome }) => {
    const { result, winner, eliminator, byRuns, byWickets } = outcome;
    if (result === "unknown" || result === "draw") return [];
    const swapped = byRuns ? winner === b : byWickets && winner === a;
    const through = winner ?? eliminator;
    return {
      ...{ id: id || null, date, ended: date, format: format ?? usual, gender, outcome: result },
      teams: swapped ? [sideName(b), sideName(a)] : [sideName(a), sideName(b)],
      winner: through && sideName(through),
      rates: null,
      places: placeKeys(ground, row.text("city")),
    };
  });
}
