/** Scores the live chance by quarter of an hour, beside a model of the score and the clock alone. */
import { type ColumnTable, from as fromRows } from "arquero";
import type { z } from "zod";
import { DugoutError } from "../../../io/errors.ts";
import { isoDate } from "../../../io/tables/dates.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { nothingToTest, score, type Trial } from "../../../stats/backtest.ts";
import { calibrationBins } from "../../../stats/scoring.ts";
import { Period } from "../../model/vocabulary.ts";
import type { liveBacktestOptions } from "../backtest_options.ts";
import { type Game, gamesBefore, type League } from "../league.ts";
import type { Model } from "../model.ts";
import { type Chances, outcomeOf, type Pair } from "../result.ts";
import { chancesOf, scoreGrid } from "../score_grid.ts";
import { kickOffGoals } from "../walk.ts";
import { liveChances, minuteAt, type Moment, shareLeft } from "./chance.ts";
import { moments } from "./stored.ts";

/** The live chance, tested at every third minute of each match. */
export interface LiveBacktest {
  /**
   * A row for each quarter of an hour: the RPS of the `forecast`, of the pre-match forecast with the
   * score and clock (`pre_match`), and of a Poisson model of those two alone (`poisson`).
   */
  scores: ColumnTable;
  /** `predicted`, `observed` and `count` in bins, with the quarter as `model`, for `charts.calibration`. */
  calibration: ColumnTable;
}

type LiveTrial = Trial & { minutes: string; said: Record<string, Chances> };

const [QUARTER, STEP, BINS] = [15, 3, 5];
/** The baseline's goals a side are the league's so far, with so many matches of these added. */
const USUAL = { matches: 10, goals: [1.5, 1.15] };

function trialsIn(model: Model, league: League, game: Game): LiveTrial[] {
  const [means, all] = [kickOffGoals(model, league, game), moments(model, game)];
  const earlier = gamesBefore(league, game.day);
  const [home, away] = USUAL.goals.map((usual, side) =>
    (sum(earlier.map(({ goals }) => goals[side])) + USUAL.matches * usual) /
    (earlier.length + USUAL.matches)
  );
  const byClock = (own: Pair, moment: Moment, rho?: number) =>
    chancesOf(
      scoreGrid([own[0] * shareLeft(moment), own[1] * shareLeft(moment)], rho),
      moment.tallies.goals,
    );
  const isTested = ({ period, seconds }: Moment) =>
    period <= Period.secondHalf && seconds < 45 * 60 && seconds % (60 * STEP) === 60;
  return all.filter(isTested).map((moment) => {
    const start = QUARTER * Math.floor(minuteAt(moment) / QUARTER);
    return {
      match: game.match!.id,
      minutes: `${start}-${start + QUARTER}`,
      outcome: outcomeOf(all.at(-1)!.tallies.goals),
      said: {
        forecast: liveChances(means, moment),
        pre_match: byClock(means, moment),
        poisson: byClock([home, away], moment, 0),
      },
    };
  });
}

/** See `Forecaster.backtestLive`. */
export function backtestLive(
  model: Model,
  options: z.output<typeof liveBacktestOptions>,
): LiveBacktest {
  if (!model.data) {
    throw new DugoutError("Results alone have no events; a live chance needs a store.");
  }
  const { from = "", to = "9999" } = options;
  const trials = model.selectAll(options.league).flatMap((league) =>
    league.games.filter(({ match, day }) =>
      match?.state === "rated" && isoDate(day) >= from && isoDate(day) <= to
    ).flatMap((game) => trialsIn(model, league, game))
  );
  if (trials.length === 0) throw nothingToTest("match with events", options, []);
  const quarters = [...Map.groupBy(trials, ({ minutes }) => minutes)];
  const bins = (own: LiveTrial[]) =>
    calibrationBins(
      own.flatMap(({ said }) => said.forecast),
      own.flatMap(({ outcome }) => [0, 1, 2].map((i) => Number(i === outcome))),
      BINS,
    );
  return {
    scores: fromRows([...quarters, ["all", trials] as const].map(([minutes, own]) => ({
      minutes,
      matches: new Set(own.map(({ match }) => match)).size,
      ...Object.fromEntries(
        Object.keys(own[0].said).map((name) => [name, score(own, name, "rps")]),
      ),
      calibration_error: sum(
        bins(own).map((bin) => bin.count * Math.abs(bin.predicted - bin.observed)),
      ) /
        (3 * own.length),
    }))),
    calibration: fromRows(
      quarters.flatMap(([model, own]) => bins(own).map((bin) => ({ model, ...bin }))),
    ),
  };
}
