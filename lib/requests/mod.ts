/** Requests, answered in a program or a notebook as `serve-requests` answers them. */
import { Season } from "../football/season.ts";
import { path, shared, value } from "../options/fields.ts";
import { parseOptions } from "../options/parse.ts";
import { createContext } from "./context.ts";
import { type Reply, sourceOptions } from "./kind.ts";
import { LiveSeason } from "./football/live_season.ts";
import { respond, respondToText } from "./respond.ts";

export type { Reply };

const answerOptions = sourceOptions.extend({
  season: value<Season>("a season from football.open()", (given) => given instanceof Season)
    .optional(),
  store: path.optional(),
  onNotice: shared.onNotice,
});

/** What `answer` answers from. */
export interface AnswerOptions {
  /** The season for football requests. Without it, each call opens the store. */
  season?: Season;
  /** The store's folder. By default `data/store`, or the sample league when that holds nothing. */
  store?: string;
  /** Cricket matches or innings lists. */
  cricket?: string[];
  /** Basketball games. */
  basketball?: string[];
  /** Fantasy Premier League seasons and saved responses. */
  fantasy?: string[];
  /** Football results of earlier seasons. */
  history?: string[];
  /** Told what was assumed or matched inexactly. By default, standard error. */
  onNotice?(message: string): void;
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
  const { season, store, onNotice, ...sources } = parseOptions(answerOptions, options);
  const current = async () => season ?? await new LiveSeason(store, onNotice).current();
  const context = createContext(current, sources);
  const isText = typeof request === "string" || request instanceof Uint8Array;
  return await (isText ? respondToText(request, context) : respond(request, context));
}
