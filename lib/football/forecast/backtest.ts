/** Scores a walk through past matches. */
import type { ColumnTable } from "arquero";
import { isoDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import * as released from "../../released/backtests.ts";
import { sum } from "../../stats/arithmetic.ts";
import {
  type Backtest,
  nothingToTest,
  score,
  scoreBacktest,
  scoresTable,
  type Trial,
} from "../../stats/backtest.ts";
import { lastFifth } from "../../stats/walk_forward.ts";
import { type BacktestOptions, backtestOptions } from "./backtest_options.ts";
import { overChance } from "./markets.ts";
import type { Model } from "./model.ts";
import { outcomeOf } from "./result.ts";
import type { Prices } from "./results/row.ts";
import { oddsFor } from "./results/sources.ts";
import { chancesOf, scoreGrid } from "./score_grid.ts";
import { type Foreseen, walk } from "./walk.ts";

/** Win, draw and loss, scored by `rps`, `log_loss` and `brier`. */
export interface FootballBacktest extends Backtest, released.ReleasedFootball {
  /** How many were forecast. */
  matches: number;
  /** Whose odds the model `bookmaker` stands for, if anyone's. */
  bookmaker: string | null;
  /** Whether the forecasts learnt from the odds of earlier matches. */
  market: boolean;
  /** The scores of the matches that had a winner, where `player_ratings` can join in. */
  decided: ColumnTable;
  /** Each model's RPS in each league. */
  leagues: ColumnTable;
  /** The scores of the chance of over 2.5 goals. */
  totals: ColumnTable;
  /** The calibration of that chance. */
  totalsCalibration: ColumnTable;
}

interface MatchTrial extends Trial, Foreseen, Prices {
  said: { forecast: readonly number[] } & Record<string, readonly number[] | undefined>;
  over: number;
}

/** What odds imply, with their margin taken off in proportion. */
function chancesFrom(odds: readonly number[] | undefined): number[] | undefined {
  const chances = odds?.map((price) => 1 / price);
  return chances?.map((chance) => chance / sum(chances));
}

function toTrial(one: Foreseen, { quote, closing }: Prices): MatchTrial {
  const grid = scoreGrid(one.means);
  return {
    ...{ ...one, quote, outcome: outcomeOf(one.game.goals), over: overChance(grid, 2.5) },
    said: {
      forecast: chancesOf(grid),
      ...one.baselines,
      bookmaker: chancesFrom(quote?.result),
      pinnacle_closing: chancesFrom(closing?.result),
    },
  };
}

/** A match as a forecast of whether the home side wins, given that either does. */
function withoutDraw({ outcome, said, playerRatings }: MatchTrial): Trial {
  const chances = Object.entries(said)
    .map(([model, own]) => [model, own && own[0] / (own[0] + own[2])]);
  return {
    outcome: Number(outcome === 0),
    said: { ...Object.fromEntries(chances), player_ratings: playerRatings },
  };
}

function overUnder({ game, over, overRate, quote }: MatchTrial): Trial {
  return {
    outcome: Number(sum(game.goals) > 2.5),
    said: { forecast: over, base_rate: overRate, bookmaker: chancesFrom(quote?.total)?.[0] },
  };
}

function leaguesTable(trials: readonly MatchTrial[], models: string[]): ColumnTable {
  return tableOf([...Map.groupBy(trials, ({ league }) => league).values()], {
    league: ([{ league }]) => league.name,
    matches: ({ length }) => length,
    ...Object.fromEntries(models.map((model) => [model, (own) => score(own, model, "rps")])),
  });
}

function checkOdds(model: Model, trials: readonly MatchTrial[], given?: string[]): void {
  const priced = trials.filter(({ quote }) => quote).length;
  const { bookmaker, onNotice } = model.joining;
  if (priced === 0 && (given?.length || bookmaker)) {
    throw new DugoutError(
      `${given?.join(", ") ?? bookmaker}: no odds for any of the ${trials.length} matches; ` +
        "expected those matches, with columns such as B365H, B365D and B365A.",
    );
  }
  if (priced > 0 && priced < trials.length) {
    onNotice(
      `Only ${priced} of the ${trials.length} matches have odds. The bookmaker is scored on those.`,
    );
  }
}

/** See `Forecaster.backtest`. */
export async function runBacktest(
  model: Model,
  given?: BacktestOptions,
): Promise<FootballBacktest> {
  const options = parseOptions(backtestOptions, given);
  const leagues = model.selectAll(options.league);
  const dates = leagues.flatMap(({ games }) => games.filter(({ history }) => !history))
    .map(({ day }) => isoDate(day)).sort();
  const { to = dates.at(-1)!, from = lastFifth(dates.filter((date) => date <= to)) ?? to } =
    options;
  if (!dates.some((date) => date >= from && date <= to)) {
    throw nothingToTest("played match", options, dates);
  }
  const odds = options.odds && oddsFor(model.all, await model.read(options.odds), model.joining);
  const trials = walk(model, leagues, { ...options, from, to })
    .map((one) => toTrial(one, odds ? odds.get(one.game) ?? {} : one.game));
  checkOdds(model, trials, options.odds);
  const test = scoreBacktest(trials, {
    ...{ from, to, calibrated: Object.keys(trials[0].said) },
    measures: ["rps", "log_loss", "brier"],
    outcomes: ["home_win", "draw", "away_win"],
    columns: {
      league: ({ league }) => league.name,
      date: ({ game }) => isoDate(game.day),
      match_id: ({ game }) => game.match?.id ?? null,
      home: ({ game }) => game.clubs[0].name,
      away: ({ game }) => game.clubs[1].name,
      home_goals: ({ game }) => game.goals[0],
      away_goals: ({ game }) => game.goals[1],
    },
  });
  const totals = scoreBacktest(trials.map(overUnder), {
    from,
    to,
    measures: ["brier"],
    columns: {},
  });
  const decided = trials.filter(({ outcome }) => outcome !== 1).map(withoutDraw);
  const bookmakers = new Set(trials.flatMap(({ quote }) => quote?.bookmaker ?? []));
  return released.football({
    ...test,
    forecasts: test.forecasts.assign({
      player_ratings_home_win: trials.map(({ playerRatings }) => playerRatings),
      over_2_5: trials.map(({ over }) => over),
    }),
    matches: trials.length,
    bookmaker: [...bookmakers].join(", ") || null,
    market: model.tellMarket(leagues, to),
    decided: scoresTable(decided, ["brier", "log_loss", "accuracy"]),
    leagues: leaguesTable(trials, test.scores.array("model") as string[]),
    totals: totals.scores,
    totalsCalibration: totals.calibration,
  });
}
