import { type ColumnTable, desc, from as fromRows } from "arquero";
import { DugoutError } from "../../io/errors.ts";
import { counted } from "../../io/words.ts";
import { parseOptions } from "../../options/parse.ts";
import { sum } from "../../stats/arithmetic.ts";
import { seededRandom } from "../../stats/random.ts";
import { isRegular, records, teamsIn } from "../game.ts";
import { calendarOf, type League, type RestedGame } from "../league.ts";
import { type SeasonOddsOptions, seasonOddsOptions } from "../options.ts";
import { findSeason, gamesAhead, needResults, playedBy } from "../selection.ts";
import { restEdge, varianceAhead, WinModel } from "../win_model.ts";
import { describeFormat, settleFormat } from "./format.ts";
import { GOALS, simulate, type Tally } from "./simulate.ts";
import { Standings } from "./standings.ts";

/** A season's odds, and what they rest on. */
export interface SeasonOdds {
  season: string;
  /** The date of the last result that counts. */
  known_to: string;
  simulations: number;
  /** The rules that were played by. */
  format: string;
  /** What else was assumed. */
  assumptions: string[];
  /**
   * A row a team: its record, its `expected_wins` with an 80% range, and the chances of `top_seed`,
   * `play_in`, `playoffs`, `final` and `title`.
   */
  teams: ColumnTable;
}

/** The fewest wins that this share of the seasons did not exceed. */
function winsQuantile({ wins }: Tally, share: number, seasons: number): number {
  let below = 0;
  return wins.findIndex((count = 0) => (below += count) >= share * seasons);
}

function outcomes(tally: Tally, seasons: number): Record<string, number> {
  return {
    expected_wins: tally.wins.reduce((total, count, wins) => total + count * wins, 0) / seasons,
    wins_low: winsQuantile(tally, 0.1, seasons),
    wins_high: winsQuantile(tally, 0.9, seasons),
    ...Object.fromEntries(GOALS.map((goal) => [goal, tally[goal] / seasons])),
  };
}

/** The regular season. Where no file tells stages, games past its length are the post-season. */
function regularSeason(games: RestedGame[], length?: number): RestedGame[] {
  const counts = new Map<string, number>();
  return games.filter(isRegular).filter(({ home, away, stage }) => {
    for (const team of [home, away]) counts.set(team, (counts.get(team) ?? 0) + 1);
    return stage !== null || !length || Math.min(counts.get(home)!, counts.get(away)!) <= length;
  });
}

/**
 * Each team's chances of the play-offs and the title. The rest of the season is played many times,
 * each time with strengths drawn from what is known of them.
 */
export function seasonOdds(league: League, given?: SeasonOddsOptions): SeasonOdds {
  const options = parseOptions(seasonOddsOptions, given);
  const { asOf, simulations } = options;
  const season = options.season
    ? findSeason(league, options.season)
    : (gamesAhead(league, asOf)[0] ?? calendarOf(league).at(-1)!).season;
  const games = calendarOf(league).filter((game) => game.season === season);
  if (!games.some(isRegular)) {
    throw new DugoutError(`The files have no regular season in ${season}.`);
  }
  const teams = teamsIn(games, season);
  const format = settleFormat(league, season, teams, options);
  const regular = regularSeason(games, format.games);
  const end = regular.at(-1)!.date;
  const known = needResults(playedBy(league, asOf && asOf < end ? asOf : end));
  const [model, isKnown] = [new WinModel(known), new Set(known)];
  const record = records(regular.filter((game) => isKnown.has(game)));

  const listed = teams.map((team) =>
    regular.filter((g) => g.home === team || g.away === team).length
  );
  const unlisted = listed.map((count) => Math.max(0, (format.games ?? 0) - count));
  const fixtures = regular.map((game) => ({
    home: teams.indexOf(game.home),
    away: teams.indexOf(game.away),
    homeWon: isKnown.has(game) ? game.homeWon : null,
    edge: (game.neutral ? 0 : model.homeAdvantage) + restEdge(game),
  }));
  const strengths = teams.map((team, i) => {
    const [strength, { wins, losses }] = [model.strength(team, season), record(team)];
    const left = listed[i] + unlisted[i] - wins - losses;
    // Form fades within a few games, so it is left out.
    return { rating: strength.rating, deviation: Math.sqrt(varianceAhead(strength, left)) };
  });
  const standings = new Standings(fixtures, format.conferences, unlisted);
  const outlook = { format, standings, strengths, homeAdvantage: model.homeAdvantage };
  const rows = simulate(outlook, simulations, seededRandom(options.seed)).map((tally, i) => ({
    team: teams[i],
    conference: format.conferences[i],
    ...record(teams[i]),
    ...outcomes(tally, simulations),
  }));

  const isOver = sum(unlisted) === 0 && fixtures.every(({ homeWon }) => homeWon !== null);
  const [fewest, most] = [Math.min(...listed), Math.max(...listed)];
  const assumptions = [
    sum(unlisted) > 0 &&
    `The files lack ${counted(sum(unlisted), "team-game")} of the ${format.games} that each team ` +
      "has. They are played against an average team on a neutral court.",
    !format.games && fewest < most &&
    `Teams have from ${fewest} to ${most} games in the files, and are ranked by their share of wins.`,
    isOver &&
    "No regular-season game is left in the files, so these are the odds on the eve of the " +
      "post-season, whose results are not used. --as-of DATE looks ahead from an earlier day.",
    known[0].season === season && "No earlier season is known, so all teams began level.",
  ].filter((text) => text !== false);
  return {
    ...{ season, known_to: known.at(-1)!.date, simulations },
    ...{ format: describeFormat(format), assumptions },
    teams: fromRows(rows).orderby("conference", desc("expected_wins")).reify(),
  };
}
