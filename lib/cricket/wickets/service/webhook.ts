/** Alerts to a webhook: in order, and apart from the balls, which never wait for it. */
import { messageOf } from "../../../io/errors.ts";
import { request } from "../../../io/net/fetch.ts";
import { pause } from "../../../io/waiting.ts";
import { HORIZON_SECONDS } from "../clock.ts";
import type { Alert } from "./format.ts";

const TIMEOUT_MS = 5000;
/** The pause before each try. */
const PAUSES_MS = [0, 500, 2000];
const MOST_QUEUED = 1000;

export class Webhook {
  readonly counts = { delivered: 0, failed: 0 };
  readonly #queue: Alert[] = [];
  #sending = false;
  #healthy = true;

  constructor(
    private readonly url: URL,
    private readonly signal: AbortSignal,
    private readonly warn: (message: string) => void,
  ) {}

  /** Returns at once. */
  send(alert: Alert): void {
    if (this.#queue.push(alert) > MOST_QUEUED) {
      this.#queue.shift();
      this.counts.failed++;
    }
    if (!this.#sending) void this.#drain();
  }

  async #drain(): Promise<void> {
    this.#sending = true;
    while (this.#queue.length > 0 && !this.signal.aborted) {
      const failure = await this.#deliver(this.#queue.shift()!);
      this.counts[failure ? "failed" : "delivered"]++;
      if (failure && this.#healthy && !this.signal.aborted) {
        this.warn(`The webhook at ${this.url.host} missed an alert: ${failure}. Serving goes on.`);
      }
      this.#healthy = !failure;
    }
    this.#sending = false;
  }

  /** Null, or why the alert did not get there. */
  async #deliver(alert: Alert): Promise<string | null> {
    const age = Date.now() - Date.parse(alert.at);
    if (alert.event === "start" && age > 1000 * HORIZON_SECONDS) return "it was out of date";
    let failure = null;
    for (const ms of PAUSES_MS) {
      if (ms > 0) await pause(ms, this.signal);
      try {
        const { ok, status, body } = await this.#post(alert);
        await body?.cancel();
        if (ok) return null;
        failure = `status ${status}`;
        if (status < 500 && status !== 429) break;
      } catch (error) {
        failure = messageOf(error).replaceAll(this.url.href, this.url.host);
      }
    }
    return failure;
  }

  #post(alert: Alert): Promise<Response> {
    return request(this.url, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(alert),
      redirect: "manual",
      signal: AbortSignal.any([this.signal, AbortSignal.timeout(TIMEOUT_MS)]),
    });
  }
}
