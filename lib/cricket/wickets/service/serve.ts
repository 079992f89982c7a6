/** Putting the service together. */
import { messageOf } from "../../../io/errors.ts";
import { type Address, listen } from "../../../io/net/http.ts";
import type { Model } from "../train.ts";
import { checkAddress } from "./access.ts";
import { Predictor } from "./predictor.ts";
import { openLog } from "./log.ts";
import { createRoutes } from "./routes.ts";
import { AlertStreams } from "./streams.ts";
import { Webhook } from "./webhook.ts";

/** How often alerts are checked for age, and listeners are shown that the service lives. */
const ROUND_MS = 10_000;
/** Time for the answers that are under way to get out before their connections are cut. */
const GRACE_MS = 50;

export interface ServiceOptions extends Address {
  folder: string;
  model: Model;
  threshold?: number;
  token?: string;
  webhook?: string | URL;
  warn(message: string): void;
}

/** Serves until `signal` aborts. The store is closed by the time that `finished` resolves. */
export function serveWickets(options: ServiceOptions): { url: string; finished: Promise<void> } {
  const { folder, model, threshold, host, token, signal, warn } = options;
  checkAddress(host, token);
  using stack = new DisposableStack();
  const log = openLog(folder, stack);
  const streams = new AlertStreams();
  const webhook = options.webhook ? new Webhook(new URL(options.webhook), signal, warn) : undefined;
  const predictor = new Predictor(log, {
    model,
    threshold,
    onAlert(alert): void {
      streams.send(alert);
      webhook?.send(alert);
    },
  });
  function round(): void {
    streams.keepAlive();
    try {
      predictor.expire();
    } catch (error) {
      warn(messageOf(error));
    }
  }
  stack.adopt(setInterval(round, ROUND_MS), clearInterval);
  const closing = new AbortController();
  signal.addEventListener("abort", () => {
    streams.close();
    setTimeout(() => closing.abort(), GRACE_MS);
  });
  const routes = createRoutes({ predictor, log, streams, webhook, token, warn });
  const { url, finished } = listen(() => routes, { ...options, signal: closing.signal }, "--port");
  round();
  const held = stack.move();
  return { url, finished: finished.finally(() => held.dispose()) };
}
