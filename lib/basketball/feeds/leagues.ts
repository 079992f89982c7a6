/** One league's games, out of files that may hold several. */
import { DugoutError } from "../../io/errors.ts";
import { columnKey } from "../../io/tables/csv.ts";
import { counted } from "../../io/words.ts";
import type { GameFile } from "./listing.ts";
import { isNba } from "./team_names.ts";

/**
 * The files with the games of the `wanted` league alone: by default the NBA, or else the league
 * with most games. Games whose league nothing tells are kept.
 */
export function oneLeague(
  files: GameFile[],
  wanted: string | undefined,
  note: (message: string) => void,
): GameFile[] {
  if (wanted?.toLowerCase() === "all") return files;
  const named = files.flatMap((file) => {
    const usual = file.listings.every(({ league }) => !league) && isNba(file) ? "NBA" : "";
    return file.listings.map(({ league }) => league || usual);
  });
  const leagues = [...Map.groupBy(named.filter(Boolean), columnKey)]
    .map(([key, { 0: name, length }]) => ({ key, name, games: length }))
    .sort((a, b) => Number(b.key === "nba") - Number(a.key === "nba") || b.games - a.games);
  const kept = wanted ? leagues.find(({ key }) => key === columnKey(wanted)) : leagues[0];
  if (!kept) {
    if (!wanted) return files;
    const found = leagues.map(({ name }) => name).join(", ") || "none";
    throw new DugoutError(`No league "${wanted}". The files name ${found}.`);
  }
  const others = leagues.filter((league) => league !== kept)
    .map(({ name, games }) => `${counted(games, "game")} of ${name}`);
  if (others.length === 0) {
    if (kept.key !== "nba") note(`These are games of ${kept.name}.`);
    return files;
  }
  note(`Kept ${kept.name}, and left out ${others.join(", ")}. --league picks another, or all.`);
  let next = 0;
  const keeps = named.map((name) => name === "" || columnKey(name) === kept.key);
  return files.map((file) => ({ ...file, listings: file.listings.filter(() => keeps[next++]) }))
    .filter(({ listings }) => listings.length > 0);
}
