import type { z } from "zod";
import { DugoutError } from "../io/errors.ts";
import { holdsFiles, workspacePath } from "../io/workspace.ts";
import { parseOptions } from "../options/parse.ts";
import { doubtsAbout } from "./feeds/doubts.ts";
import { readFiles } from "./feeds/files.ts";
import { oneLeague } from "./feeds/leagues.ts";
import { merge } from "./feeds/merge.ts";
import { settleFiles } from "./feeds/settle.ts";
import { teamNamer } from "./feeds/team_names.ts";
import { type League, leagueOf } from "./league.ts";
import { type OpenOptions, openOptions } from "./options.ts";
import { sampleGames } from "./sample.ts";

const MOST_NOTICES = 20;

async function readLeague(
  sources: readonly string[],
  options: z.output<typeof openOptions>,
): Promise<League> {
  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);
  const { files: all, teams } = await readFiles(sources, options, note);
  const files = oneLeague(all, options.league, note);
  // A note for each such match would crowd out the others.
  const matched = new Set<string>();
  const nameOf = teamNamer(files, teams, { ...options, onNotice: (text) => matched.add(text) });
  const games = merge(settleFiles(files, nameOf, options.timeZone, note), note);
  if (matched.size > 0) note([...matched].sort().join(" "));
  if (games.length === 0) {
    const hint = teams.length > 0 ? ["A teams file needs its games file beside it."] : notes;
    throw new DugoutError([`${sources.join(", ")}: no games.`, ...hint].join(" "));
  }
  const providers = [...new Set(files.flatMap(({ provider }) => provider ?? []))].sort();
  const credit = providers.length > 0 ? `Data: ${providers.join(", ")}` : "";
  notes.push(...doubtsAbout(games));
  return leagueOf(games, { synthetic: false, credit, notes }, options);
}

/**
 * The games in files, folders or archives of any mix of layouts. With none, those in the
 * workspace's `data/basketball`, or else the synthetic sample.
 *
 * ```ts
 * const league = await open([], { sample: true });
 * console.log(league.seasons);
 * ```
 */
export async function open(
  sources: string | readonly string[] = [],
  given?: OpenOptions,
): Promise<League> {
  const options = parseOptions(openOptions, given);
  const { sample, onNotice } = options;
  const [paths, folder] = [[sources].flat(), workspacePath("data", "basketball")];
  if (sample || (paths.length === 0 && !holdsFiles(folder))) {
    if (!sample) {
      onNotice("No file named and none in data/basketball, so this is the synthetic sample.");
    }
    const about = { synthetic: true, credit: "Synthetic sample data", notes: [] };
    return leagueOf(sampleGames(), about, options);
  }
  if (paths.length === 0) {
    onNotice("Using the games in data/basketball.");
    paths.push(folder);
  }
  const league = await readLeague(paths, options);
  const { notes } = league;
  // The notes on the whole come last, and matter most.
  if (notes.length > MOST_NOTICES) onNotice(`The last ${MOST_NOTICES} of ${notes.length} notes:`);
  for (const note of notes.slice(-MOST_NOTICES)) onNotice(note);
  return league;
}
