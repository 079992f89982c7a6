/** Reads files of results and fixtures. Every row is given back, or named in a notice. */
import { listInputs } from "../../../io/bytes/inputs.ts";
import { parseJson } from "../../../io/bytes/json.ts";
import { readText } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { dayNumber } from "../../../io/tables/dates.ts";
import { csvRows } from "./csv.ts";
import { isOpenfootball, openfootballRows } from "./openfootball.ts";
import { type ReadOptions, type ResultRow, rowsNotice } from "./row.ts";

export interface DatedRow extends ResultRow {
  /** Counted from 1970. */
  day: number;
}

const FILE_NAME = /\.(csv|tsv|json)$/;
/** How fixture lists write a side that has yet to qualify: `1A`, `W49`, `Winner Group A`. */
const UNDECIDED =
  /^(|tb[acd]|to be \w+|n\.n\.|[1-4][a-l](\/?[a-l])*|[wl]\d+|(winners?|losers?|runners?-up) .*)$/i;
/** In days. A row this far from the rest has a slip in its year; rows this near follow each other. */
const APART = { far: 330, near: 14 };
/** With fewer rows, or with more than this share out of step, a file has no usual run of dates. */
const RUN = { rows: 10, outOfStep: 0.1 };

/** Rows that lie a year or more from every other, or from both neighbours in a file in date order. */
function wrongYears(rows: readonly DatedRow[]): DatedRow[] {
  if (rows.length < RUN.rows || rows[0].particulars.tournament) return [];
  const gaps = (list: readonly DatedRow[], i: number) =>
    [list[i - 1], list[i + 1]].flatMap((other) => other ? Math.abs(other.day - list[i].day) : []);
  const isFar = (list: readonly DatedRow[], i: number) => Math.min(...gaps(list, i)) >= APART.far;
  const sorted = rows.toSorted((a, b) => a.day - b.day);
  const steps = rows.filter((row, i) => i > 0 && Math.abs(row.day - rows[i - 1].day) > APART.near);
  const inOrder = steps.length <= RUN.outOfStep * rows.length + 2;
  const found = new Set([
    ...sorted.filter((_, i) => isFar(sorted, i)),
    ...rows.filter((_, i) =>
      inOrder && isFar(rows, i) && Math.abs(rows[i - 1]?.day - rows[i + 1]?.day) <= APART.near
    ),
  ]);
  return found.size <= RUN.outOfStep * rows.length ? [...found] : [];
}

function usable(all: readonly ResultRow[], source: string, { onNotice }: ReadOptions): DatedRow[] {
  if (all.length > 0 && all.every(({ date }) => !date)) {
    throw new DugoutError(`${source}, ${all[0].place}: the date is missing`);
  }
  let rows = all.map((row) => ({ ...row, day: row.date ? dayNumber(row.date) : NaN }));
  const leaveOut = (found: DatedRow[], cause: string) => {
    if (found.length === 0) return;
    onNotice?.(rowsNotice(found, `${cause}, left out`));
    rows = [...new Set(rows).difference(new Set(found))];
  };
  leaveOut(
    rows.filter(({ goals, names }) => !goals && names.some((name) => UNDECIDED.test(name))),
    "whose sides are not yet known",
  );
  leaveOut(rows.filter(({ date }) => !date), "with no date");
  const slips = wrongYears(rows);
  leaveOut(slips, `dated a year or more from the rest, such as ${slips[0]?.date}`);
  const copies = Map.groupBy(
    rows,
    (row) => [row.division, row.day, row.names, row.goals].join("\n"),
  );
  leaveOut([...copies.values()].flatMap((own) => own.slice(1)), "given twice");
  return rows;
}

/** The rows of each file in `paths`, which may also name folders and archives. */
export async function readResults(
  paths: readonly string[],
  options: ReadOptions = {},
): Promise<DatedRow[][]> {
  const files: DatedRow[][] = [];
  for (const path of paths) {
    const [inputs, before] = [await listInputs([path]), files.length];
    const skip = (name: string, cause: string) => {
      if (inputs.length === 1) throw new DugoutError(`${name}: ${cause}`);
      options.onNotice?.(`${name}: skipped: ${cause}.`);
    };
    for (const input of inputs) {
      const { name, base } = input;
      if (inputs.length > 1 && !FILE_NAME.test(base)) {
        skip(name, "it is no CSV or JSON");
        continue;
      }
      const text = await readText(input);
      const json = base.endsWith(".json") || /^\s*\{/.test(text)
        ? parseJson(text, name)
        : undefined;
      if (json !== undefined && !isOpenfootball(json)) {
        skip(name, `expected openfootball's JSON, with "matches"`);
        continue;
      }
      const rows = json ? openfootballRows(json, name) : csvRows(text, name, options);
      if (rows.length === 0) skip(name, "it lists no match");
      else files.push(usable(rows, name, options));
    }
    if (files.length === before) throw new DugoutError(`${path}: holds no file of results`);
  }
  return files;
}
