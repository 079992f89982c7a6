/** Plays out the rest of a season many times. */
import type { ColumnTable } from "arquero";
import type { z } from "zod";
import { isoDate } from "../../io/tables/dates.ts";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { mean } from "../../stats/arithmetic.ts";
import { quantile } from "../../stats/intervals.ts";
import { type Random, seededRandom } from "../../stats/random.ts";
import type { Pair } from "./football_data.ts";
import { type Club, type Edition, editionOn, type Game, type League, pointsOf } from "./league.ts";
import type { Model } from "./model.ts";
import type { seasonOptions } from "./options.ts";
import { drawScore } from "./score_grid.ts";
import { type FittedStrengths, meansOf, strengthsOf } from "./strengths.ts";

type Settings = z.output<typeof seasonOptions>;

interface Outlook {
  league: League;
  day: number;
  club: Club;
  played: number;
  points: number;
  /** In each run. */
  finalPoints: Float64Array;
  /** The share of runs that ended in each place. */
  places: number[];
  relegated: number;
}

/** Strengths are drawn afresh this often: a draw costs as much as several seasons. */
const RUNS_A_DRAW = 5;
const TOP = 4;
const INTERVAL = { low: 0.1, high: 0.9 };
const WEEK = 7;

/** Points, goal difference and goals, by club. */
type Table = [Float64Array, Float64Array, Float64Array];

function record([points, margin, goals]: Table, sides: Pair, score: Pair): void {
  for (let side = 0; side < 2; side++) {
    points[sides[side]] += pointsOf(score[side], score[1 - side]);
    margin[sides[side]] += score[side] - score[1 - side];
    goals[sides[side]] += score[side];
  }
}

function placed([points, margin, goals]: Table, random: Random): number[] {
  const lots = points.map(random);
  return [...points.keys()].sort((a, b) =>
    points[b] - points[a] || margin[b] - margin[a] || goals[b] - goals[a] || lots[a] - lots[b]
  );
}

function gamesOf({ games }: League, { first, last }: Edition): Game[] {
  return games.filter(({ day }) => day >= first && day <= last);
}

function isRoundRobin(league: League, day: number): boolean {
  const games = gamesOf(league, editionOn(league, day));
  const pairings = new Set(games.map(({ clubs }) => `${clubs[0].id} ${clubs[1].id}`));
  // Of one club's matches alone, or a lone final, all the others' results would count as unplayed.
  const oneClub = games[0]?.clubs.some((club) => games.every(({ clubs }) => clubs.includes(club)));
  return !league.neutral && !oneClub && pairings.size === games.length;
}

function* seasons(
  fit: FittedStrengths,
  clubs: readonly Club[],
  start: Table,
  fixtures: readonly Pair[],
  random: Random,
): Generator<Table> {
  while (true) {
    const strengths = fit.draw(random);
    const means = fixtures.map(([home, away]) =>
      meansOf(strengths, strengthsOf(strengths, [clubs[home], clubs[away]]))
    );
    for (let run = 0; run < RUNS_A_DRAW; run++) {
      const table = start.map((column) => column.slice()) as Table;
      fixtures.forEach((sides, i) => record(table, sides, drawScore(random, means[i], fit.rho)));
      yield table;
    }
  }
}

function simulate(model: Model, league: League, day: number, options: Settings): Outlook[] {
  const edition = editionOn(league, day);
  const clubs = [...edition.clubs].sort((a, b) => a.name.localeCompare(b.name, "en"));
  const { simulations: runs, seed, relegated = Math.min(3, clubs.length >> 2) } = options;
  if (relegated >= clubs.length) {
    throw new UsageError(`relegated: expected fewer than the ${clubs.length} clubs.`);
  }
  const played = gamesOf(league, edition).filter((game) => game.day < day);
  const start = [0, 1, 2].map(() => new Float64Array(clubs.length)) as Table;
  const sidesOf = (
    game: Game,
  ): Pair => [clubs.indexOf(game.clubs[0]), clubs.indexOf(game.clubs[1])];
  for (const game of played) record(start, sidesOf(game), game.goals);
  const done = new Set(played.map((game) => sidesOf(game).join()));
  const fixtures = clubs.flatMap((_, home) => clubs.map((_, away): Pair => [home, away]))
    .filter((sides) => sides[0] !== sides[1] && !done.has(sides.join()));

  const random = seededRandom(seed);
  const finals = clubs.map(() => new Float64Array(runs));
  const counts = clubs.map(() => clubs.map(() => 0));
  seasons(model.fit(league, day), clubs, start, fixtures, random).take(runs).forEach((table, run) =>
    placed(table, random).forEach((club, place) => {
      finals[club][run] = table[0][club];
      counts[club][place]++;
    })
  );
  return clubs.map((club, i) => ({
    ...{ league, day, club, relegated },
    played: played.filter((game) => game.clubs.includes(club)).length,
    points: start[0][i],
    finalPoints: finals[i].sort(),
    places: counts[i].map((count) => count / runs),
  })).sort((a, b) => meanPlace(a) - meanPlace(b));
}

function meanPlace({ places }: Outlook): number {
  return places.reduce((sum, share, i) => sum + share * (i + 1), 0);
}

function outlookTable(outlooks: readonly Outlook[]): ColumnTable {
  const sum = (shares: number[]) => Number(shares.reduce((a, b) => a + b, 0).toFixed(12));
  return tableOf(outlooks, {
    league: ({ league }) => league.name,
    date: ({ day }) => isoDate(day),
    club: ({ club }) => club.name,
    played: ({ played }) => played,
    points: ({ points }) => points,
    expected_points: ({ finalPoints }) => mean(finalPoints),
    points_low: ({ finalPoints }) => Math.floor(quantile(finalPoints, INTERVAL.low)),
    points_high: ({ finalPoints }) => Math.ceil(quantile(finalPoints, INTERVAL.high)),
    expected_place: meanPlace,
    title: ({ places }) => places[0],
    top_four: ({ places }) => sum(places.slice(0, TOP)),
    relegation: ({ places, relegated }) => sum(places.slice(places.length - relegated)),
  });
}

/** The leagues that were asked for, each with its day. A cup has no table to simulate. */
function roundRobins(model: Model, { league, date }: Settings): [League, number][] {
  const asked = model.select(league, date).map((
    own,
  ): [League, number] => [own, model.day(date, [own])]);
  const others = asked.filter(([own, day]) => !isRoundRobin(own, day));
  const fault = `${others.map(([{ name }]) => name).join(", ")} is no double round ` +
    "robin, or only one club's matches are known, so its fixtures cannot be inferred and it is " +
    "not simulated.";
  if (others.length === asked.length) throw new DugoutError(fault);
  if (others.length > 0) model.joining.onNotice(fault);
  return asked.filter((entry) => !others.includes(entry));
}

export function seasonTable(model: Model, options: Settings): ColumnTable {
  return outlookTable(
    roundRobins(model, options).flatMap(([league, day]) => simulate(model, league, day, options)),
  );
}

/** `seasonTable` for each week of one league's season, up to the date. */
export function raceTable(model: Model, options: Settings): ColumnTable {
  const [[league, until], another] = roundRobins(model, options);
  if (another) throw new DugoutError(`A race is in one league. ${model.choices()}`);
  const edition = editionOn(league, until);
  const end = Math.min(until, edition.last + 1);
  const weeks = Math.max(0, Math.ceil((end - edition.first) / WEEK));
  const days = [...Array.from({ length: weeks }, (_, i) => edition.first + WEEK * i), end];
  return outlookTable(days.flatMap((day) => simulate(model, league, day, options)));
}
