/** Expected points for each player and coming gameweek. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../../io/tables/build.ts";
import { only, parseOptions } from "../../../options/parse.ts";
import { mean } from "../../../stats/arithmetic.ts";
import type { FantasyData } from "../data/model.ts";
import { findGameweek, findSeason } from "../data/seasons.ts";
import { type ModelOptions, modelOptions, type ProjectOptions, projectOptions } from "./options.ts";
import type { Outlook, Projection } from "./projection.ts";
import { PARTS, type Parts, scoreParts, seasonScoring } from "./scoring.ts";

/** The outlook at a gameweek's deadline, for so many weeks. */
export type Projector = (gameweek: number, weeks: number) => Outlook;

/** Forecasts at many deadlines of one season, which is cheap if they are asked for in order. */
export function projector(data: FantasyData, given?: ModelOptions): Projector {
  const season = findSeason(data, parseOptions(modelOptions, given).season);
  const scoring = seasonScoring(season);
  return (gameweek, weeks) => {
    const deadline = findGameweek(season, gameweek);
    const start = season.gameweeks.indexOf(deadline);
    const coming = season.gameweeks.slice(start, start + weeks);
    const past = season.gameweeks.slice(0, start).flatMap(({ lines }) => lines);
    const lines = Map.groupBy(past, ({ element }) => element);
    const short = (club: number) => season.clubs.get(club)!.shortName;
    const players = coming.flatMap((week) =>
      [...deadline.listings.values()].map(({ element, club, price, flag }): Projection => {
        const { name, position } = season.players.get(element)!;
        const own = week.fixtures.filter(({ home, away }) => home === club || away === club);
        const last = (lines.get(element) ?? []).slice(-5).map(({ counts }) => counts);
        const usual = (values: number[]) => (mean(values) || 0) * own.length;
        const scored = last.map((counts) => scoreParts(counts, position, scoring));
        const parts = PARTS.map((part) => [part, usual(scored.map((one) => one[part]))]);
        const totals = last.map((counts) => counts.total_points);
        return {
          element,
          name,
          team: short(club),
          club,
          position,
          price: price / 10,
          gameweek: week.id,
          matches: own.length,
          opponents: own.map(({ home, away }) =>
            home === club ? `${short(away)} (H)` : `${short(home)} (A)`
          ).join(", "),
          points: usual(totals),
          minutes: usual(last.map(({ minutes }) => minutes)),
          chance: Math.min(1, usual(last.map(({ minutes }) => +(minutes > 0)))),
          parts: Object.fromEntries(parts) as Parts,
          deviation: Math.sqrt(usual(totals.map((total) => (total - mean(totals)) ** 2))),
          low: own.length * (totals.length && Math.min(...totals)),
          high: own.length * Math.max(0, ...totals),
          ownership: null,
          news: flag?.news ?? "",
        };
      }).sort((a, b) => b.points - a.points || a.element - b.element)
    );
    const goals = (side: 0 | 1) =>
      mean(
        season.gameweeks.slice(0, start).flatMap(({ fixtures }) => fixtures)
          .flatMap(({ score }) => score?.[side] ?? []),
      ) || 1.4;
    const [homeGoals, awayGoals] = [goals(0), goals(1)];
    const matches = coming.flatMap(({ fixtures }) => fixtures)
      .map((fixture) => ({ fixture, homeGoals, awayGoals }));
    return { season, gameweeks: coming.map(({ id }) => id), players, matches };
  };
}

/** The outlook at one deadline: the next, unless the options name another. */
export function outlook(data: FantasyData, given?: ProjectOptions): Outlook {
  const options = parseOptions(projectOptions, given);
  const season = findSeason(data, options.season);
  const gameweek = options.gameweek ?? season.next ?? season.gameweeks.at(-1)!.id;
  if (!options.gameweek && !season.next) {
    options.onNotice(`${season.name} has no deadline left, so this is as at gameweek ${gameweek}.`);
  }
  return projector(data, only(modelOptions, options))(gameweek, options.weeks);
}

const COLUMNS = [
  "element",
  "name",
  "team",
  "position",
  "price",
  "gameweek",
  "opponents",
  "points",
  "low",
  "high",
  "deviation",
  "minutes",
  "chance",
  "ownership",
  "news",
] as const;

/** Projections as a table, with a column for each part of the points. */
export function projectionTable(rows: readonly Projection[]): ColumnTable {
  return tableOf(rows, {
    ...Object.fromEntries(COLUMNS.map((name) => [name, (row: Projection) => row[name]])),
    ...Object.fromEntries(
      PARTS.map((part) => [`${part}_points`, (row: Projection) => row.parts[part]]),
    ),
  });
}

/**
 * Expected points: a row for each player and coming gameweek, the best first. It knows nothing from
 * after the first gameweek's deadline.
 *
 * ```ts
 * project(await open([], { sample: true }), { weeks: 3 }).print();
 * ```
 */
export function project(data: FantasyData, options?: ProjectOptions): ColumnTable {
  return projectionTable(outlook(data, options).players);
}
