import { UsageError } from "../io/errors.ts";
import { dayNumber, isoDate } from "../io/tables/dates.ts";
import { parseOptions } from "../options/parse.ts";
import { restBefore } from "../stats/rest.ts";
import { calendarOf, findTeam, type League } from "./league.ts";
import { type ForecastOptions, forecastOptions } from "./options.ts";
import { gamesAhead, needResults, playedBy } from "./selection.ts";
import { type Matchup, restEdge, winChance, WinModel } from "./win_model.ts";

/** One game's forecast. Points are the home side's lead. */
export interface GameForecast {
  home: string;
  away: string;
  /** Null for a game that is neither dated nor scheduled, in which both sides are rested. */
  date: string | null;
  neutral: boolean;
  home_win: number;
  away_win: number;
  /** The expected lead: the sum of the next three. */
  margin: number;
  rating_points: number;
  court_points: number;
  rest_points: number;
  home_back_to_back: boolean;
  away_back_to_back: boolean;
  /** The date of the last result that it knows. */
  known_to: string;
}

/** A game this long after the last one listed is of another season. */
const OFF_SEASON_DAYS = 90;

/** A game that no file lists: on `date`, with the rest that the calendar leaves, or else rested. */
function unlisted(league: League, home: string, away: string, date?: string): Matchup {
  const calendar = calendarOf(league);
  const next = date ? calendar.find((game) => game.date >= date) : gamesAhead(league)[0];
  const last = calendar.at(-1)!;
  const isLater = date && !next && dayNumber(date) - dayNumber(last.date) > OFF_SEASON_DAYS;
  const season = isLater ? `after ${last.season}` : (next ?? last).season;
  const earlier = calendar.filter((game) =>
    date && game.date < date && game.season === season && game.stage !== "preseason"
  );
  const rest = restBefore([...earlier, { date: date ?? last.date, home, away, season }]).at(-1)!;
  // At a neutral site, the files may list the sides the other way round.
  const turned = calendar.find((game) =>
    game.date === date && game.home === away && game.away === home
  );
  return { home, away, season, rest, neutral: turned?.neutral ?? false };
}

/**
 * The chance and the expected margin of one game, from the results before its `date`. Without a
 * date it is the next scheduled game of `home` against `away`, or else one with both rested.
 */
export function forecast(league: League, given: ForecastOptions): GameForecast {
  const options = parseOptions(forecastOptions, given);
  const [home, away] = [options.home, options.away].map((name) => findTeam(league, name));
  if (home === away) throw new UsageError(`${home} is on both sides.`);
  const games = options.date
    ? calendarOf(league).filter(({ date }) => date === options.date)
    : gamesAhead(league);
  const listed = games.find((game) => game.home === home && game.away === away);
  const usual = listed ?? unlisted(league, home, away, options.date);
  const game = { ...usual, neutral: options.neutral ?? usual.neutral };
  const known = playedBy(league, options.date && isoDate(dayNumber(options.date) - 1));
  const model = new WinModel(needResults(known));
  const margin = model.margin(game);
  const court = game.neutral ? 0 : model.homeAdvantage;
  return {
    home,
    away,
    date: options.date ?? listed?.date ?? null,
    neutral: game.neutral,
    home_win: winChance(margin),
    away_win: winChance(-margin),
    margin,
    rating_points: margin - court - restEdge(game),
    court_points: court,
    rest_points: restEdge(game),
    home_back_to_back: game.rest.home.backToBack,
    away_back_to_back: game.rest.away.backToBack,
    known_to: known.at(-1)!.date,
  };
}
