import { pause } from "../../../io/waiting.ts";
import { InOrder, type Parcel, WorkerPool } from "../../../io/worker_pool.ts";
import { Events } from "../../model/events.ts";
import { setAside } from "../faults.ts";
import type { Feed, FeedItem } from "../item.ts";
import type { Reading, ReadOptions, SourceFile } from "../provider.ts";
import { noneWanted, type Wanted } from "./choice.ts";
import { type Family, groupByMatch } from "./formats.ts";
import { type GroupRead, type GroupTask, type HeldFile, readGroup } from "./group.ts";
import type { PackedItem } from "./group_worker.ts";

const NO_BIRTH_DATES = "no birth dates: ratings do not change with the date, and nobody retires.";
const NOTICES: Record<Family, string> = {
  whoscored:
    `WhoScored gives ages as of the day a match was saved, which the tables show, and ${NO_BIRTH_DATES}`,
  opta: `Opta's feeds have ${NO_BIRTH_DATES}`,
  statsperform: `Stats Perform's feeds have ${NO_BIRTH_DATES}`,
};
/** Starting a thread costs as much as reading this many matches. */
const MATCHES_BEFORE_WORKERS = 12;
/** Each thread that parses such files takes some 200 MB. */
const WORKERS = 1;
/** More keep both threads busier, but take the ingest of a season past 500 MB. */
const MOST_UNDER_WAY = 16;

/** The files' bytes, and a problem for each that is damaged. */
async function hold(files: readonly SourceFile[]): Promise<[HeldFile[], FeedItem[]]> {
  const [held, problems]: [HeldFile[], FeedItem[]] = [[], []];
  for (const file of files) {
    try {
      held.push({ name: file.name, named: file.named, bytes: await file.bytes() });
    } catch (error) {
      problems.push(...setAside(file, error));
    }
  }
  return [held, problems];
}

/** The bytes are copied, as their buffer may hold more than the file. */
function pack(task: GroupTask): Parcel<GroupTask> {
  const files = task.files.map((file) => ({ ...file, bytes: new Uint8Array(file.bytes) }));
  return { value: { ...task, files }, transfer: files.map(({ bytes }) => bytes.buffer) };
}

function unpack(read: GroupRead<PackedItem>): GroupRead {
  const items = read.items.map((item): FeedItem => {
    if (item.kind !== "events") return item;
    const { buffer, details, ...rest } = item;
    return { ...rest, events: new Events(buffer, details) };
  });
  return { ...read, items };
}

/** Reads the groups, in order. A worker takes what it can, and this thread does the rest. */
async function* readGroups(
  family: Family,
  groups: readonly SourceFile[][],
  wanted: Wanted,
): AsyncGenerator<GroupRead> {
  const pool = groups.length < MATCHES_BEFORE_WORKERS
    ? undefined
    : new WorkerPool<GroupTask, GroupRead<PackedItem>>(
      new URL("group_worker.ts", import.meta.url),
      WORKERS,
    );
  const underWay = new InOrder<GroupRead>();
  try {
    for (const group of groups) {
      // Reading a file never waits, and Ctrl-C is only heard while something does.
      await pause(0);
      const [files, faults] = await hold(group);
      if (faults.length > 0) underWay.add({ items: faults, passedOver: [] });
      const task = { family, files, wanted };
      const handed = await pool?.offer(() => pack(task));
      underWay.add(handed ? handed.result.then(unpack) : readGroup(task));
      yield* underWay.take(MOST_UNDER_WAY);
    }
    yield* underWay.take(0);
  } finally {
    pool?.close();
  }
}

/** The feed of a family's files, a match at a time. */
export function readFiles(
  family: Family,
  files: readonly SourceFile[],
  { competitions, seasons, onNotice }: ReadOptions,
): Reading {
  const wanted = { competitions, seasons };
  // Most of a match's players are as they were in the last, and the store need not hear of them.
  const sent = new Set<string>();
  const isNew = (key: string) => !sent.has(key) && !!sent.add(key);
  const withoutRepeats = (item: FeedItem): FeedItem =>
    item.kind === "players"
      ? { ...item, players: item.players.filter((one) => isNew(JSON.stringify(one))) }
      : item;
  async function* feed(): Feed {
    const passedOver = new Set<string>();
    let taken = false;
    const found = await groupByMatch(files);
    // Among many matches that are named, as by `*.json`, a bad one is set aside as in a folder.
    const groups = found.length === 1
      ? found
      : found.map((own) => own.map((file) => ({ ...file, named: false })));
    for await (const read of readGroups(family, groups, wanted)) {
      for (const edition of read.passedOver) passedOver.add(edition);
      if (!taken && read.items.some(({ kind }) => kind === "sheet")) {
        taken = true;
        onNotice(NOTICES[family]);
      }
      yield read.items.map(withoutRepeats);
    }
    if (!taken && passedOver.size > 0) throw noneWanted(wanted, passedOver);
  }
  // Only reading every file shows its competition, so the feed refuses an unknown one at its end.
  const any = { has: () => true, names: [] };
  return { roster: [], feeds: [feed()], competitions: any, choosesSeasons: true };
}
