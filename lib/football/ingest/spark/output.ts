/** The folder that a Spark job leaves, and that `ingest` takes. */
import { Buffer } from "node:buffer";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { writeAtomic } from "../../../io/bytes/atomic.ts";
import { DugoutError } from "../../../io/errors.ts";
import { parseJson } from "../../../io/bytes/json.ts";
import { fileSource, seekableFile } from "../../../io/bytes/source.ts";
import { checksumOf } from "../../../store/database.ts";
import { SPARK_MANIFEST as MANIFEST } from "../options.ts";
import type { Reading } from "../../providers/provider.ts";
import type { Feed, FeedItem } from "../../providers/item.ts";
import { upgradeEvents } from "../../providers/released/events.ts";
import { upgradeSheet } from "../../providers/released/sheets.ts";
import { BUCKETS, linesOf, type OutputRow, unpackEvents, unsealRow } from "./rows.ts";

/** Rises whenever the rows, the events' columns or a summary's formulas change. */
const FORMAT = 2;
const AGAIN = "Run `dugout spark` again.";
/** Room for a part's last line. */
const TAIL_BYTES = 100;

export const PARTS = "parts";
export const STAGED = "sources";
export const LOG = "spark.log";

/** What a finished job read and wrote. */
interface Contents {
  /** The names of the staged files, by number. */
  sources: string[];
  roster: FeedItem[];
  parts: { name: string; bytes: number }[];
}

type Job = Contents & { format: number; tell(notice: string): void };

const manifest = z.object({
  format: z.number(),
  checksum: z.number().optional(),
  contents: z.unknown().optional(),
});

/** Empties `folder` of an earlier job's output, and marks it as unfinished. */
export async function beginOutput(folder: string): Promise<void> {
  const taken = existsSync(folder) && !existsSync(join(folder, MANIFEST)) &&
    (!statSync(folder).isDirectory() || [...Deno.readDirSync(folder)].length > 0);
  if (taken) throw new DugoutError(`${folder} holds other things. Give --out a new folder.`);
  await writeAtomic(join(folder, MANIFEST), JSON.stringify({ format: FORMAT }));
  for (const old of [PARTS, STAGED].map((name) => join(folder, name))) {
    if (existsSync(old)) await Deno.remove(old, { recursive: true });
  }
}

function bucketsIn(path: string, size: number): number {
  const length = Math.min(size, TAIL_BYTES);
  const tail = new TextDecoder().decode(seekableFile(path, size).read(size - length, length));
  const row = unsealRow(tail.trimEnd().split("\n").at(-1)!);
  return row?.kind === "end" ? row.buckets : NaN;
}

/** Checks that every task's part is there to its last line, and marks the folder as finished. */
export async function finishOutput(folder: string, read: Omit<Contents, "parts">): Promise<void> {
  const pathOf = (name: string) => join(folder, PARTS, name);
  const parts = Array.from(Deno.readDirSync(join(folder, PARTS)), ({ name }) => name)
    .filter((name) => name.startsWith("part-")).sort()
    .map((name) => ({ name, bytes: statSync(pathOf(name)).size }))
    .filter(({ bytes }) => bytes > 0);
  if (parts.reduce((sum, { name, bytes }) => sum + bucketsIn(pathOf(name), bytes), 0) !== BUCKETS) {
    throw new DugoutError(
      `${folder} lacks some of the job's output. Either the sources are empty, or the executors ` +
        "do not see this folder at the same path; --out must name one that they share.",
    );
  }
  const contents: Contents = { ...read, parts };
  const checksum = checksumOf(JSON.stringify(contents));
  await writeAtomic(join(folder, MANIFEST), JSON.stringify({ format: FORMAT, checksum, contents }));
}

function readManifest(folder: string): Omit<Job, "tell"> {
  const file = join(folder, MANIFEST);
  const { data } = manifest.safeParse(parseJson(Deno.readTextFileSync(file), file));
  if (data && data.format !== FORMAT && data.format !== 1) {
    throw new DugoutError(
      `${folder} has format ${data.format}, from another version of Dugout; this one reads ` +
        `formats 1 and ${FORMAT}. ${AGAIN}`,
    );
  }
  if (data && data.contents === undefined) {
    throw new DugoutError(`${folder} is the output of a Spark job that has not finished. ${AGAIN}`);
  }
  if (!data || data.checksum !== checksumOf(JSON.stringify(data.contents))) {
    throw new DugoutError(`${file} is damaged. ${AGAIN}`);
  }
  return { ...data.contents as Contents, format: data.format };
}

/** The user's name for a file, which the job knows by its staged number or by its URL. */
function sourceName(file: string, sources: readonly string[]): string {
  return sources[parseInt(file)] ?? file.slice(file.indexOf(" ") + 1);
}

function feedItems(row: OutputRow, { sources, format, tell }: Job): FeedItem[] {
  if (row.kind === "end") return [];
  if (row.kind === "items") {
    for (const notice of row.notices) tell(notice);
    return row.items.map((item) =>
      item.kind === "events" ? { ...item, events: unpackEvents(item.events) } : item
    );
  }
  if (row.kind === "problem") {
    const source = sourceName(row.problem.source, sources);
    return [{ ...row, problem: { ...row.problem, source } }];
  }
  const { id, sheet, events, assembled } = row;
  const items: FeedItem[] = sheet ? [{ kind: "sheet", sheet: upgradeSheet(sheet) }] : [];
  if (!events) return items;
  const unpacked = format === 1
    ? upgradeEvents(Buffer.from(events, "base64"))
    : unpackEvents(events);
  return [...items, { kind: "events", match: id, events: unpacked, assembled }];
}

async function* partFeed(path: string, size: number, job: Job): Feed {
  let number = 0;
  for await (const lines of linesOf(fileSource(path, size).chunks())) {
    yield lines.flatMap((line) => {
      number++;
      const row = unsealRow(line);
      if (!row) throw new DugoutError(`${path}, line ${number}: damaged. ${AGAIN}`);
      return feedItems(row, job);
    });
  }
}

/** A job's output as feeds. One that is unfinished, of another version or cut short is refused. */
export function openOutput(folder: string, onNotice: (message: string) => void): Reading {
  const job = { ...readManifest(folder), tell: onNotice };
  const feeds = job.parts.map(({ name, bytes }) => {
    const path = join(folder, PARTS, name);
    const size = statSync(path, { throwIfNoEntry: false })?.size;
    if (size === bytes) return partFeed(path, bytes, job);
    const fault = size === undefined ? "is missing" : `has ${size} bytes instead of ${bytes}`;
    throw new DugoutError(`${path} ${fault}. Copy the whole folder again, or run the job again.`);
  });
  return { roster: job.roster, feeds };
}
