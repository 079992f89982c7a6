/** What the basketball requests share. */
import { z } from "zod";
import { teamIndex } from "../../basketball/franchises.ts";
import { calendarOf, type League } from "../../basketball/league.ts";
import { open } from "../../basketball/open.ts";
import { messageOf } from "../../io/errors.ts";
import { type Context, RequestError, UNAVAILABLE } from "../kind.ts";

/** A number, where the games can tell it. */
export const figure = z.number().nullable();

/** The keys of a response that say where its figures come from. */
export const origin = {
  synthetic: z.boolean().describe("Whether the games are the made-up sample's."),
  notes: z.array(z.string()).describe("What was dropped, assumed or matched inexactly."),
};

interface Served {
  league: League;
  /** The team that a name fits. An inexact match is added to the notes. */
  find(typed: string): string;
  about: { synthetic: boolean; notes: string[] };
}

/** The games that whoever serves has named, read once, with the keys of `origin`. */
export async function leagueIn(context: Context): Promise<Served> {
  const read = () => open(context.sources.basketball, { onNotice(): void {} });
  const league = await context.cached("basketball", read).catch((error) => {
    throw new RequestError(UNAVAILABLE, messageOf(error));
  });
  const notes = [...league.notes];
  const names = teamIndex(league.teams, calendarOf(league).at(-1)!.date, {
    onNotice: (message) => notes.push(message),
  });
  const about = { synthetic: league.synthetic, notes };
  return { league, find: (typed) => names.get(typed).name, about };
}
