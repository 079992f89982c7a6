import { existsSync } from "node:fs";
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
 * One feed of all `sources`: the roster, then Spark's output, then files, then sockets. A missing
 * file or a bad roster is refused here, before anything is written.
 */
export async function openSources(
  sources: readonly string[],
  options: IngestSettings,
): Promise<Feed> {
  const sockets = sources.filter(isSocketAddress);
  sockets.forEach(parseAddress);
  const paths = sources.filter((source) => source !== SAMPLE_SOURCE && !isSocketAddress(source));
  const outputs = paths.filter((path) => existsSync(join(path, SPARK_MANIFEST)));
  const readings = [
    ...outputs.length > 0 ? outputs.map((await import("./spark/output.ts")).openOutput) : [],
    ...await openFiles(paths.filter((path) => !outputs.includes(path)), options),
  ];
  const roster = await wholeRoster(readings, options);
  const feeds = readings.flatMap(({ feeds }) => feeds);
  if (sources.includes(SAMPLE_SOURCE)) {
    feeds.push((await import("../providers/sample/feed.ts")).sampleFeed());
  }
  feeds.push(...sockets.map((socket) => liveFeed(socket, options)));
  return (async function* (): Feed {
    yield roster;
    for (const feed of feeds) yield* feed;
  })();
}
