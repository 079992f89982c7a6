/** A forecast for each coming match. */
import type { ColumnTable } from "arquero";
import type { z } from "zod";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { isoDate } from "../../io/tables/dates.ts";
import { counted } from "../../io/words.ts";
import { type League, type Meeting, meetingsIn } from "./league.ts";
import * as markets from "./markets.ts";
import { dayOf, type Model } from "./model.ts";
import type { fixturesOptions } from "./options.ts";
import { chancesOf, scoreGrid } from "./score_grid.ts";

type Settings = z.output<typeof fixturesOptions>;

/** With a date, every match from then on. Else the unplayed ones, from the day of the last result. */
function coming(league: League, date: string | undefined): Meeting[] {
  const from = date === undefined ? league.games.at(-1)?.day ?? -Infinity : dayOf(date);
  return league.editions.filter(({ last }) => last >= from).flatMap(meetingsIn)
    .filter(({ day, goals }) => day >= from && (date !== undefined || !goals));
}

function forecastRows(model: Model, { league: asked, date, days }: Settings) {
  const leagues = model.select(asked, date);
  const all = leagues.map((league) => ({ league, meetings: coming(league, date) }));
  if (all.every(({ meetings }) => meetings.length === 0)) {
    throw new DugoutError(
      `No match is listed ${date ? `from ${date} on` : "after the last result"}. Give a file of ` +
        "them with --fixtures, or --date for the matches that followed an earlier day.",
    );
  }
  model.tellMarket(leagues, date);
  let later = 0;
  const rows = all.flatMap(({ league, meetings }) => {
    const shown = meetings.filter(({ day }) => day < meetings[0].day + days);
    later += meetings.length - shown.length;
    return shown.map((match) => {
      const means = model.strengths(league, date ? dayOf(date) : match.day).expect(match, league);
      const grid = scoreGrid(means);
      const line = match.quote?.handicap?.line ?? markets.evenHandicap(grid);
      return {
        ...{ league, match, means, grid, line },
        chances: chancesOf(grid),
        covers: markets.handicapChance(grid, line),
        over: markets.overChance(grid, 2.5),
        scores: markets.likeliestScores(grid),
      };
    });
  });
  if (later > 0) {
    const more = counted(later, "later match", "later matches");
    model.joining.onNotice(
      `Showing each league's next ${counted(days, "day")}; --days adds ${more}.`,
    );
  }
  return rows;
}

/** See `Forecaster.fixtures`. */
export function fixturesTable(model: Model, options: Settings): ColumnTable {
  return tableOf(forecastRows(model, options), {
    league: ({ league }) => league.name,
    date: ({ match }) => isoDate(match.day),
    home: ({ match }) => match.clubs[0].name,
    away: ({ match }) => match.clubs[1].name,
    neutral: ({ match }) => match.neutral ?? false,
    home_win: ({ chances }) => chances[0],
    draw: ({ chances }) => chances[1],
    away_win: ({ chances }) => chances[2],
    home_goals: ({ means }) => means[0],
    away_goals: ({ means }) => means[1],
    over_1_5: ({ grid }) => markets.overChance(grid, 1.5),
    over_2_5: ({ over }) => over,
    over_3_5: ({ grid }) => markets.overChance(grid, 3.5),
    both_score: ({ grid }) => markets.bothScoreChance(grid),
    handicap: ({ line }) => line,
    home_covers: ({ covers }) => covers,
    score: ({ scores }) => scores[0].score,
    score_chance: ({ scores }) => scores[0].chance,
    second_score: ({ scores }) => scores[1].score,
    second_score_chance: ({ scores }) => scores[1].chance,
    third_score: ({ scores }) => scores[2].score,
    third_score_chance: ({ scores }) => scores[2].chance,
    fair_home: ({ chances }) => 1 / chances[0],
    fair_draw: ({ chances }) => 1 / chances[1],
    fair_away: ({ chances }) => 1 / chances[2],
    fair_over_2_5: ({ over }) => 1 / over,
    fair_under_2_5: ({ over }) => 1 / (1 - over),
    fair_handicap_home: ({ covers }) => 1 / covers,
    fair_handicap_away: ({ covers }) => 1 / (1 - covers),
    bookmaker: ({ match }) => match.quote?.bookmaker ?? null,
    odds_home: ({ match }) => match.quote?.result[0] ?? null,
    odds_draw: ({ match }) => match.quote?.result[1] ?? null,
    odds_away: ({ match }) => match.quote?.result[2] ?? null,
    odds_over_2_5: ({ match }) => match.quote?.total?.[0] ?? null,
    odds_under_2_5: ({ match }) => match.quote?.total?.[1] ?? null,
    odds_handicap_home: ({ match }) => match.quote?.handicap?.odds[0] ?? null,
    odds_handicap_away: ({ match }) => match.quote?.handicap?.odds[1] ?? null,
  });
}
