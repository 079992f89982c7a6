/** From what the files list to games: teams by their one name, on the league's dates. */
import { franchiseOf } from "../franchises.ts";
import type { Game } from "../game.ts";
import { homeSite, neutralGame } from "../sites.ts";
import type { GameFile, Listing } from "./listing.ts";
import { onLocalDates } from "./local_dates.ts";
import { nbaSeasonOn, openingMonth, seasonOn } from "./seasons.ts";
import { isNba, type TeamNamer } from "./team_names.ts";

/** A game, and where it is listed. */
export interface Entry {
  game: Game;
  file: string;
  line: number;
  id?: string;
}

const ALL_STARS = /^team\b|all.?stars?|^(east|west|usa|world)(ern)?\b/i;

function isAllStar({ stage, league, date }: Listing, teams: string[], nba: boolean): boolean {
  const isGuest = (name: string): boolean => ALL_STARS.test(name) && !franchiseOf(name, date);
  return stage === "all_star" || ((nba || league === "WNBA") && teams.every(isGuest));
}

/** What the NBA's calendar and map add to a listing. */
function inNba({ date, season, neutral, ground }: Listing, teams: string[]): Partial<Game> {
  const elsewhere = neutralGame(date, teams, ground);
  return {
    season: season && /^\d{4}-\d\d$/.test(season) ? season : nbaSeasonOn(date),
    neutral: Boolean(neutral || elsewhere),
    site: neutral ? undefined : homeSite(teams[0], date),
    ...elsewhere,
  };
}

/** The Summer League is played at one site, as was the WNBA's 2020. */
function atOneSite({ league, date }: Listing): boolean {
  return league === "Summer League" || (league === "WNBA" && date.startsWith("2020"));
}

function settle(listing: Listing, nameOf: TeamNamer, nba: boolean, opening: number): Game | null {
  const { date, homeWon, points, box, stage = null, threesEdge = null, yardstick = null } = listing;
  const [home, away] = [listing.home, listing.away].map((team) => nameOf(team, date, nba));
  if (isAllStar(listing, [home, away], nba)) return null;
  if (home === away) listing.row.fail(`${home} is on both sides`);
  return {
    ...{ date, home, away, homeWon, points, box, threesEdge, yardstick },
    stage: stage as Game["stage"],
    season: listing.season || seasonOn(date, opening),
    neutral: Boolean(listing.neutral) || atOneSite(listing),
    ...nba && inNba(listing, [home, away]),
  };
}

/** The files' games, less All-Star games. */
export function settleFiles(
  files: GameFile[],
  nameOf: TeamNamer,
  timeZone: string | undefined,
  note: (message: string) => void,
): Entry[] {
  const dated = files.map((file) => {
    const nba = isNba(file);
    const say = (message: string): void => note(`${file.name}: ${message}`);
    return { file: file.name, nba, say, listings: onLocalDates(file, { nba, timeZone }, say) };
  });
  const others = dated.filter(({ nba }) => !nba).flatMap(({ listings }) => listings);
  const opening = openingMonth(others.map(({ date }) => date));
  if (opening === 1 && others.some(({ season }) => !season)) {
    note("There are games in summer and none in winter, so each calendar year is a season.");
  }
  return dated.flatMap(({ file, nba, say, listings }) => {
    const entries = listings.flatMap((listing) => {
      const game = settle(listing, nameOf, nba, opening);
      return game ? [{ game, file, line: listing.row.line, id: listing.id }] : [];
    });
    const dropped = listings.length - entries.length;
    if (dropped > 0) say(`All-Star games left out: ${dropped}.`);
    return entries;
  });
}
