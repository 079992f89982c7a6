import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { listInputs } from "../../io/bytes/inputs.ts";
import { isSocketAddress, parseAddress } from "../../io/net/socket.ts";
import { openFiles } from "../providers/files.ts";
import type { Feed, FeedItem } from "../providers/item.ts";
import { liveFeed } from "../providers/live.ts";
import type { Reading, ReadOptions } from "../providers/provider.ts";
import { readRoster } from "../providers/stream.ts";
import { type IngestSettings, SAMPLE_SOURCE, SPARK_MANIFEST } from "./options.ts";

/** The roster that came with the `readings`, and then that in the files which `options` name. */
export async function wholeRoster(
  readings: readonly Reading[],
  options: ReadOptions & { players?: string; teams?: string },
): Promise<FeedItem[]> {
  const roster = readings.flatMap((reading) => reading.roster);
  for (const kind of ["players", "teams"] as const) {
    const path = options[kind];
    for (const input of path === undefined ? [] : await listInputs([path])) {
      roster.push(await readRoster(kind, input, options));
    }
  }
  return roster;
}

/**
 * One feed of all `sources`: the roster, then Spark's output, then files, then sockets or followed folders. A
 * missing file or a bad roster is refused here, before anything is written.
 */
export async function openSources(
  sources: readonly string[],
  options: IngestSettings,
): Promise<Feed> {
  const sockets = sources.filter(isSocketAddress);
  sockets.forEach(parseAddress);
  const paths = sources.filter((source) => source !== SAMPLE_SOURCE && !isSocketAddress(source));
  const outputs = paths.filter((path) => existsSync(join(path, SPARK_MANIFEST)));
  const others = paths.filter((path) => !outputs.includes(path));
  // Beside a socket, it is the socket that is followed.
  const followed = others.filter((path) =>
    options.stayConnected && sockets.length === 0 &&
    statSync(path, { throwIfNoEntry: false })?.isDirectory()
  );
  const once = others.filter((path) => !followed.includes(path));
  const readings: Reading[] = [];
  for (const output of outputs) {
    readings.push((await import("./spark/output.ts")).openOutput(output, options.onNotice));
  }
  if (once.length > 0 || followed.length === 0) readings.push(...await openFiles(once, options));
  const roster = await wholeRoster(readings, options);
  const feeds = readings.flatMap(({ feeds }) => feeds);
  if (sources.includes(SAMPLE_SOURCE)) {
    feeds.push((await import("../providers/sample/feed.ts")).sampleFeed());
  }
  feeds.push(...sockets.map((socket) => liveFeed(socket, options)));
  if (followed.length > 0) feeds.push((await import("./watch.ts")).watchFolders(followed, options));
  return (async function* (): Feed {
    yield roster;
    for (const feed of feeds) yield* feed;
  })();
}
