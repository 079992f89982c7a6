/** From what one file lists to games: teams by their one name, on the league's dates. */
import { franchiseOf, inBubble } from "../franchises.ts";
import { type Game, seasonLabel } from "../game.ts";
import type { GameFile, Listing } from "./listing.ts";
import { isNba, type TeamNamer } from "./team_names.ts";

/** A game, and where it is listed. */
export interface Entry {
  game: Game;
  file: string;
  line: number;
  id?: string;
}

const FIRST_MONTH = 9;
const ALL_STARS = /^team\b|all.?stars?|^(east|west|usa|world)(ern)?\b/i;
const IN_UTC = /^\d{4}-\d\d-\d\d[T ](\d\d:\d\d)(?::[\d.]+)? ?(?:Z|UTC|GMT|\+00(?::?00)?)$/i;
const NBA_ZONE = "America/New_York";

function seasonOn(date: string, nba: boolean): string {
  const [year, month] = date.split("-").map(Number);
  return seasonLabel(month >= FIRST_MONTH && !(nba && inBubble(date)) ? year : year - 1);
}

/** The NBA's dates are New York's. Stamps that all say midnight are dates already. */
function onNbaDates(listings: Listing[], note: (message: string) => void): Listing[] {
  const times = listings.map(({ stamp = "" }) => IN_UTC.exec(stamp)?.[1]);
  if (times.every((time) => !time || time === "00:00")) return listings;
  note("its times are in UTC, so each game takes its date in New York, as the NBA's do.");
  // Swedish dates are written YYYY-MM-DD.
  const calendar = new Intl.DateTimeFormat("sv", { timeZone: NBA_ZONE, dateStyle: "short" });
  return listings.map((listing, i) =>
    times[i]
      ? { ...listing, date: calendar.format(Date.parse(`${listing.date}T${times[i]}Z`)) }
      : listing
  );
}

function gameOf(listing: Listing, nameOf: TeamNamer, nba: boolean): Game | null {
  const { date, homeWon, points, season, stage = null, threesEdge = null, yardstick = null } =
    listing;
  const [home, away] = [listing.home, listing.away].map((team) => nameOf(team, date, nba));
  const guests = nba ? [home, away].filter((name) => !franchiseOf(name, date)) : [];
  if (stage === "all_star" || guests.filter((name) => ALL_STARS.test(name)).length === 2) {
    return null;
  }
  if (home === away) listing.row.fail(`${home} is on both sides`);
  const isLabel = season && (!nba || /^\d{4}-\d\d$/.test(season));
  return {
    ...{ date, stage, home, away, homeWon, points, threesEdge, yardstick },
    season: isLabel ? season : seasonOn(date, nba),
    neutral: Boolean(listing.neutral) || (nba && inBubble(date)),
  };
}

/** A file's games, less its All-Star games. */
export function entriesOf(
  file: GameFile,
  nameOf: TeamNamer,
  note: (message: string) => void,
): Entry[] {
  const say = (message: string): void => note(`${file.name}: ${message}`);
  const nba = isNba(file);
  const entries = (nba ? onNbaDates(file.listings, say) : file.listings).flatMap((listing) => {
    const game = gameOf(listing, nameOf, nba);
    return game ? [{ game, file: file.name, line: listing.row.line, id: listing.id }] : [];
  });
  const dropped = file.listings.length - entries.length;
  if (dropped > 0) say(`All-Star games left out: ${dropped}.`);
  return entries;
}
