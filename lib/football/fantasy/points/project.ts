/** Expected points for each player and coming gameweek. */
import type { ColumnTable } from "arquero";
import { DugoutError } from "../../../io/errors.ts";
import { tableOf } from "../../../io/tables/build.ts";
import { only, parseOptions } from "../../../options/parse.ts";
import type { FantasyData, FantasySeason, Gameweek } from "../data/model.ts";
import { findGameweek, findSeason } from "../data/seasons.ts";
import { projectGameweek } from "./gameweek.ts";
import { seasonDeadlines } from "./models.ts";
import {
  type ModelOptions,
  modelOptions,
  type ProjectOptions,
  projectOptions,
  type ShortlistOptions,
  shortlistOptions,
} from "./options.ts";
import { minutesGiven, ownProjections } from "./overrides.ts";
import type { Outlook, Projection } from "./projection.ts";
import { PARTS, seasonScoring } from "./scoring.ts";
import { shortlist } from "./shortlist.ts";

/** The outlook at a gameweek's deadline, for so many weeks, by default with the data's fixtures. */
export type Projector = (gameweek: number, weeks: number, schedule?: Gameweek[]) => Outlook;

/** Forecasts at many deadlines of one season, which share one walk through the data. */
export function projector(data: FantasyData, given?: ModelOptions): Projector {
  const { season: name, minutes: typed = {}, onNotice } = parseOptions(modelOptions, given);
  const season = findSeason(data, name);
  const scoring = seasonScoring(season);
  const minutes = minutesGiven(typed, season, onNotice);
  const withOwn = ownProjections(data.projections ?? [], season, onNotice);
  const deadlineAt = seasonDeadlines(data.seasons, season);
  return (gameweek, weeks, schedule = season.gameweeks) => {
    const week = season.gameweeks.indexOf(findGameweek(season, gameweek));
    const coming = schedule.slice(week, week + weeks);
    const deadline = deadlineAt(week);
    if (deadline.profiles.length === 0) {
      throw new DugoutError(
        `Nothing tells who was in the game at gameweek ${gameweek} of ${season.name}. ` +
          "Add that season's gameweek files, or a bootstrap-static saved before that deadline.",
      );
    }
    const view = { season: { ...season, gameweeks: schedule }, scoring, week, deadline, minutes };
    const players = withOwn(coming.flatMap((_, ahead) => projectGameweek(view, ahead)), gameweek)
      .sort((a, b) => a.gameweek - b.gameweek || b.points - a.points || a.element - b.element);
    const matches = coming.flatMap(({ fixtures }) => fixtures).map((fixture) => {
      const [homeGoals, awayGoals] = deadline.forecast.get(fixture.id)!;
      return { fixture, homeGoals, awayGoals };
    });
    return { season, gameweeks: coming.map(({ id }) => id), players, matches };
  };
}

/** What a forecast at this deadline has to do without. */
function describeLacks(
  data: FantasyData,
  season: FantasySeason,
  { id, listings }: Gameweek,
): string[] {
  const learnt = data.seasons.some(({ year, gameweeks }) =>
    year <= season.year &&
    gameweeks.some((week) => week.lines.length > 0 && (year < season.year || week.id < id))
  );
  return [
    ![...listings.values()].some(({ flag }) => flag) &&
    `No bootstrap-static was saved before gameweek ${id}, so injury flags are not known.`,
    !learnt && "There is no earlier gameweek to learn from, so this rests on prices, ownership " +
      'and any season totals. "dugout download fpl" fetches past seasons.',
  ].filter((lack) => lack !== false);
}

/** The outlook from the next gameweek, or from the one that the options name. */
export function outlook(data: FantasyData, given?: ProjectOptions): Outlook {
  const options = parseOptions(projectOptions, given);
  const season = findSeason(data, options.season);
  const { next, gameweeks } = season;
  const first = findGameweek(season, options.gameweek ?? next ?? gameweeks.at(-1)!.id);
  if (!options.gameweek && !next) {
    options.onNotice(`${season.name} has no deadline left, so this is as at gameweek ${first.id}.`);
  }
  // A gameweek beyond the next is seen from the next deadline, which is all that is known.
  const deadline = findGameweek(season, Math.min(first.id, next ?? Infinity));
  const skipped = gameweeks.indexOf(first) - gameweeks.indexOf(deadline);
  const found = projector(data, only(modelOptions, options))(deadline.id, skipped + options.weeks);
  for (const lack of describeLacks(data, season, deadline)) options.onNotice(lack);
  return {
    season,
    gameweeks: found.gameweeks.slice(skipped),
    players: found.players.filter(({ gameweek }) => gameweek >= first.id),
    matches: found.matches.filter(({ fixture }) => fixture.gameweek! >= first.id),
  };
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
 * import { fantasy } from "dugout";
 * project(await fantasy.open([], { sample: true }), { top: 5 }).print();
 * ```
 */
export function project(data: FantasyData, given?: ShortlistOptions): ColumnTable {
  const options = parseOptions(shortlistOptions, given);
  return projectionTable(shortlist(outlook(data, only(projectOptions, options)), options).flat());
}
