import { parseOptions } from "../options/parse.ts";
import { backtestPeriod } from "../options/period.ts";
import * as released from "../released/backtests.ts";
import { type Backtest, nothingToTest, scoreBacktest, type Trial } from "../stats/backtest.ts";
import { walkForward } from "../stats/walk_forward.ts";
import { PlainElo } from "./baselines.ts";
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

function forecastAll(games: readonly RestedGame[]): (Trial & { game: RestedGame })[] {
  const [model, elo, home] = [new WinModel(), new PlainElo(), { wins: 1, games: 2 }];
  const learn = (game: RestedGame): void => {
    model.learn(game);
    if (!counts(game)) return;
    elo.learn(game);
    if (game.neutral) return;
    home.wins += Number(game.homeWon);
    home.games++;
  };
  return walkForward(games, ({ date }) => [date, date], learn).flatMap(([, day]) =>
    day.filter(counts).map((game) => ({
      game,
      outcome: Number(game.homeWon),
      said: {
        forecast: winChance(model.margin(game)),
        home_rate: game.neutral ? 0.5 : home.wins / home.games,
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
  const from = period.from ?? all.find(({ game }) => game.season !== all[0].game.season)?.game.date;
  const trials = all.filter(({ game }) => within({ from, to: period.to })(game));
  if (trials.length === 0) {
    throw nothingToTest("played game", { ...period, from }, all.map(({ game }) => game.date));
  }
  const test = scoreBacktest(trials, {
    from: trials[0].game.date,
    to: trials.at(-1)!.game.date,
    measures: ["brier", "log_loss", "accuracy"],
    columns: {
      date: ({ game }) => game.date,
      season: ({ game }) => game.season,
      stage: ({ game }) => game.stage,
      home: ({ game }) => game.home,
      away: ({ game }) => game.away,
      home_won: ({ game }) => game.homeWon,
    },
  });
  return released.basketball({
    ...test,
    games: trials.length,
    earlier_games: all.indexOf(trials[0]),
  });
}
