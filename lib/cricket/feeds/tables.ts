/** The cricket files that are tables: balls, lists of matches, and Statsguru's lists and pages. */
import { columnKey, type CsvTable, parseTable } from "../../io/tables/csv.ts";
import type { DateOrder } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { counted } from "../../io/words.ts";
import type { PlayerFigures } from "../figures.ts";
import type { Match } from "../match.ts";
import { isBallHeader } from "./ball_table/columns.ts";
import { matchesInTable, type TabledMatch } from "./ball_table/matches.ts";
import { type InfoRows, isInfoFile, parseInfo } from "./cricsheet/csv_info.ts";
import { IDS, listedInfo, type ListedMatch, listedMatches } from "./match_list.ts";
import { type Sheet, sheetKind } from "./sheets.ts";
import { isListHeader, isSquadHeader, readList, readSquads } from "./statsguru/list.ts";

const EXPECTED = "A Statsguru list has Runs, Opposition and Start Date; a squad list has Player, " +
  "ID and Country; a table of balls has runs_off_bat or batsman_runs; a results list has Team, Opposition, " +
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
    if (/^.*(runs_off_bat|batsman_run)/.test(text)) {
      return void this.#ballFiles.push({ source, text });
    }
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

  /** The matches of the tables of balls. What is wrong with the others goes to `report`. */
  matches(report: (error: unknown) => void, onNotice: (message: string) => void): Match[] {
    const attempt = <T>(read: () => T[]): T[] => {
      try {
        return read();
      } catch (error) {
        report(error);
        return [];
      }
    };
    const unused = new Map(this.#infos);
    const joined = new Set<ListedMatch>();
    // A fixture list may be there for a tournament alone, so it is read only if it is needed.
    let listed: ListedMatch[] | undefined;
    const infoFor = ({ id, sides }: TabledMatch): InfoRows | undefined => {
      if (unused.delete(id) || this.#infos.has(id)) return this.#infos.get(id)!.rows;
      listed ??= this.sheets
        .filter(({ kind, table }) => kind === "fixtures" && IDS.some((own) => table.has(own)))
        .flatMap((sheet) => attempt(() => listedMatches(sheet)));
      const row = listed.find((own) => own.id === id && sides.every((s) => own.teams.includes(s)));
      if (row) joined.add(row);
      return row && listedInfo(row);
    };
    const matches = this.#ballFiles.flatMap(({ source, text }) =>
      attempt(() => {
        const table = parseTable(text, source, { isHeader: isBallHeader });
        const own = matchesInTable(table, this.dateOrder)
          .map((match) => ({ ...match, info: infoFor(match) }));
        if (own.some(({ dated, info }) => dated || info)) return own;
        throw new DugoutError(
          `${source}: these balls have no dates; give their list of matches too, such as ` +
            "matches.csv, with the same ids and sides",
        );
      }).flatMap(({ read, info }) => attempt(() => [read(info)]))
    );
    for (const [id, { source }] of unused) {
      report(new DugoutError(`${source}: an info file without its balls; give ${id}.csv too`));
    }
    const bare = joined.size > 0 ? listed!.length - joined.size : 0;
    if (bare > 0) {
      onNotice(`There are no balls of ${counted(bare, "listed match", "listed matches")}.`);
    }
    return matches;
  }
}
