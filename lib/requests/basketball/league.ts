/** What the basketball requests share. */
import { z } from "zod";
import { teamIndex } from "../../basketball/franchises.ts";
import { calendarOf, type League } from "../../basketball/league.ts";
import { open } from "../../basketball/open.ts";
import { messageOf } from "../../io/errors.ts";
import { type Context, RequestError, UNAVAILABLE } from "../kind.ts";

/** The keys of a response that say where its figures come from. */
export const origin = {
  synthetic: z.boolean().describe("Whether the games are the made-up sample's."),
  notes: z.array(z.string()).describe("What was dropped, assumed or matched inexactly."),
};

/** The games that whoever serves has named, read once; the `team` among them; and `origin`. */
export async function leagueIn(
  context: Context,
  typed?: string,
): Promise<{ league: League; team?: string; synthetic: boolean; notes: string[] }> {
  const read = () => open(context.sources.basketball, { onNotice(): void {} });
  const league = await context.cached("basketball", read).catch((error) => {
    throw new RequestError(UNAVAILABLE, messageOf(error));
  });
  const notes = [...league.notes];
  const names = teamIndex(league.teams, calendarOf(league).at(-1)!.date, {
    onNotice: (message) => notes.push(message),
  });
  return { league, team: typed && names.get(typed).name, synthetic: league.synthetic, notes };
}
