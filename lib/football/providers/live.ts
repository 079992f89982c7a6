import { connections, type SocketOptions } from "../../io/net/socket.ts";
import { reachesEnd } from "../model/assemble.ts";
import type { Sheet } from "../model/match.ts";
import type { FeedItem } from "./item.ts";
import { NotAStreamError, readStream } from "./stream.ts";

/** Tells whether a stream stands between matches, which is where a finished producer closes. */
class StreamPosition {
  #latest: Sheet | undefined;
  betweenMatches = false;

  note(item: FeedItem): void {
    if (item.kind === "sheet") {
      this.#latest = item.sheet;
      this.betweenMatches = item.sheet.status !== "Played";
    } else if (item.kind === "events") {
      const sheet = this.#latest?.id === item.match ? this.#latest : undefined;
      this.betweenMatches = (sheet !== undefined && sheet.status !== "Played") ||
        reachesEnd(item.events, sheet?.duration ?? "Regular");
    }
  }
}

/** The stream of the producer at `tcp://HOST:PORT`, across its breaks and restarts. */
export async function* liveFeed(
  source: string,
  options: SocketOptions,
): AsyncGenerator<FeedItem[]> {
  for await (const connection of connections(source, options)) {
    const position = new StreamPosition();
    let ended = false;
    const chunks = async function* (): AsyncGenerator<Uint8Array> {
      yield* connection.chunks();
      ended = true;
    };
    try {
      for await (const items of readStream(chunks(), source)) {
        // Half a line from a dying producer is no bad record: it will be sent again.
        if (ended && connection.midLine && items.at(-1)?.kind === "problem") {
          items.pop();
          connection.broke ??= "stopped in mid-line";
        }
        for (const item of items) position.note(item);
        yield items;
      }
    } catch (error) {
      if (!(error instanceof NotAStreamError && ended && connection.midLine)) throw error;
    }
    if (connection.bytes === 0) connection.broke ??= "closed without sending anything";
    if (!position.betweenMatches) connection.broke ??= "closed in the middle of a match";
  }
}
