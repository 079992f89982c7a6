import { listInputs } from "../../io/inputs.ts";
import { isSocketAddress, parseAddress, type SocketOptions } from "../../io/socket.ts";
import { type FileOptions, openFiles, readRoster } from "./files.ts";
import type { Feed } from "./item.ts";
import { liveFeed } from "./live.ts";

export interface SourceOptions extends FileOptions, SocketOptions {
  /** `players.csv`, or Wyscout's `players.json`. */
  players?: string;
  /** `teams.csv`, or Wyscout's `teams.json`. */
  teams?: string;
}

/** The source that stands for the synthetic sample league. */
export const SAMPLE_SOURCE = "sample:";

/**
 * One feed of all `sources`: the roster first, then files, then sockets. A missing file or a bad
 * roster is refused here, before anything is written.
 */
export async function openSources(
  sources: readonly string[],
  options: SourceOptions,
): Promise<Feed> {
  const sockets = sources.filter(isSocketAddress);
  sockets.forEach(parseAddress);
  const paths = sources.filter((source) => source !== SAMPLE_SOURCE && !isSocketAddress(source));
  const { roster, feeds } = await openFiles(paths, options);
  for (const kind of ["players", "teams"] as const) {
    const path = options[kind];
    for (const input of path === undefined ? [] : await listInputs([path])) {
      roster.push(await readRoster(kind, input, options));
    }
  }
  if (sources.includes(SAMPLE_SOURCE)) feeds.push((await import("./sample.ts")).sampleFeed());
  feeds.push(...sockets.map((socket) => liveFeed(socket, options)));
  return (async function* (): Feed {
    yield roster;
    for (const feed of feeds) yield* feed;
  })();
}
