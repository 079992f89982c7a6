/** What the games as a whole leave open, or show to be impossible. */
import { counted } from "../../io/words.ts";
import { isFranchise, LONGEST_SEASON } from "../franchises.ts";
import { type Game, isRegular } from "../game.ts";
import { postponedGames } from "../league.ts";

/** The teams that have more than `most` of these games on one date or in one season. */
function crowded(
  games: Game[],
  by: "date" | "season",
  most: number,
): { team: string; when: string; count: number }[] {
  return [...Map.groupBy(games, (game) => game[by])].flatMap(([when, own]) =>
    [...Map.groupBy(own.flatMap(({ home, away }) => [home, away]), (team) => team)]
      .filter(([, { length }]) => length > most)
      .map(([team, { length }]) => ({ team, when, count: length }))
  );
}

/** A sentence for each doubt. */
export function doubtsAbout(games: Game[]): string[] {
  const untold = games.filter(({ stage, homeWon }) => stage === null && homeWon !== null);
  const seasons = [...new Set(untold.map(({ season }) => season))];
  const span = seasons.length > 1 ? `${seasons[0]} to ${seasons.at(-1)}` : seasons[0];
  const moved = postponedGames(games);
  const postponed = [...moved].filter(({ stage }) => stage !== "preseason").length;
  const held = games.filter((game) => !moved.has(game) && game.stage !== "preseason");
  const twice = crowded(held, "date", 1);
  const regular = held.filter(isRegular);
  const [long] = crowded(regular, "season", LONGEST_SEASON).filter(({ team }) => isFranchise(team));
  return [
    twice.length > 0 &&
    `A team plays twice in a day ${counted(twice.length, "time")}, first ${twice[0].team} on ` +
      `${twice[0].when}, so days of rest may be wrong. If the times are not local, give ` +
      "--time-zone; if two teams share a name, rename one.",
    long !== undefined &&
    `${long.team} have ${long.count} regular-season games in ${long.when}, and the NBA plays ` +
      `${LONGEST_SEASON}: other games are among them, or the files differ on dates.`,
    untold.length > 0 &&
    `No file tells play-offs or pre-season from the regular season in ${span}, so ` +
      `${untold.length.toLocaleString("en")} games count as regular season whatever they were.`,
    postponed > 0 &&
    `Games with no result though later ones have: ${postponed}. ` +
      "They are taken as postponed, and cost no rest.",
  ].filter((doubt) => doubt !== false);
}
