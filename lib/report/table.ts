import { type Content, h, type Markup } from "./html.ts";

/** `text` is set to the left and may wrap, `key` is the figure to read first, `extra` is not on phones. */
type Look = "text" | "key" | "extra" | "rank";

export type Column<Row> = [
  heading: Content,
  cell: (row: Row, index: number) => Content,
  ...looks: Look[],
];

/** A table in a box of its own, which scrolls sideways if it must. */
export function table<Row>(
  label: string,
  rows: readonly Row[],
  columns: readonly Column<Row>[],
): Markup {
  const classes = columns.map(([, , ...looks]) => looks.join(" ") || undefined);
  const head = columns.map(([heading], c) => h("th", { scope: "col", class: classes[c] }, heading));
  const body = rows.map((row, i) =>
    h("tr", {}, columns.map(([, cell], c) => h("td", { class: classes[c] }, cell(row, i))))
  );
  return h(
    "div",
    { class: "scroll" },
    h("table", { "aria-label": label }, h("thead", {}, h("tr", {}, head)), h("tbody", {}, body)),
  );
}

/** A short heading that explains itself when pointed at. */
export function abbreviated(short: string, title: string): Markup {
  return h("abbr", { title }, short);
}

/** A cell with a lesser second line. */
export function stacked(first: Content, second: Content): Content {
  return [first, h("small", {}, second)];
}

/** The places of rows that come best first. Equal ones share a place. */
export function rankColumn<Row>(rows: readonly Row[], by: (row: Row) => number): Column<Row> {
  return ["#", (row) => rows.findIndex((other) => by(other) === by(row)) + 1, "rank"];
}
