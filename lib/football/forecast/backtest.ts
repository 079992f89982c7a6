/** Scores a walk through past matches. */
import type { ColumnTable } from "arquero";
import { isoDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import * as released from "../../released/backtests.ts";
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
import type { Model } from "./model.ts";
import { oddsFor } from "./sources.ts";
import { type MatchTrial, walk } from "./walk.ts";

/** Win, draw and loss, scored by `rps`, `log_loss` and `brier`. */
export interface FootballBacktest extends Backtest, released.ReleasedFootball {
  /** How many were forecast. */
  matches: number;
  /** The scores of the matches that had a winner, where `player_ratings` can join in. */
  decided: ColumnTable;
  /** Each model's RPS in each league. */
  leagues: ColumnTable;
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

function leaguesTable(trials: readonly MatchTrial[], models: string[]): ColumnTable {
  return tableOf([...Map.groupBy(trials, ({ league }) => league).values()], {
    league: ([{ league }]) => league.name,
    matches: ({ length }) => length,
    ...Object.fromEntries(models.map((model) => [model, (own) => score(own, model, "rps")])),
  });
}

/** See `Forecaster.backtest`. */
export async function runBacktest(
  model: Model,
  given?: BacktestOptions,
): Promise<FootballBacktest> {
  const options = parseOptions(backtestOptions, given);
  const dates = model.leagues.flatMap(({ games }) => games.filter(({ history }) => !history))
    .map(({ day }) => isoDate(day)).sort();
  const { to = dates.at(-1)!, from = lastFifth(dates.filter((date) => date <= to)) ?? to } =
    options;
  if (!dates.some((date) => date >= from && date <= to)) {
    throw nothingToTest("played match", options, dates);
  }
  const files = await model.read(options.odds ?? [], true);
  const odds = oddsFor(model.leagues, files, model.joining);
  const trials = model.leagues
    .flatMap((league) => walk(model, league, odds, { ...options, from, to }));
  const priced = trials.filter(({ said }) => said.bookmaker).length;
  if (files.length > 0 && priced === 0) {
    throw new DugoutError(
      `${options.odds!.join(", ")}: no odds for any of the ${trials.length} matches; ` +
        "expected those matches, with columns such as B365H, B365D and B365A.",
    );
  }
  if (files.length > 0 && priced < trials.length) {
    model.joining.onNotice(
      `Only ${priced} of the ${trials.length} matches have odds. The bookmaker is scored on those.`,
    );
  }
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
  const decided = trials.filter(({ outcome }) => outcome !== 1).map(withoutDraw);
  return released.football({
    ...test,
    forecasts: test.forecasts
      .assign({ player_ratings_home_win: trials.map(({ playerRatings }) => playerRatings) }),
    matches: trials.length,
    decided: scoresTable(decided, ["brier", "log_loss", "accuracy"]),
    leagues: leaguesTable(trials, test.scores.array("model") as string[]),
  });
}
