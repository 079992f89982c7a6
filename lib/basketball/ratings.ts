/** The win model's ratings, as a table and as a trend. */
import type { ColumnTable } from "arquero";
import { DugoutError } from "../io/errors.ts";
import { tableOf } from "../io/tables/build.ts";
import { parseOptions } from "../options/parse.ts";
import { mean } from "../stats/arithmetic.ts";
import { Z_95 } from "./fixed_effects.ts";
import { isRegular, records, teamsIn } from "./game.ts";
import { calendarOf, findTeam, type League } from "./league.ts";
import { type RatingOptions, ratingOptions, type TrendOptions, trendOptions } from "./options.ts";
import { findSeason, playedBy, within } from "./selection.ts";
import { WinModel } from "./win_model.ts";

interface Rating {
  team: string;
  rating: number;
  low: number;
  high: number;
}

/** The ratings of a season's teams, in points above their average, the best first. */
function ranked(model: WinModel, teams: string[], season: string): Rating[] {
  const strengths = teams.map((team) => model.strength(team, season));
  const average = mean(strengths.map(({ rating, form }) => rating + form));
  return strengths.map(({ rating: lasting, form, variance }, i) => {
    const [rating, reach] = [lasting + form - average, Z_95 * Math.sqrt(variance)];
    return { team: teams[i], rating, low: rating - reach, high: rating + reach };
  }).sort((a, b) => b.rating - a.rating);
}

/**
 * Each team's `rating`: the points by which it would beat an average team on a neutral court, with
 * a 95% interval, beside its regular season's record. `date` is that of the last result.
 */
export function ratings(league: League, given?: RatingOptions): ColumnTable {
  const { asOf, season: typed } = parseOptions(ratingOptions, given);
  const wanted = typed && findSeason(league, typed);
  const played = playedBy(league, asOf);
  const last = played.findLast(({ season, stage }) =>
    stage !== "preseason" && (!wanted || season === wanted)
  );
  if (!last) {
    const when = `${wanted ? ` in ${wanted}` : ""}${asOf ? ` by ${asOf}` : ""}`;
    throw new DugoutError(`No game has been played${when}, so there are no ratings.`);
  }
  const { season, date } = last;
  const known = played.filter(within({ to: date }));
  const rows = ranked(new WinModel(known), teamsIn(calendarOf(league), season), season);
  const record = records(known.filter((game) => game.season === season && isRegular(game)));
  return tableOf(rows, {
    rank: (row) => rows.indexOf(row) + 1,
    team: ({ team }) => team,
    rating: ({ rating }) => rating,
    low: ({ low }) => low,
    high: ({ high }) => high,
    wins: ({ team }) => record(team).wins,
    losses: ({ team }) => record(team).losses,
    season: () => season,
    date: () => date,
  });
}

/** Each team's rating and rank after each day on which it played; by default in the last season. */
export function ratingTrend(league: League, given?: TrendOptions): ColumnTable {
  const { teams: typed, season: label, ...period } = parseOptions(trendOptions, given);
  const wanted = typed?.map((name) => findTeam(league, name));
  const played = playedBy(league, period.to);
  const latest = played.findLast(({ stage }) => stage !== "preseason")?.season;
  const shown = label ? findSeason(league, label) : period.from ? undefined : latest;
  const model = new WinModel();
  const rows: (Rating & { date: string; season: string; rank: number })[] = [];
  const members = new Map<string, string[]>();
  for (const [date, games] of Map.groupBy(played, (game) => game.date)) {
    for (const game of games) model.learn(game);
    const { season } = games[0];
    if (!within(period)(games[0]) || (shown && season !== shown)) continue;
    if (!members.has(season)) members.set(season, teamsIn(calendarOf(league), season));
    const active = teamsIn(games, season).filter((team) => !wanted || wanted.includes(team));
    ranked(model, members.get(season)!, season).forEach((row, i) => {
      if (active.includes(row.team)) rows.push({ ...row, date, season, rank: i + 1 });
    });
  }
  const columns = ["date", "season", "team", "rank", "rating", "low", "high"] as const;
  return tableOf(rows, Object.fromEntries(columns.map((name) => [name, (row) => row[name]])));
}
