/** Odds in the columns of football-data.co.uk: a bookmaker's code, then H, D or A. */
import { columnKey, type CsvRow, type CsvTable } from "../../../io/tables/csv.ts";
import { DugoutError } from "../../../io/errors.ts";
import type { Chances, Odds, Pair } from "../result.ts";
import type { Prices, ReadOptions } from "./row.ts";

/** Reads cells as numbers that pass a test. Undefined unless all do. */
export type NumberReader = (
  row: CsvRow,
  columns: readonly string[],
  fits: (value: number) => boolean,
) => number[] | undefined;

const BOOKMAKERS: Record<string, string> = {
  B365: "Bet365",
  Avg: "Market average",
  BbAv: "Market average",
  PS: "Pinnacle",
  P: "Pinnacle",
  WH: "William Hill",
  BW: "bwin",
  IW: "Interwetten",
  VC: "BetVictor",
  LB: "Ladbrokes",
  BFE: "Betfair Exchange",
  Max: "Best price",
  BbMx: "Best price",
};
/** A `C` after the code marks the odds at the close. */
const NAMES = new Map([
  ...Object.entries(BOOKMAKERS),
  ...Object.entries(BOOKMAKERS).map(([code, name]) => [`${code}C`, `${name} closing`] as const),
]);
/** The yardstick, unless one is chosen, is the first of these that a file has odds from. */
const USUAL = ["B365", "Avg", "BbAv", "PS", "P", "B365C", "AvgC", "PSC", ...NAMES.keys()];
/** Closing odds know most, and the lower the margin the better. */
const OPENING = ["PS", "P", "Avg", "BbAv", "B365"];
const SHARPEST = ["PSC", "BFEC", "AvgC", "B365C", ...OPENING, ...NAMES.keys()];

const isPrice = (value: number) => value > 1;
const resultColumns = (code: string) => ["H", "D", "A"].map((outcome) => code + outcome);

/** The codes of the bookmaker that was asked for, by name or by any code that the file has. */
function chosenCodes(table: CsvTable, asked: string): string[] {
  const named = [...NAMES].filter((entry) => entry.map(columnKey).includes(columnKey(asked)));
  if (named.length > 0) return named.map(([code]) => code);
  if (resultColumns(asked).every((column) => table.has(column))) return [asked];
  if (!USUAL.some((code) => table.has(`${code}H`))) return [];
  const names = new Set(USUAL.filter((code) => table.has(`${code}H`)).map((c) => NAMES.get(c)));
  throw new DugoutError(
    `${table.source}: no bookmaker "${asked}". It has ${[...names].join(", ")}.`,
  );
}

/** Gives the odds of each of a table's rows. */
export function priceReader(
  table: CsvTable,
  numbers: NumberReader,
  { bookmaker, market = true }: ReadOptions,
): (row: CsvRow) => Prices {
  const present = (codes: string[]) => [...new Set(codes)].filter((code) => table.has(`${code}H`));
  // Pinnacle is PS for the result, and P in its other markets.
  const short = (code: string) => code.replace(/^PS/, "P");
  const total = (row: CsvRow, code: string) =>
    numbers(row, [`${short(code)}>2.5`, `${short(code)}<2.5`], isPrice) as Pair | undefined;
  const handicap = (row: CsvRow, code: string): Odds["handicap"] => {
    const odds = numbers(row, [`${short(code)}AHH`, `${short(code)}AHA`], isPrice);
    const column = code.startsWith("Bb")
      ? "BbAHh"
      : /.C$/.test(code) && code !== "VC"
      ? "AHCh"
      : "AHh";
    const line = odds && numbers(row, [column], (goals) => Number.isInteger(4 * goals));
    return line && { line: line[0], odds: [odds[0], odds[1]] };
  };
  const odds = (row: CsvRow, code: string): Odds | undefined => {
    const result = numbers(row, resultColumns(code), isPrice) as Chances | undefined;
    return result && { bookmaker: NAMES.get(code) ?? code, result };
  };
  const sharpest = market ? present(SHARPEST) : [];
  const opening = present(OPENING);
  const first = <T>(row: CsvRow, read: (row: CsvRow, code: string) => T, codes = sharpest) =>
    codes.values().map((code) => read(row, code)).find(Boolean);
  const yardstick = present(bookmaker === undefined ? USUAL : chosenCodes(table, bookmaker))
    .find((code) => table.rows.some((row) => odds(row, code)));
  return (row) => {
    const [best, quote] = [first(row, odds), yardstick ? odds(row, yardstick) : undefined];
    return {
      market: best &&
        { ...best, total: first(row, total), opening: first(row, odds, opening)?.result },
      quote: quote &&
        { ...quote, total: total(row, yardstick!), handicap: handicap(row, yardstick!) },
      closing: odds(row, "PSC"),
    };
  };
}
