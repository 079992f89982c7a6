/** Alerts as server-sent events. */
import type { Alert } from "./format.ts";

/** A listener with so many events unread is let go; it can come back with `Last-Event-ID`. */
export const MOST_UNREAD = 1000;

interface Listener {
  match: string | undefined;
  controller: ReadableStreamDefaultController<Uint8Array>;
}

function eventText(alert: Alert): string {
  return `id: ${alert.id}\nevent: ${alert.event}\ndata: ${JSON.stringify(alert)}\n\n`;
}

export class AlertStreams {
  readonly #listeners = new Set<Listener>();
  readonly #encoder = new TextEncoder();

  /** A stream of one match's alerts, or of all, that starts with `first`. */
  open(match: string | undefined, first: readonly Alert[]): Response {
    let listener: Listener;
    const body = new ReadableStream<Uint8Array>({
      start: (controller) => {
        this.#listeners.add(listener = { match, controller });
        this.#write(listener, `: listening\n\n${first.map(eventText).join("")}`);
      },
      cancel: () => void this.#listeners.delete(listener),
    }, { highWaterMark: MOST_UNREAD });
    const headers = { "content-type": "text/event-stream", "cache-control": "no-store" };
    return new Response(body, { headers });
  }

  #end(listener: Listener): void {
    this.#listeners.delete(listener);
    listener.controller.close();
  }

  #write(listener: Listener, text: string): void {
    if (listener.controller.desiredSize! <= 0) this.#end(listener);
    else listener.controller.enqueue(this.#encoder.encode(text));
  }

  send(alert: Alert): void {
    for (const listener of this.#listeners) {
      if ((listener.match ?? alert.match) === alert.match) this.#write(listener, eventText(alert));
    }
  }

  /** Proxies cut a connection that is silent for long. */
  keepAlive(): void {
    for (const listener of this.#listeners) this.#write(listener, ":\n\n");
  }

  close(): void {
    for (const listener of this.#listeners) this.#end(listener);
  }
}
