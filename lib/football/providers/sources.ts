import { existsSync } from "node:fs";
import { join } from "node:path";
import { listInputs } from "../../io/bytes/inputs.ts";
import { isSocketAddress, parseAddress, type SocketOptions } from "../../io/net/socket.ts";
import { type FileOptions, openFiles, readRoster } from "./files.ts";
import type { Feed, FeedItem } from "./item.ts";
import { liveFeed } from "./live.ts";

export interface SourceOptions extends FileOptions, SocketOptions {
  /** `players.csv`, or Wyscout's `players.json`. */
  players?: string;
  /** `teams.csv`, or Wyscout's `teams.json`. */
  teams?: string;
}

/** The source that stands for the synthetic sample league. */
export const SAMPLE_SOURCE = "sample:";

/** The file by which a folder is known as the output of a Spark job. */
export const SPARK_MANIFEST = "dugout-spark.json";

/** The roster in the files that `options` name. */
export async function namedRoster(options: SourceOptions): Promise<FeedItem[]> {
  const roster: FeedItem[] = [];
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
  options: SourceOptions,
): Promise<Feed> {
  const sockets = sources.filter(isSocketAddress);
  sockets.forEach(parseAddress);
  const paths = sources.filter((source) => source !== SAMPLE_SOURCE && !isSocketAddress(source));
  const outputs = paths.filter((path) => existsSync(join(path, SPARK_MANIFEST)));
  const opened = [
    ...outputs.length > 0
      ? outputs.map((await import("../ingest/spark/output.ts")).openOutput)
      : [],
    await openFiles(paths.filter((path) => !outputs.includes(path)), options),
  ];
  const roster = [...opened.flatMap(({ roster }) => roster), ...await namedRoster(options)];
  const feeds = opened.flatMap(({ feeds }) => feeds);
  if (sources.includes(SAMPLE_SOURCE)) feeds.push((await import("./sample.ts")).sampleFeed());
  feeds.push(...sockets.map((socket) => liveFeed(socket, options)));
  return (async function* (): Feed {
    yield roster;
    for (const feed of feeds) yield* feed;
  })();
}
