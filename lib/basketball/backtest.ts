import { type ColumnTable, from as tableFrom } from "arquero";
import { DugoutError } from "../io/errors.ts";
import { tableOf } from "../io/tables/build.ts";
import { mean } from "../stats/arithmetic.ts";
import { bootstrapMean, type Interval } from "../stats/intervals.ts";
import { brier, calibrationBins, logLoss } from "../stats/scoring.ts";
import { HomeRate, PlainElo } from "./baselines.ts";
import { calendarOf, type League, type RestedGame } from "./league.ts";
import { type Period, within } from "./selection.ts";
import { restEdge, winChance, WinModel } from "./win_model.ts";

const RIVALS = ["home_rate", "plain_elo", "without_rest", "fivethirtyeight"] as const;
type Rival = typeof RIVALS[number];

/** Each forecaster's chance of a home win. */
type Forecast = { game: RestedGame; model: number } & Record<Rival, number | null>;

/** Another forecaster against the model, on the games that both forecast. */
export interface Comparison extends Interval {
  games: number;
  brier: number;
  /** The model's Brier score less this one, between `low` and `high`: below 0, the model wins. */
  difference: number;
}

export interface Backtest {
  /** The dates of the first and last games tested. */
  from: string;
  to: string;
  games: number;
  /** How many games came before those, to learn from. */
  earlier_games: number;
  brier: number;
  log_loss: number;
  /** How often the favourite won. */
  accuracy: number;
  /** `fivethirtyeight` is there only if one of their files is. */
  baselines: Partial<Record<Rival, Comparison>>;
  /** One row a game, with each forecaster's chance of a home win. */
  forecasts: ColumnTable;
  /** For `charts.calibration`. */
  calibration: ColumnTable;
}

/** Whether a game is one to be tested on: played, and in earnest. */
function counts({ homeWon, stage }: RestedGame): boolean {
  return homeWon !== null && stage !== "preseason";
}

/** Forecasts all of a day's games before learning from any of them. */
function walkForward(games: readonly RestedGame[]): Forecast[] {
  const [model, elo, rate] = [new WinModel(), new PlainElo(), new HomeRate()];
  return [...Map.groupBy(games, ({ date }) => date).values()].flatMap((day) => {
    const forecasts = day.filter(counts).map((game) => ({
      game,
      model: winChance(model.margin(game)),
      without_rest: winChance(model.margin(game) - restEdge(game)),
      plain_elo: elo.chance(game),
      home_rate: rate.chance(game),
      fivethirtyeight: game.yardstick,
    }));
    for (const game of day) {
      for (const learner of counts(game) ? [model, elo, rate] : [model]) learner.learn(game);
    }
    return forecasts;
  });
}

function comparisons(forecasts: Forecast[]): Backtest["baselines"] {
  return Object.fromEntries(RIVALS.flatMap((rival) => {
    const shared = forecasts.filter((forecast) => forecast[rival] !== null);
    if (shared.length === 0) return [];
    const [ours, theirs] = (["model", rival] as const).map((name) =>
      shared.map((forecast) => (forecast[name]! - Number(forecast.game.homeWon)) ** 2)
    );
    const gaps = ours.map((error, i) => error - theirs[i]);
    const scores = { games: shared.length, brier: mean(theirs), difference: mean(gaps) };
    return [[rival, { ...scores, ...bootstrapMean(gaps) }]];
  }));
}

function forecastTable(forecasts: Forecast[]): ColumnTable {
  return tableOf(forecasts, {
    date: ({ game }) => game.date,
    season: ({ game }) => game.season,
    stage: ({ game }) => game.stage,
    home: ({ game }) => game.home,
    away: ({ game }) => game.away,
    home_won: ({ game }) => game.homeWon,
    ...Object.fromEntries(
      (["model", ...RIVALS] as const).map((name) => [name, (row: Forecast) => row[name]]),
    ),
  });
}

/**
 * Tests the win model on every played game of the period but the pre-season, each forecast from
 * earlier days alone. Without `from`, the first season is only learnt from, if there are more.
 */
export function backtest(league: League, period: Period = {}): Backtest {
  const games = calendarOf(league).filter(counts);
  const from = period.from ?? games.find(({ season }) => season !== games[0].season)?.date;
  const isTested = within({ from, to: period.to });
  const forecasts = walkForward(calendarOf(league)).filter(({ game }) => isTested(game));
  if (forecasts.length === 0) {
    const span = games.length > 0
      ? ` Results run from ${games[0].date} to ${games.at(-1)!.date}.`
      : "";
    throw new DugoutError(`No played games to test in that period.${span}`);
  }
  const predicted = forecasts.map(({ model }) => model);
  const outcomes = forecasts.map(({ game }) => Number(game.homeWon));
  return {
    from: forecasts[0].game.date,
    to: forecasts.at(-1)!.game.date,
    games: forecasts.length,
    earlier_games: games.indexOf(forecasts[0].game),
    brier: brier(predicted, outcomes),
    log_loss: logLoss(predicted, outcomes),
    accuracy: mean(predicted.map((chance, i) => Number(Number(chance >= 0.5) === outcomes[i]))),
    baselines: comparisons(forecasts),
    forecasts: forecastTable(forecasts),
    calibration: tableFrom(calibrationBins(predicted, outcomes)),
  };
}
