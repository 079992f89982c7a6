/** Requests, answered in a program or a notebook as `serve-requests` answers them. */
import type { Season } from "../football/season.ts";
import { createContext } from "./context.ts";
import type { Sources } from "./kind.ts";
import { LiveSeason } from "./football/live_season.ts";
import { type Reply, respond, respondToText } from "./respond.ts";

export type { Reply };

export interface AnswerOptions extends Sources {
  /** The season to answer from. Without it, each call opens the store. */
  season?: Season;
  /** The store's folder. By default `data/store`, or the sample league when that holds nothing. */
  store?: string;
}

/**
 * The response to a request, given as an object or as JSON text. A bad request does not throw: its
 * response has `error`.
 *
 * ```ts
 * const profile = await answer({ req_type: 2, name: "Marcus Pemberby" });
 * console.log(profile.error ?? profile.goals);
 * ```
 */
export async function answer(request: unknown, options: AnswerOptions = {}): Promise<Reply> {
  const season = async () =>
    options.season ?? await new LiveSeason(options.store, console.error).current();
  const context = createContext(season, options);
  const isText = typeof request === "string" || request instanceof Uint8Array;
  return await (isText ? respondToText(request, context) : respond(request, context));
}
