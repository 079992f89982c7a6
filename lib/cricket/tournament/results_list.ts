/** A results list: a row for each side of each match, as in Statsguru's team innings lists. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { fold } from "../../io/bytes/text.ts";
import { nameKey } from "../../names/vocabulary.ts";
import { countIn } from "../feeds/cells.ts";
import { type Sheet, sheetColumn } from "../feeds/sheets.ts";
import { BALLS_PER_OVER, oversToBalls } from "../laws.ts";
import { fullCountryName, pairKey } from "../names/sides.ts";
import { placeKeys, type Rates, type Result } from "./result.ts";
import { ratesFromScores, ratesFromTarget, type Total } from "./run_rate.ts";

type Verdict = "won" | "lost" | "tie" | "no result";

interface Side {
  row: CsvRow;
  id: string | null;
  date: string;
  team: string;
  opposition: string;
  verdict: Verdict;
  innings: number | null;
  total: Total | null;
  ground: string;
}

const VERDICTS: [RegExp, Verdict][] = [
  [/^(won|win|w)$/, "won"],
  [/^(lost|loss|l)$/, "lost"],
  [/^(match )?(tied?|t)$/, "tie"],
  [/^(match )?(n\/?r|no result|aban(doned)?|canc(elled)?|wash(ed)?[ -]?out)$/, "no result"],
];
const OPPOSITE = { won: "lost", lost: "won", tie: "tie", "no result": "no result" } as const;
const SCORE = /^(\d+)(?: ?[/-] ?(\d\d?))?$/;
const WOMEN = /[ -](women|wmn)$/i;
const QUOTA = { t20: 20 * BALLS_PER_OVER, odi: 50 * BALLS_PER_OVER };

/** What a word such as `won` or `n/r` says. */
export function readVerdict(text: string): Verdict | undefined {
  const word = fold(text);
  return VERDICTS.find(([pattern]) => pattern.test(word))?.[1];
}

function ballsIn(row: CsvRow, column: string): number | null {
  const overs = row.number(column);
  if (overs === null) return null;
  return oversToBalls(overs, countIn(row, "bpo") ?? BALLS_PER_OVER) ??
    row.fail(`expected overs such as 49.3, got "${row.text(column)}"`, column);
}

function totalIn(row: CsvRow): Total | null {
  const [score, flag] = [row.text("score"), row.text("all_out")];
  const [, scored, wickets] = SCORE.exec(score) ?? [];
  const [runs, balls] = [countIn(row, "runs") ?? Number(scored), ballsIn(row, "overs")];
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
  return table.rows.map((row, i) => {
    const [team, opposition] = ["team", against].map((column) => {
      const name = row.text(column).replace(/^(\w+ )?v\.? /, "").replace(WOMEN, "");
      // Two letters are too few to go by: SA is also South Australia.
      return name.length > 2 ? fullCountryName(name) : name || row.fail("expected a team", column);
    });
    if (nameKey(team) === nameKey(opposition)) row.fail(`${team} cannot play itself`, against);
    const innings = countIn(row, order);
    if (innings && innings > 2) row.fail("expected a limited-overs match, of two innings", order);
    return {
      ...{ row, team, opposition, innings, total: totalIn(row), ground: row.text(ground) },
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
  const [runs, balls] = [countIn(second.row, "target"), ballsIn(second.row, "target_overs")];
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

/** The list's matches. It is taken to be of T20s if no innings passes 20 overs, else of ODIs. */
export function readResults(sheet: Sheet): Result[] {
  const sides = readSides(sheet);
  const longest = sides.reduce((most, { total }) => Math.max(most, total?.balls ?? 0), 0);
  const format = longest > 0 && longest <= QUOTA.t20 ? "t20" : "odi";
  const key = ({ id, date, team, opposition }: Side): string =>
    [id, date, pairKey([team, opposition].map(nameKey))].join();
  return [...Map.groupBy(sides, key).values()].map((rows) => {
    const [first, second] = inOrder(rows);
    const { id, date, team, opposition, verdict, row } = first;
    return {
      ...{ id, date, ended: date, format },
      gender: WOMEN.test(row.text("team")) ? "female" : "male",
      teams: [team, opposition],
      outcome: verdict === "won" || verdict === "lost" ? "win" : verdict,
      winner: verdict === "won" ? team : verdict === "lost" ? opposition : null,
      rates: listedRates(first, second, QUOTA[format]),
      places: placeKeys(first.ground),
    };
  });
}
