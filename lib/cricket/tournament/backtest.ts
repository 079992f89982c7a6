/** The win model, tested walking forward. */
import type { z } from "zod";
import { parseOptions } from "../../options/parse.ts";
import { backtestPeriod } from "../../options/period.ts";
import * as released from "../../released/backtests.ts";
import { type Backtest, nothingToTest, scoreBacktest, type Trial } from "../../stats/backtest.ts";
import { Elo, eloExpected } from "../../stats/elo.ts";
import { lastFifth, walkForward } from "../../stats/walk_forward.ts";
import type { CricketData } from "../open.ts";
import { resultHistory } from "./history.ts";
import { WinModel } from "./model.ts";
import { historyOptions } from "./options.ts";
import { firstSideScore, type Result } from "./result.ts";

/** The best for plain Elo on the ODIs of 2005-2014. */
const PLAIN_K = 32;

export const winBacktestOptions = backtestPeriod.safeExtend(historyOptions.shape);
/** `from` and `to`, by default the last fifth of the matches, and which matches count. */
export type WinBacktestOptions = z.input<typeof winBacktestOptions>;

/** Wins of `team`, which batted first, scored by `brier`, `auc` and `log_loss`. */
export interface WinBacktest extends Backtest, released.ReleasedWins {
  /** The decided matches that were forecast. */
  matches: number;
  /** The data's source. */
  credit: string;
  /** What was assumed. */
  notes: string[];
}

/** The model is refitted every month. */
function forecastFrom(
  results: Result[],
  from: string,
): (Trial & { result: Result; host: string | null })[] {
  const [model, plain] = [new WinModel(), new Elo()];
  const learn = (result: Result): void => {
    model.learn(result);
    if (result.outcome === "no result") return;
    plain.update(...result.teams, firstSideScore(result), PLAIN_K);
  };
  let fitted = "";
  return walkForward(results, ({ date, ended }) => [date, ended], learn).flatMap(([date, day]) => {
    if (date < from) return [];
    if (fitted !== date.slice(0, 7)) model.fit();
    fitted = date.slice(0, 7);
    return day.filter(({ outcome }) => outcome === "win").map((result) => {
      const meeting = model.atToss(result);
      // With the elevens named at the toss, with each side's last ones, with none; then baselines.
      const said = {
        forecast: model.chance(meeting),
        last_elevens: model.chance({ ...meeting, elevens: [] }),
        no_elevens: model.chance(meeting, false),
        plain_elo: eloExpected(plain.lead(...result.teams)),
        coin: 0.5,
      };
      return { result, host: meeting.host, outcome: firstSideScore(result), said };
    });
  }).toArray();
}

/**
 * Forecasts every decided match from `from` to `to` with only earlier days' matches, and scores
 * that beside plain Elo and a coin.
 *
 * @example cricket.backtestWins(data, { from: "2015-01-01", to: "2019-12-31" }).scores
 */
export function backtestWins(data: CricketData, given?: WinBacktestOptions): WinBacktest {
  const options = parseOptions(winBacktestOptions, given);
  const { results: all, credit, notes } = resultHistory(data, options);
  const { to = all.at(-1)!.date } = options;
  const results = all.filter(({ date }) => date <= to);
  const { from = lastFifth(results)?.date ?? to } = options;
  const trials = forecastFrom(results, from);
  if (trials.length === 0) {
    throw nothingToTest(
      "decided match",
      options,
      all.map(({ date }) => date),
    );
  }
  const test = scoreBacktest(trials, {
    ...{ from, to, bins: 8 },
    measures: ["brier", "auc", "log_loss"],
    columns: {
      date: ({ result }) => result.date,
      team: ({ result }) => result.teams[0],
      opponent: ({ result }) => result.teams[1],
      host: ({ host }) => host,
      won: ({ outcome }) => outcome,
    },
  });
  return released.wins({ ...test, matches: trials.length, credit, notes });
}
