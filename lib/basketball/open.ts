import { DugoutError } from "../io/errors.ts";
import { holdsFiles, workspacePath } from "../io/workspace.ts";
import { type FileOptions, readFiles } from "./feeds/files.ts";
import { merge } from "./feeds/merge.ts";
import { entriesOf } from "./feeds/settle.ts";
import { teamNamer } from "./feeds/team_names.ts";
import type { Game } from "./game.ts";
import { type League, leagueOf, postponedGames } from "./league.ts";
import { sampleGames } from "./sample.ts";

export interface OpenOptions extends FileOptions {
  /** Opens the synthetic sample league, whatever files there are. */
  sample?: boolean;
  /** Told what was dropped or assumed; by default that goes to standard error. */
  onNotice?(message: string): void;
}

const MOST_NOTICES = 20;

function sampleLeague(): League {
  return leagueOf(sampleGames(), { synthetic: true, credit: "Synthetic sample data", notes: [] });
}

/** What the games as a whole leave open. */
function doubtsAbout(games: Game[]): string[] {
  const untold = games.filter(({ stage, homeWon }) => stage === null && homeWon !== null);
  const seasons = [...new Set(untold.map(({ season }) => season))];
  const span = seasons.length > 1 ? `${seasons[0]} to ${seasons.at(-1)}` : seasons[0];
  const postponed = [...postponedGames(games)].filter(({ stage }) => stage !== "preseason").length;
  return [
    untold.length > 0 &&
    `No file tells play-offs or pre-season from the regular season in ${span}, so ` +
      `${untold.length.toLocaleString("en")} games count as regular season whatever they were.`,
    postponed > 0 &&
    `Games with no result though later ones have: ${postponed}. ` +
      "They are taken as postponed, and cost no rest.",
  ].filter((doubt) => doubt !== false);
}

async function readLeague(sources: readonly string[], options: FileOptions): Promise<League> {
  const notes: string[] = [];
  const note = (message: string): void => void notes.push(message);
  const { files, teams } = await readFiles(sources, options, note);
  const nameOf = teamNamer(files, teams);
  const games = merge(files.flatMap((file) => entriesOf(file, nameOf, note)), note);
  if (games.length === 0) {
    const hint = teams.length > 0 ? ["A teams file needs its games file beside it."] : notes;
    throw new DugoutError([`${sources.join(", ")}: no games.`, ...hint].join(" "));
  }
  const providers = [...new Set(files.flatMap(({ provider }) => provider ?? []))].sort();
  const credit = providers.length > 0 ? `Data: ${providers.join(", ")}` : "";
  return leagueOf(games, { synthetic: false, credit, notes: [...notes, ...doubtsAbout(games)] });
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
  options: OpenOptions = {},
): Promise<League> {
  if (options.sample) return sampleLeague();
  const { onNotice = (message: string) => console.error("%s", message) } = options;
  const paths = [sources].flat();
  if (paths.length === 0) {
    const folder = workspacePath("data", "basketball");
    if (!holdsFiles(folder)) {
      onNotice(
        "No file named and none in data/basketball, so this is the synthetic sample league.",
      );
      return sampleLeague();
    }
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
