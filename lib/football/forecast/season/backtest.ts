/** Scores title and relegation odds against how past seasons ended. */
import type { ColumnTable } from "arquero";
import type { z } from "zod";
import { DugoutError } from "../../../io/errors.ts";
import { tableOf } from "../../../io/tables/build.ts";
import { isoDate } from "../../../io/tables/dates.ts";
import { mean } from "../../../stats/arithmetic.ts";
import { quantile } from "../../../stats/intervals.ts";
import type { seasonBacktestOptions } from "../backtest_options.ts";
import type { Edition, League } from "../league.ts";
import type { Model } from "../model.ts";
import { planSeason } from "./plan.ts";
import { chanceOfPlaces, type Outlook, simulate } from "./simulation.ts";

type Settings = z.output<typeof seasonBacktestOptions>;

/** One club at one stage of a season: by the model, with all clubs equal, and as it ended. */
type Trial = { stage: number } & Record<"forecast" | "equal" | "end", Outlook>;

/** Shares of a season's matches. */
const STAGES = [0, 0.25, 0.5, 0.75];

function trials(model: Model, league: League, edition: Edition, options: Settings): Trial[] {
  const settings = { simulations: options.simulations, seed: options.seed };
  const plan = (day: number) => planSeason(league, edition, day, settings);
  const whole = plan(edition.last + 1);
  if (whole.knockout || whole.schedule.some(({ goals }) => !goals)) {
    throw new DugoutError(`${league.name} is a cup, or was not played to its end.`);
  }
  const ends = simulate(whole, null, league, { ...settings, simulations: 1 });
  return STAGES.flatMap((stage) => {
    const { day } = edition.games[Math.floor(stage * edition.games.length)];
    const [ours, equal] = [model.strengths(league, day), null]
      .map((strengths) => simulate(plan(day), strengths, league, settings));
    return ends.map((end, i) => ({ stage, end, forecast: ours[i], equal: equal[i] }));
  });
}

/** See `Forecaster.backtestSeasons`. */
export function backtestSeasons(model: Model, options: Settings): ColumnTable {
  const { from = "", to = "9999" } = options;
  const all = model.selectAll(options.league).flatMap((league) =>
    league.editions.filter(({ first, last, games }) =>
      isoDate(first) >= from && isoDate(last) <= to && games.some(({ history }) => !history)
    ).flatMap((edition) => {
      try {
        return trials(model, league, edition, options);
      } catch (error) {
        if (!(error instanceof DugoutError)) throw error;
        model.joining.onNotice(`Season from ${isoDate(edition.first)} left out: ${error.message}`);
        return [];
      }
    })
  );
  if (all.length === 0) throw new DugoutError("No whole season of a league lies in the period.");
  const title = (own: Outlook) => own.title;
  const down = (own: Outlook) => chanceOfPlaces(own, -own.plan.relegated);
  const brier = (read: typeof title, by: "forecast" | "equal") => (own: Trial[]) =>
    mean(own.map((trial) => (read(trial[by]) - read(trial.end)) ** 2));
  const miss = (by: "forecast" | "equal") => (own: Trial[]) =>
    mean(own.map((trial) => Math.abs(mean(trial[by].finalPoints) - trial.end.points)));
  const held = ({ forecast: { finalPoints }, end: { points } }: Trial) =>
    Number(quantile(finalPoints, 0.1) <= points && points <= quantile(finalPoints, 0.9));
  return tableOf([...Map.groupBy(all, ({ stage }) => stage).values()], {
    played: ([{ stage }]) => stage,
    seasons: (own) => new Set(own.map(({ end }) => end.plan)).size,
    title_brier: brier(title, "forecast"),
    equal_title_brier: brier(title, "equal"),
    relegation_brier: brier(down, "forecast"),
    equal_relegation_brier: brier(down, "equal"),
    points_error: miss("forecast"),
    equal_points_error: miss("equal"),
    coverage: (own) => mean(own.map(held)),
  });
}
