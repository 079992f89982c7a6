/** What the basketball requests share. */
import { z } from "zod";
import type { League } from "../../basketball/league.ts";
import { open } from "../../basketball/open.ts";
import { messageOf } from "../../io/errors.ts";
import { type Context, RequestError, UNAVAILABLE } from "../kind.ts";

/** The keys of a response that say where its figures come from. */
export const origin = {
  synthetic: z.boolean().describe("Whether the games are the made-up sample's."),
  notes: z.array(z.string()).describe("What was dropped or assumed in reading the files."),
};

/** The games that whoever serves has named, or the default ones, read once. */
export function leagueIn(context: Context): Promise<League> {
  return context.cached(
    "basketball",
    () =>
      open(context.sources.basketball, { onNotice(): void {} }).catch((error) => {
        throw new RequestError(UNAVAILABLE, messageOf(error));
      }),
  );
}
