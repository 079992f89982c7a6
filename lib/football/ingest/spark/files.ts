/**
 * Match files on Spark. The files of one match travel as one line, and an executor gives them to the
 * reader that a local ingest would.
 */
import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import { toSourceFile } from "../../providers/files.ts";
import { summarise } from "../../ratings/summary.ts";
import type { FeedItem } from "../../providers/item.ts";
import { PROVIDERS } from "../../providers/list.ts";
import type { Provider, ReadOptions, SourceFile } from "../../providers/provider.ts";
import { type PackedItem, packEvents, sealRow } from "./rows.ts";

/** A line of the staged file: files to be read, or a row that the submitter has made itself. */
type Task = { row: string } | {
  /** Its place in the list, as one provider may have an entry for each of its layouts. */
  provider: number;
  dateOrder?: ReadOptions["dateOrder"];
  /** An executor stands in another folder, so it is given the whole `path`. */
  files: { name: string; path: string; base: string; base64: string }[];
};

/** More than this would make too long a line. */
const MOST_BYTES = 32 * 2 ** 20;

/** Items as they travel, a whole match with its summary. */
function pack(items: readonly FeedItem[]): PackedItem[] {
  return items.map((item, i) => {
    if (item.kind !== "events") return item;
    const before = items[i - 1];
    const summary = item.snapshot && before?.kind === "sheet" &&
      summarise({ sheet: before.sheet, events: item.events });
    const assembled = summary ? { summary, sentWhole: true } : undefined;
    return { ...item, events: packEvents(item.events), assembled };
  });
}

/** The output's rows for some files. `userName` gives what the user calls one of them. */
async function* rowsOf(
  provider: Provider,
  files: readonly SourceFile[],
  dateOrder: ReadOptions["dateOrder"],
  userName = (name: string) => name,
): AsyncGenerator<string> {
  const notices: string[] = [];
  const row = (items: FeedItem[]) => {
    for (const item of items) {
      if (item.kind === "problem") item.problem.source = userName(item.problem.source);
    }
    return sealRow({ kind: "items", items: pack(items), notices: notices.splice(0) });
  };
  const { roster, feeds } = await provider.read(files, {
    dateOrder,
    onNotice: (text) => notices.push(text),
  });
  if (roster.length > 0) yield row(roster);
  for (const feed of feeds) for await (const items of feed) yield row(items);
  if (notices.length > 0) yield row([]);
}

/** A group's files as they travel, or null if they are too large to. */
async function packFiles(
  group: readonly SourceFile[],
): Promise<Extract<Task, { files: unknown }>["files"] | null> {
  const files = [];
  let size = 0;
  for (const file of group) {
    // The reader is the one to say what is wrong with a damaged file.
    const bytes = await file.bytes().catch(() => null);
    if (!bytes || (size += bytes.length) > MOST_BYTES) return null;
    const base64 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64");
    files.push({ name: file.name, path: resolve(file.name), base: file.base, base64 });
  }
  return files;
}

/** The lines for Spark. What cannot be cut into small groups is read here, and passes through. */
export async function* taskLines(
  provider: Provider,
  groups: readonly SourceFile[][],
  { dateOrder }: Pick<ReadOptions, "dateOrder">,
): AsyncGenerator<string> {
  const line = (task: Task) => `${JSON.stringify(task)}\n`;
  for (const group of groups) {
    const files = await packFiles(group);
    if (files) yield line({ provider: PROVIDERS.indexOf(provider), dateOrder, files });
    else for await (const row of rowsOf(provider, group, dateOrder)) yield line({ row });
  }
}

/** The output's rows for one of those lines. */
export async function* runTask(line: string): AsyncGenerator<string> {
  const task: Task = JSON.parse(line);
  if ("row" in task) return yield task.row;
  const files = task.files.map(({ path, base, base64 }) => {
    const bytes = () => Promise.resolve(new Uint8Array(Buffer.from(base64, "base64")));
    const chunks = async function* (): AsyncGenerator<Uint8Array> {
      yield await bytes();
    };
    return toSourceFile({ name: path, base, bytes, chunks }, false);
  });
  const userName = (source: string) =>
    task.files.find(({ path }) => path === source)?.name ?? source;
  yield* rowsOf(PROVIDERS[task.provider], files, task.dateOrder, userName);
}
