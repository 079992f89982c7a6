import { from as fromRows } from "arquero";
import type { Command } from "commander";
import { forecast, type League, ratings, ratingTrend, seasonOdds } from "../../basketball/mod.ts";
import * as schemas from "../../basketball/options.ts";
import { GOALS } from "../../basketball/season/simulate.ts";
import { counted, percent } from "../../io/words.ts";
import { textTable } from "../print.ts";
import { addSubcommand, listed, type Outcome } from "./subcommand.ts";

const RATING =
  "rating: the points by which a team would beat an average one on a neutral court.\n" +
  "low and high bound a 95% interval.";

function game(league: League, options: schemas.ForecastOptions): Outcome {
  const found = forecast(league, options);
  const { home, away, date, neutral, margin } = found;
  const sides = (["home", "away"] as const).map((side) => ({
    team: found[side],
    court: neutral ? "neutral" : side,
    back_to_back: found[`${side}_back_to_back`],
    win: percent(found[`${side}_win`], 1),
  }));
  const sign = margin < 0 ? -1 : 1;
  const [all, rating, court, rest] = [
    margin,
    found.rating_points,
    found.court_points,
    found.rest_points,
  ]
    .map((points) => (sign * points).toFixed(1));
  const text = [
    `${date ?? "Not scheduled, so both sides are rested"}. From results up to ${found.known_to}.`,
    textTable(sides),
    `${sign > 0 ? home : away} by ${all} points: ${rating} from ratings, ${court} from the court ` +
    `and ${rest} from rest. Injuries and line-ups are not known.`,
  ].join("\n\n");
  return { json: found, text, table: fromRows([found]) };
}

function season(league: League, options: schemas.SeasonOddsOptions): Outcome {
  const { teams, ...about } = seasonOdds(league, options);
  const rows = teams.objects() as Record<string, number>[];
  const goals = GOALS.filter((goal) => rows.some((row) => row[goal] > 0));
  const shown = rows.map(({ team, conference, wins, losses, ...row }) => ({
    ...{ team, conference, wins, losses },
    expected_wins: `${row.expected_wins.toFixed(1)} (${row.wins_low} to ${row.wins_high})`,
    ...Object.fromEntries(goals.map((goal) => [goal, percent(row[goal], 1).padStart(6)])),
  }));
  const text = [
    `${about.season}, from results up to ${about.known_to}, in ` +
    `${counted(about.simulations, "simulation")}. In brackets: an 80% range.`,
    textTable(shown),
    [about.format, ...about.assumptions].join("\n"),
  ].join("\n\n");
  return { json: { ...about, teams: rows }, text, table: teams };
}

/** `dugout basketball ratings|trend|forecast|season [FILE…]` */
export function addForecasts(command: Command): void {
  addSubcommand(command, schemas.ratingOptions, (...args) => listed(ratings(...args), RATING), {
    example: "ratings games.csv --as-of 2019-04-10",
    summary: "the teams' ratings, in points",
  });
  const trend = (league: League, options: schemas.TrendOptions): Outcome =>
    listed(ratingTrend(league, options), RATING, "No game was played in that time.");
  addSubcommand(command, schemas.trendOptions, trend, {
    example: "trend games.csv --season 2018-19 --team Bucks --team Raptors",
    summary: "the ratings after each game",
  });
  addSubcommand(command, schemas.forecastOptions, game, {
    example: "forecast games.csv --home Celtics --away Lakers",
    summary: "the chances and the expected margin of one game",
    out: "the forecast",
  });
  addSubcommand(command, schemas.seasonOddsOptions, season, {
    example: "season last_season.csv this_season.csv",
    summary: "each team's chances of the play-in, the play-offs and the title",
  });
}
