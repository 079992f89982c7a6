// @ts-nocheck: tests need no types.
import { join } from "node:path";
import { football } from "../../lib/mod.ts";
import { writeFiles } from "./statsbomb.ts";

/** Writes `files`, and ingests those that are `named`, or else their folder, into `folder`'s store. */
export async function ingestFeeds(folder, files, named = [""]) {
  const data = writeFiles(Deno.makeTempDirSync({ dir: folder }), files);
  const [store, notices, problems] = [join(folder, "store"), [], []];
  const report = await football.ingest(named.map((name) => join(data, name)), {
    store,
    onNotice: (text) => notices.push(text),
    onProblem: (problem) => problems.push(problem),
  });
  return { report, notices, problems, season: await football.open(store) };
}

/** A table's rows, cut down to these columns. */
export function rows(table, ...columns) {
  return table.objects().map((row) => columns.map((name) => row[name]));
}

/** The one row of a table with this name. */
export function rowFor(table, name) {
  return table.objects().find((row) => row.name === name);
}
