/** One of `RequestThreads`. */
import { createContext } from "../context.ts";
import { LiveSeason } from "../football/live_season.ts";
import type { Context } from "../kind.ts";
import { respond } from "../respond.ts";
import type { ThreadSetup } from "./threads.ts";

let context: Context | undefined;

function open({ store, season, sources }: ThreadSetup): Context {
  const live = new LiveSeason(store, (message) => console.error("%s", message), season);
  return createContext(() => live.current(), sources);
}

self.onmessage = async ({ data }) => {
  self.postMessage(await respond(data.request, context ??= open(data.setup)));
};
