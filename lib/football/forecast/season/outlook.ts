/** A season's odds as tables: on one day, and from week to week. */
import type { ColumnTable } from "arquero";
import { DugoutError, UsageError } from "../../../io/errors.ts";
import { tableOf } from "../../../io/tables/build.ts";
import { isoDate } from "../../../io/tables/dates.ts";
import { mean, sum } from "../../../stats/arithmetic.ts";
import { quantile } from "../../../stats/intervals.ts";
import { type Edition, editionOn, type League } from "../league.ts";
import { dayOf, type Model } from "../model.ts";
import type { SeasonSettings } from "./format.ts";
import { type Plan, planSeason } from "./plan.ts";
import { chanceOfPlaces, type Outlook, simulate } from "./simulation.ts";
import { tournament } from "./tournament.ts";

const INTERVAL = { low: 0.1, high: 0.9 };
const WEEK = 7;

function meanPlace({ places }: Outlook): number {
  return sum(places.map((share, i) => share * (i + 1)));
}

function outlookTable(outlooks: readonly Outlook[]): ColumnTable {
  return tableOf(outlooks, {
    league: ({ plan }) => plan.league.name,
    date: ({ plan }) => isoDate(plan.day),
    club: ({ club }) => club.name,
    played: ({ played }) => played,
    points: ({ points }) => points,
    expected_points: ({ finalPoints }) => mean(finalPoints),
    points_low: ({ finalPoints }) => Math.floor(quantile(finalPoints, INTERVAL.low)),
    points_high: ({ finalPoints }) => Math.ceil(quantile(finalPoints, INTERVAL.high)),
    expected_place: meanPlace,
    title: ({ title }) => title,
    top_four: ({ topFour }) => topFour,
    relegation: (own) => chanceOfPlaces(own, -own.plan.relegated),
    promotion: (own) => own.plan.promoted > 0 ? chanceOfPlaces(own, own.plan.promoted) : null,
    group: ({ group }) => group,
    knockout: ({ plan, knockout }) => plan.knockout ? knockout : null,
    format: ({ plan }) => plan.words,
  });
}

/** One season that was asked for, on any day. */
interface Asked {
  day: number;
  edition: Edition;
  outlooks(day: number): Outlook[];
}

function asked(model: Model, source: League, options: SeasonSettings): Asked {
  // Once a new season's fixtures are out, that is the one that is meant.
  const day = options.date === undefined
    ? Math.max(model.day(undefined, [source]), source.editions.at(-1)!.first)
    : dayOf(options.date);
  const league = tournament(source, options.league, day) ?? source;
  const edition = editionOn(league, day);
  // This throws, and tells of names, once and before anything is simulated.
  const first = planSeason(league, edition, day, options, model.joining.onNotice);
  const plan = (on: number): Plan => on === day ? first : planSeason(league, edition, on, options);
  const outlooks = (on: number) =>
    simulate(plan(on), model.strengths(source, on), source, options).sort((a, b) =>
      (a.plan.knockout ? b.title - a.title : 0) || meanPlace(a) - meanPlace(b)
    );
  return { day, edition, outlooks };
}

/** The seasons that were asked for. Of several, one whose format is unclear is left out. */
function seasons(model: Model, options: SeasonSettings): Asked[] {
  const leagues = model.select(options.league, options.date);
  if (leagues.length > 1 && options.deductions) {
    throw new UsageError(`Deductions are in one league. ${model.choices()}`);
  }
  const faults: string[] = [];
  const found = leagues.flatMap((league) => {
    try {
      return [asked(model, league, options)];
    } catch (error) {
      if (!(error instanceof DugoutError) || error instanceof UsageError) throw error;
      faults.push(error.message);
      return [];
    }
  });
  if (found.length === 0) throw new DugoutError(faults.join("\n"));
  for (const fault of faults) model.joining.onNotice(fault);
  model.tellMarket(leagues, options.date);
  return found;
}

export function seasonTable(model: Model, options: SeasonSettings): ColumnTable {
  return outlookTable(seasons(model, options).flatMap(({ day, outlooks }) => outlooks(day)));
}

/** `seasonTable` for each week of one league's season, up to the date. */
export function raceTable(model: Model, options: SeasonSettings): ColumnTable {
  const [{ day, edition, outlooks }, another] = seasons(model, options);
  if (another) throw new DugoutError(`A race is in one league. ${model.choices()}`);
  const end = Math.min(day, edition.last + 1);
  const weeks = Math.max(0, Math.ceil((end - edition.first) / WEEK));
  const days = [...Array.from({ length: weeks }, (_, i) => edition.first + WEEK * i), end];
  return outlookTable(days.flatMap(outlooks));
}
