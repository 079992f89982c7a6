import type { Command } from "commander";
import type * as Forecast from "../../football/forecast/mod.ts";
import {
  fixturesOptions,
  matchOptions,
  playerForecastOptions,
  seasonOptions,
} from "../../football/forecast/options.ts";
import { UsageError } from "../../io/errors.ts";
import { percent } from "../../io/words.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { openForecaster, type SourceFlags, sourceOptions } from "./forecast_sources.ts";
import { openSeason, seasonFlags } from "./season.ts";

type Row = Record<string, number>;

const GOALS_SHOWN = 6;
/** One side of each two-way market says all, and the grid has the scores. */
const SELECTIONS_SHOWN = ["over", "yes", "home"];

function percentCell(share: number): string {
  return percent(share, 1).padStart(6);
}

/** A club, or an eleven as names with commas between them. */
function sideOf(text: string): Forecast.Side {
  return text.includes(",") ? { players: text.split(",") } : text;
}

function matchText({ summary, grid, markets }: Forecast.MatchForecast): string {
  const row = summary.object(0) as Row;
  const cells = (grid.objects() as Row[])
    .filter((cell) => Math.max(cell.home_goals, cell.away_goals) < GOALS_SHOWN);
  const lines = [...Map.groupBy(cells, (cell) => cell.home_goals)].map(([home, own]) => ({
    score: `${home} -`,
    ...Object.fromEntries(
      own.map((c) => [String(c.away_goals).padStart(6), percentCell(c.probability)]),
    ),
  }));
  const outcomes = [
    { [row.date]: row.home, chance: percentCell(row.home_win), goals: row.home_goals.toFixed(2) },
    { [row.date]: "Draw", chance: percentCell(row.draw), goals: null },
    { [row.date]: row.away, chance: percentCell(row.away_win), goals: row.away_goals.toFixed(2) },
  ];
  const bets = (markets.objects() as Row[]).filter((bet) =>
    SELECTIONS_SHOWN.includes(`${bet.selection}`)
  )
    .map((bet) => ({ ...bet, line: bet.line?.toFixed(2), chance: percentCell(bet.chance) }));
  return [outcomes, lines, bets].map(textTable).join("\n\n");
}

async function match(home: string, away: string, flags: SourceFlags): Promise<void> {
  const { forecaster } = await openForecaster(flags);
  const forecast = forecaster.match(sideOf(home), sideOf(away), only(matchOptions, flags));
  const { summary, grid, markets, notes } = forecast;
  for (const note of notes) warn(note);
  const result = { ...summary.object(0), grid: grid.objects(), markets: markets.objects(), notes };
  print(flags, result, () => matchText(forecast));
}

function seasonText(rows: Row[]): string {
  return [...Map.groupBy(rows, (row) => `${row.league} on ${row.date}`)].map((
    [title, own],
  ) =>
    `${title}\nFormat: ${own[0].format}.\n` + textTable(own.map((row) => ({
      club: row.club,
      ...row.group !== null && { group: row.group },
      played: row.played,
      points: row.points,
      expected: Math.round(row.expected_points),
      "80% interval": `${row.points_low} to ${row.points_high}`,
      title: percentCell(row.title),
      "top four": percentCell(row.top_four),
      ...row.knockout !== null && { "knock-out": percentCell(row.knockout) },
      ...row.promotion !== null && { promotion: percentCell(row.promotion) },
      ...own.some((other) => other.relegation > 0) && { relegation: percentCell(row.relegation) },
    })))
  ).join("\n\n");
}

async function season(flags: SourceFlags): Promise<void> {
  const { forecaster } = await openForecaster(flags);
  const rows = forecaster.season(only(seasonOptions, flags)).objects() as Row[];
  if (rows.every((row) => row.points_high === row.points && row.title % 1 === 0)) {
    warn("No match is left to play. Give --date for the odds as they stood on an earlier day.");
  }
  print(flags, rows, () => seasonText(rows));
}

function fixturesText(rows: Row[]): string {
  const prices = (...odds: (number | null)[]) =>
    odds[0] === null ? "" : odds.map((price) => price!.toFixed(2).padStart(5)).join(" ");
  const tables = [...Map.groupBy(rows, (row) => row.league)].map(([league, own]) => {
    const bookmaker = own.find((row) => row.bookmaker)?.bookmaker;
    return `${league}\n` + textTable(own.map((row) => ({
      date: row.date,
      match: `${row.home} v ${row.away}${row.neutral ? " (neutral)" : ""}`,
      home: percent(row.home_win).padStart(4),
      draw: percent(row.draw).padStart(4),
      away: percent(row.away_win).padStart(4),
      "over 2.5": percent(row.over_2_5),
      "both score": percent(row.both_score),
      handicap: `${row.handicap > 0 ? "+" : ""}${row.handicap} ${percent(row.home_covers)}`,
      likeliest: [row.score, row.second_score, row.third_score].join(" "),
      "fair odds": prices(row.fair_home, row.fair_draw, row.fair_away),
      ...bookmaker && { [bookmaker]: prices(row.odds_home, row.odds_draw, row.odds_away) },
    })));
  });
  return `${tables.join("\n\n")}\n\nThe handicap is the home side's. Bookmakers forecast better ` +
    "than this model: a gap between the odds is no tip. --json has more columns.";
}

async function fixtures(flags: SourceFlags): Promise<void> {
  const { forecaster } = await openForecaster(flags);
  const rows = forecaster.fixtures(only(fixturesOptions, flags)).objects() as Row[];
  print(flags, rows, () => fixturesText(rows));
}

async function player(
  name: string,
  flags: SourceFlags,
): Promise<void> {
  if (name.trim() === "") throw new UsageError("Expected a player's name or id.");
  const { forecastPlayer } = await import("../../football/forecast/player_forecast.ts");
  const options = only(playerForecastOptions, flags);
  const rows = forecastPlayer(await openSeason(flags), name, options).objects();
  print(flags, rows, () => `${textTable(rows)}\n\n_low and _high bound 80% intervals.`);
}

export function define(command: Command): void {
  const examples = {
    fixtures: "forecast fixtures --results data/results",
    match: 'forecast match Liverpool "Man City" --date 2018-01-14 --history 1617/E0.csv',
    season: "forecast season --results E0.csv --date 2018-01-01",
    player: 'forecast player "Harry Kane" --matches 3',
  };
  command.addHelpText(
    "after",
    `\nExample:\n${Object.values(examples).map((line) => `  dugout ${line}`).join("\n")}`,
  );
  sourceOptions(common(command.command("fixtures"), examples.fixtures), fixturesOptions)
    .description("each coming match: chances, markets and fair odds")
    .action(fixtures);
  sourceOptions(common(command.command("match <home> <away>"), examples.match), matchOptions)
    .description("win, draw, loss and scores for two clubs, or elevens with commas between names")
    .action(match);
  sourceOptions(common(command.command("season"), examples.season), seasonOptions)
    .description("title, promotion and relegation odds, from simulated leagues and cups")
    .action(season);
  const forPlayer = seasonFlags(common(command.command("player <name>"), examples.player));
  addFlags(forPlayer, playerForecastOptions)
    .description("a player's next appearances, with intervals")
    .action(player);
}
