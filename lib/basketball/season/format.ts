/** How a season leads to a title, and the same in words. */
import type { z } from "zod";
import { UsageError } from "../../io/errors.ts";
import { isFranchise, LONGEST_SEASON } from "../franchises.ts";
import { findTeam, type League } from "../league.ts";
import type { seasonOddsOptions } from "../options.ts";

/** The rules of a season. */
export interface Format {
  /** The conference of each team, in the teams' order. */
  conferences: string[];
  /** Of each conference, after any play-in. */
  playoffTeams: number;
  /** Whether the last two places are played for by four teams. */
  playIn: boolean;
  bestOf: number;
  /** Whether the NBA's rules are the defaults. Another league's are only assumed. */
  nba: boolean;
  /** The games that each team has, where the league's rules tell. */
  games?: number;
}

const EAST =
  /Hawks|Celtics|Nets|Hornets|Bulls|Cavaliers|Pistons|Pacers|Heat|Bucks|Knicks|Magic|76ers|Raptors|Wizards/;
/** The conferences have been today's since then, but for New Orleans's first two seasons. */
const NBA_FROM = "1995-96";
const NEW_ORLEANS_EAST = ["2002-03", "2003-04"];
const PLAY_IN_FROM = "2020-21";
/** That of 2019-20 was cut off, at no one length. */
const SHORT_SEASONS: Record<string, number> = {
  "1998-99": 50,
  "2011-12": 66,
  "2019-20": 0,
  "2020-21": 72,
};
const USUAL_PLAYOFF_TEAMS = 8;
/** The teams below the play-off places that the play-in takes, and those within them. */
export const PLAY_IN_PLACES = 2;

function nbaConference(team: string, season: string): string {
  const moved = team.endsWith("Pelicans") && NEW_ORLEANS_EAST.includes(season);
  return moved || EAST.test(team) ? "East" : "West";
}

/** The format that the options give, with the NBA's or the usual rules for the rest. */
export function settleFormat(
  league: League,
  season: string,
  teams: string[],
  options: z.output<typeof seasonOddsOptions>,
): Format {
  const nba = season >= NBA_FROM && teams.every(isFranchise);
  const given = new Map(
    Object.entries(options.conferences ?? {}).map(([team, name]) => [findTeam(league, team), name]),
  );
  const missing = nba || given.size === 0 ? [] : teams.filter((team) => !given.has(team));
  if (missing.length > 0) throw new UsageError(`No conference is given for ${missing.join(", ")}.`);
  const conferences = teams.map((team) =>
    given.get(team) ?? (nba ? nbaConference(team, season) : "League")
  );
  const smallest = Math.min(...[...Map.groupBy(conferences, String).values()].map((c) => c.length));
  const half = 2 ** Math.max(0, Math.floor(Math.log2(smallest / 2)));
  const {
    playoffTeams = nba ? USUAL_PLAYOFF_TEAMS : Math.min(USUAL_PLAYOFF_TEAMS, half),
    playIn = nba && season >= PLAY_IN_FROM,
    bestOf,
  } = options;
  if (playIn && playoffTeams < PLAY_IN_PLACES) {
    throw new UsageError(`A play-in needs at least ${PLAY_IN_PLACES} play-off places.`);
  }
  const needed = playoffTeams + (playIn ? PLAY_IN_PLACES : 0);
  if (needed > smallest) {
    throw new UsageError(
      `The format needs ${needed} teams in each conference, and one has ${smallest} in ${season}. ` +
        "Give every team's games, or set --playoff-teams and --play-in.",
    );
  }
  const games = nba ? SHORT_SEASONS[season] ?? LONGEST_SEASON : undefined;
  return { conferences, playoffTeams, playIn, bestOf, nba, games };
}

/** The rules, for the output. */
export function describeFormat({ conferences, playoffTeams, playIn, bestOf, nba }: Format): string {
  const names = [...new Set(conferences)].sort();
  const direct = playoffTeams - (playIn ? PLAY_IN_PLACES : 0);
  return [
    names.length > 1 ? `Conferences: ${names.join(", ")}. In each, the` : "One table. The",
    `top ${direct} reach the play-offs${playIn ? "," : "."}`,
    playIn && `and places ${direct + 1} to ${playoffTeams + PLAY_IN_PLACES} play in for two more.`,
    `Rounds are ${bestOf > 1 ? `best of ${bestOf}` : "single games"} in a fixed bracket,`,
    "with home advantage to the better record.",
    "Ties go by head-to-head, then conference record, then lot; divisions are not counted.",
    !nba && "If this league differs, set --conference, --playoff-teams, --play-in and --best-of.",
  ].filter(Boolean).join(" ");
}
