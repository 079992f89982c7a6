/** A Statsguru page as a browser saved it. Nothing in it is run or fetched. */
import { type HTMLElement, parse } from "node-html-parser";
import { columnKey, CsvTable } from "../../../io/tables/csv_table.ts";
import { DugoutError } from "../../../io/errors.ts";
import { isListHeader, type ListHeading } from "./list.ts";

/** As in `Statistics / Statsguru / V Kohli / One-Day Internationals`. */
const TRAIL = /Statsguru ?\/ ?([^/]+?) ?\/ ?([^/]+)/;

function textOf(element: HTMLElement): string {
  return element.text.replace(/\s+/g, " ").trim();
}

function cellTexts(row: HTMLElement): string[] {
  return row.children.filter(({ tagName }) => tagName === "TD" || tagName === "TH").map(textOf);
}

function readHeading(page: HTMLElement, html: string): ListHeading {
  const texts = page.querySelectorAll("h1, title").map(textOf);
  const trail = texts.map((text) => TRAIL.exec(text)).find(Boolean);
  const id = /\/engine\/player\/(\d+)\.html/.exec(html)?.[1];
  if (trail && !/ records$/.test(trail[1])) return { id, name: trail[1], title: trail[2] };
  return { title: texts.join(" ") };
}

/** The page's innings list, which lies among tables of totals and links, and whose it is. */
export function parsePage(html: string, source: string): { table: CsvTable; heading: ListHeading } {
  // Without these, a tag that is left open takes its whole row out of the table.
  const page = parse(html, { closeAllByClosing: true, parseNoneClosedTags: true });
  const rows = page.querySelectorAll("tr");
  const head = rows.find((row) => isListHeader(cellTexts(row).map(columnKey)));
  if (!head) {
    throw new DugoutError(
      `${source}: no table with the columns Runs, Opposition and Start Date; ` +
        `save Statsguru's "Innings by innings list"`,
    );
  }
  const header = cellTexts(head);
  let [line, offset] = [1, 0];
  const body = rows.slice(rows.indexOf(head) + 1)
    .filter((row) => row.closest("table") === head.closest("table"))
    .map((row) => {
      line += html.slice(offset, row.range[0]).split("\n").length - 1;
      offset = row.range[0];
      return { line, cells: cellTexts(row) };
    })
    // A row of one cell is a note across the table.
    .filter(({ cells }) => cells.length > 1 && cells.join() !== header.join());
  const ragged = body.find(({ cells }) => cells.length !== header.length);
  if (ragged) {
    throw new DugoutError(
      `${source}, line ${ragged.line}: ${ragged.cells.length} cells under a header of ${header.length}`,
    );
  }
  const table = new CsvTable(source, header, body, ",");
  const heading = readHeading(page, html);
  return { table, heading: table.has("player") ? { title: heading.title } : heading };
}
