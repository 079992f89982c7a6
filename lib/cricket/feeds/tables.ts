/** The cricket files that are tables: Cricsheet's csv2, and Statsguru's lists and pages. */
import { columnKey, type CsvTable, parseTable } from "../../io/tables/csv.ts";
import type { DateOrder } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import type { PlayerFigures } from "../figures.ts";
import type { Match } from "../match.ts";
import { BALL_COLUMNS, matchesInCsv } from "./cricsheet/csv.ts";
import { type InfoRows, isInfoFile, parseInfo } from "./cricsheet/csv_info.ts";
import { type Sheet, sheetKind } from "./sheets.ts";
import { isListHeader, isSquadHeader, readList, readSquads } from "./statsguru/list.ts";

function isBallHeader(keys: string[]): boolean {
  return keys.includes("runsoffbat");
}

const EXPECTED = "A Statsguru list has Runs, Opposition and Start Date; a squad list has Player, " +
  "ID and Country; Cricsheet's csv2 has runs_off_bat; a results list has Team, Opposition, " +
  "Result and Start Date; a fixture list has Date, Team 1 and Team 2.";

function parseKnownTable(text: string, source: string): CsvTable {
  let known = false;
  const isHeader = (keys: string[]): boolean => {
    const fits = isBallHeader(keys) || isListHeader(keys) || isSquadHeader(keys) ||
      sheetKind(keys) !== undefined;
    known ||= fits;
    return fits;
  };
  try {
    return parseTable(text, source, { isHeader });
  } catch (error) {
    if (known || !(error instanceof DugoutError)) throw error;
    throw new DugoutError(`${error.message}. ${EXPECTED}`);
  }
}

/** Collects tables. A csv2 match is in two files, so matches are read once all have come. */
export class TableReader {
  readonly lists: PlayerFigures[] = [];
  readonly sheets: Sheet[] = [];
  readonly #infos = new Map<string, { source: string; rows: InfoRows }>();
  /** Kept as text, which is far smaller than its cells. */
  readonly #ballFiles: { source: string; text: string }[] = [];

  constructor(private readonly dateOrder?: DateOrder) {}

  /** `stem` is the file's name without its ending. */
  add(text: string, source: string, stem: string): void {
    if (isInfoFile(text)) {
      const rows = parseInfo(text, source, this.dateOrder);
      const id = rows.get("match_id")?.[0][0] ?? stem.replace(/_info.*/i, "");
      return void this.#infos.set(id, { source, rows });
    }
    if (/^.*runs_off_bat/.test(text)) return void this.#ballFiles.push({ source, text });
    const table = parseKnownTable(text, source);
    const keys = table.header.map(columnKey);
    const kind = sheetKind(keys);
    if (isBallHeader(keys)) this.#ballFiles.push({ source, text });
    else if (kind) this.sheets.push({ kind, table, dateOrder: this.dateOrder });
    else if (isListHeader(keys)) this.lists.push(...readList(table, stem, this.dateOrder));
    else this.lists.push(...readSquads(table));
  }

  async addPage(html: string, source: string, stem: string): Promise<void> {
    const { table, heading } = (await import("./statsguru/page.ts")).parsePage(html, source);
    this.lists.push(...readList(table, stem, this.dateOrder, heading));
  }

  /** The csv2 matches. What is wrong with the others goes to `report`. */
  matches(report: (error: unknown) => void): Match[] {
    const attempt = <T>(read: () => T[]): T[] => {
      try {
        return read();
      } catch (error) {
        report(error);
        return [];
      }
    };
    const unused = new Map(this.#infos);
    const matches = this.#ballFiles.flatMap(({ source, text }) =>
      attempt(() => {
        const table = parseTable(text, source, { required: BALL_COLUMNS });
        if (table.rows.length === 0) throw new DugoutError(`${source}: no balls under the header`);
        return matchesInCsv(table, this.dateOrder);
      }).flatMap(({ id, read }) => {
        unused.delete(id);
        return attempt(() => [read(this.#infos.get(id)?.rows)]);
      })
    );
    for (const [id, { source }] of unused) {
      report(new DugoutError(`${source}: an info file without its balls; give ${id}.csv too`));
    }
    return matches;
  }
}
