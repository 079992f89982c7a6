import { parseOptions } from "../options/parse.ts";
import { backtestPeriod } from "../options/period.ts";
import * as released from "../released/backtests.ts";
import { type Backtest, nothingToTest, scoreBacktest, type Trial } from "../stats/backtest.ts";
import { walkForward } from "../stats/walk_forward.ts";
import { HomeRate, PlainElo } from "./baselines.ts";
import { calendarOf, type League, type RestedGame } from "./league.ts";
import type { Period } from "./options.ts";
import { within } from "./selection.ts";
import { restEdge, winChance, WinModel } from "./win_model.ts";

/** Home wins, scored by `brier`, `log_loss` and `accuracy`. */
export interface BasketballBacktest extends Backtest, released.ReleasedBasketball {
  /** How many were forecast. */
  games: number;
  /** How many games came before those, to learn from. */
  earlier_games: number;
}

/** Whether a game is one to be tested on: played, and in earnest. */
function counts({ homeWon, stage }: RestedGame): boolean {
  return homeWon !== null && stage !== "preseason";
}

function forecastAll(games: readonly RestedGame[]): (Trial & RestedGame)[] {
  const [model, elo, rate] = [new WinModel(), new PlainElo(), new HomeRate()];
  const learn = (game: RestedGame): void => {
    for (const learner of counts(game) ? [model, elo, rate] : [model]) learner.learn(game);
  };
  return walkForward(games, ({ date }) => [date, date], learn).flatMap(([, day]) =>
    day.filter(counts).map((game) => ({
      ...game,
      outcome: Number(game.homeWon),
      said: {
        forecast: winChance(model.margin(game)),
        home_rate: rate.chance(game),
        plain_elo: elo.chance(game),
        without_rest: winChance(model.margin(game) - restEdge(game)),
        fivethirtyeight: game.yardstick,
      },
    }))
  ).toArray();
}

/**
 * Tests the win model on every played game of the period but the pre-season, each forecast from
 * earlier days alone. Without `from`, the first season is only learnt from, if there are more.
 */
export function backtest(league: League, options?: Period): BasketballBacktest {
  const period = parseOptions(backtestPeriod, options);
  const all = forecastAll(calendarOf(league));
  const from = period.from ?? all.find(({ season }) => season !== all[0].season)?.date;
  const trials = all.filter(within({ from, to: period.to }));
  if (trials.length === 0) {
    throw nothingToTest("played game", { ...period, from }, all.map(({ date }) => date));
  }
  const test = scoreBacktest(trials, {
    from: trials[0].date,
    to: trials.at(-1)!.date,
    measures: ["brier", "log_loss", "accuracy"],
    columns: {
      date: (game) => game.date,
      season: (game) => game.season,
      stage: (game) => game.stage,
      home: (game) => game.home,
      away: (game) => game.away,
      home_won: (game) => game.homeWon,
    },
  });
  return released.basketball({
    ...test,
    games: trials.length,
    earlier_games: all.indexOf(trials[0]),
  });
}
