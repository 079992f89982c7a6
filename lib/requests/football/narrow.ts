import { narrowOptions } from "../../football/season_options.ts";
import { describeIssues } from "../../io/bytes/json.ts";
import { withKeysOf } from "../keys.ts";
import { type Context, INVALID_REQUEST, RequestError } from "../kind.ts";
import { requestFor } from "../options.ts";

/** The keys that every football request takes beside its own. */
export const narrowRequest = requestFor(narrowOptions, "Which of the store's matches are seen.");

/** `context`, with its season narrowed as these keys of a request ask. */
export function narrowed(context: Context, keys: object): Context {
  const { data, error } = narrowRequest.safeParse(withKeysOf(narrowRequest, keys));
  if (error) throw new RequestError(INVALID_REQUEST, describeIssues(error));
  return { ...context, season: async () => (await context.season()).narrow(data) };
}
