import type { ColumnTable } from "arquero";
import { UsageError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import { mean } from "../../stats/arithmetic.ts";
import { dataOf, Season } from "../season.ts";
import { type FootballBacktest, runBacktest } from "./backtest.ts";
import {
  type BacktestOptions,
  type LiveBacktestOptions,
  liveBacktestOptions,
  type SeasonBacktestOptions,
  seasonBacktestOptions,
} from "./backtest_options.ts";
import { fixturesTable } from "./fixtures.ts";
import { backtestLive, type LiveBacktest } from "./live/backtest.ts";
import { liveTable } from "./live/stored.ts";
import { type MatchForecast, matchForecastOf, predict, type Side } from "./match_forecast.ts";
import { Model, type Paths } from "./model.ts";
import * as declared from "./options.ts";
import type {
  FixturesOptions,
  ForecasterOptions,
  LiveOptions,
  MatchOptions,
  SeasonOptions,
} from "./options.ts";
import { backtestSeasons } from "./season/backtest.ts";
import { raceTable, seasonTable } from "./season/outlook.ts";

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

  /** A row for each coming match: its chances, markets and fair odds, beside the bookmaker's. */
  fixtures(options: FixturesOptions = {}): ColumnTable {
    return fixturesTable(this[MODEL], parseOptions(declared.fixturesOptions, options));
  }

  /** Win, draw and loss minute by minute in a stored match, as far as its events have come. */
  live(home: string | number, away: string | number, options: LiveOptions = {}): ColumnTable {
    return liveTable(this[MODEL], [home, away], parseOptions(declared.liveOptions, options).date);
  }

  /** Each club's expected goals for and against an average side on neutral ground, the best first. */
  strengths(options: Pick<SeasonOptions, "date" | "league"> = {}): ColumnTable {
    const model = this[MODEL];
    const { date, league: asked } = parseOptions(declared.strengthsOptions, options);
    const rows = model.select(asked, date).flatMap((league) => {
      const day = model.day(date, [league]);
      const strengths = model.strengths(league, day);
      const edition = league.editions.findLast(({ first }) => first <= day) ?? league.editions[0];
      const clubs = [...edition.clubs].map((club) => ({
        club,
        ...strengths.strength(club, day, league),
      }));
      const { level } = strengths.conditions({ day }, league);
      const [attack, defence] = [
        mean(clubs.map((c) => c.attack)),
        mean(clubs.map((c) => c.defence)),
      ];
      return clubs.map((own) => ({
        ...{ league, club: own.club },
        scored: Math.exp(level + own.attack - defence),
        conceded: Math.exp(level + attack - own.defence),
      })).sort((a, b) => b.scored / b.conceded - a.scored / a.conceded);
    });
    return tableOf(rows, {
      league: ({ league }) => league.name,
      club: ({ club }) => club.name,
      goals_for: ({ scored }) => scored,
      goals_against: ({ conceded }) => conceded,
    });
  }

  /** Title, top-four and relegation odds, and final points with an 80% interval, under a stated `format`. */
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

  /** Scores the live chance by quarter of an hour, beside a model of the score and clock alone. */
  backtestLive(options: LiveBacktestOptions = {}): LiveBacktest {
    return backtestLive(this[MODEL], parseOptions(liveBacktestOptions, options));
  }

  /** Scores title and relegation odds at each quarter of past seasons, beside those of equal clubs. */
  backtestSeasons(options: SeasonBacktestOptions = {}): ColumnTable {
    return backtestSeasons(this[MODEL], parseOptions(seasonBacktestOptions, options));
  }
}

/** The model behind a forecaster. It is for this library's own use, and is no part of its API. */
export function modelOf(forecaster: Forecaster): Model {
  return forecaster[MODEL];
}

/**
 * A forecaster for a season, or for files of results.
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
    throw new UsageError("Expected a season from `await football.open()`, or paths of files.");
  }
  return new Forecaster(await Model.load(source, parsed));
}
