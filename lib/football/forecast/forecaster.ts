import type { ColumnTable } from "arquero";
import { UsageError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import { dataOf, Season } from "../season.ts";
import { type FootballBacktest, runBacktest } from "./backtest.ts";
import type { BacktestOptions } from "./backtest_options.ts";
import { type MatchForecast, matchForecastOf, predict, type Side } from "./match_forecast.ts";
import { Model, type Paths } from "./model.ts";
import * as declared from "./options.ts";
import type { ForecasterOptions, MatchOptions, SeasonOptions } from "./options.ts";
import { raceTable, seasonTable } from "./simulation.ts";

const MODEL: unique symbol = Symbol("model");

/** Forecasts as of any date, from the matches before it. */
export class Forecaster {
  /** @internal */
  readonly [MODEL]: Model;

  /** Use `football.forecaster()`. */
  constructor(model: Model) {
    this[MODEL] = model;
  }

  [Symbol.for("Deno.customInspect")](): string {
    const { leagues } = this[MODEL];
    const matches = leagues.flatMap(({ games }) => games).length;
    return `Forecaster: ${matches} matches of ${leagues.map(({ name }) => name).join(", ")}`;
  }

  /** The chances of a win, a draw and a loss, and of each score. */
  match(home: Side, away: Side, options: MatchOptions = {}): MatchForecast {
    const parsed = parseOptions(declared.matchOptions, options);
    return matchForecastOf(predict(this[MODEL], [home, away], parsed));
  }

  /** Each club's expected goals for and against an average side on neutral ground, the best first. */
  strengths(options: Pick<SeasonOptions, "date" | "league"> = {}): ColumnTable {
    const model = this[MODEL];
    const { date, league: asked } = parseOptions(declared.strengthsOptions, options);
    const rows = model.select(asked, date).flatMap((league) => {
      const day = model.day(date, [league]);
      const { level, clubs } = model.fit(league, day);
      const edition = league.editions.findLast(({ first }) => first <= day) ?? league.editions[0];
      return [...edition.clubs].map((club) => ({ league, club, level, ...clubs.get(club)! }))
        .sort((a, b) => b.attack + b.defence - a.attack - a.defence);
    });
    return tableOf(rows, {
      league: ({ league }) => league.name,
      club: ({ club }) => club.name,
      goals_for: ({ level, attack }) => Math.exp(level + attack),
      goals_against: ({ level, defence }) => Math.exp(level - defence),
    });
  }

  /** Title, top-four and relegation odds, and final points with an 80% interval. It is seeded. */
  season(options: SeasonOptions = {}): ColumnTable {
    return seasonTable(this[MODEL], parseOptions(declared.seasonOptions, options));
  }

  /** `season` as it stood in each week up to the date, for `charts.titleRace`. */
  race(options: SeasonOptions = {}): ColumnTable {
    return raceTable(this[MODEL], parseOptions(declared.raceOptions, options));
  }

  /** Forecasts each match of a period from earlier days only, and scores that beside baselines. */
  backtest(options?: BacktestOptions): Promise<FootballBacktest> {
    return runBacktest(this[MODEL], options);
  }
}

/** The model behind a forecaster. It is for this library's own use, and is no part of its API. */
export function modelOf(forecaster: Forecaster): Model {
  return forecaster[MODEL];
}

/**
 * A forecaster for a season, or for files of results in football-data.co.uk's layout.
 *
 * ```ts
 * import { football } from "dugout";
 * const forecaster = await football.forecaster(await football.open({ sample: true }));
 * forecaster.match("Aldermoor", "Glenmarrow").summary.print();
 * ```
 */
export async function forecaster(
  source: Season | Paths,
  options: ForecasterOptions = {},
): Promise<Forecaster> {
  const parsed = parseOptions(declared.forecasterOptions, options);
  if (source instanceof Season) {
    const data = dataOf(source.narrow({ competition: parsed.competition, season: parsed.season }));
    const aliases = { ...data.naming.aliases, ...parsed.aliases };
    return new Forecaster(await Model.load(data, { ...parsed, aliases }));
  }
  if (![source].flat().every((path) => typeof path === "string")) {
    throw new UsageError("Expected a season from `await football.open()`, or paths of CSV files.");
  }
  return new Forecaster(await Model.load(source, parsed));
}
