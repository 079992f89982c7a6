import type { Command } from "commander";
import type * as Forecast from "../../football/forecast/mod.ts";
import {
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

function percentCell(share: number): string {
  return percent(share, 1).padStart(6);
}

/** A club, or an eleven as names with commas between them. */
function sideOf(text: string): Forecast.Side {
  return text.includes(",") ? { players: text.split(",") } : text;
}

function matchText({ summary, grid }: Forecast.MatchForecast): string {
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
  return `${textTable(outcomes)}\n\n${textTable(lines)}`;
}

async function match(home: string, away: string, flags: SourceFlags): Promise<void> {
  const { forecaster } = await openForecaster(flags);
  const forecast = forecaster.match(sideOf(home), sideOf(away), only(matchOptions, flags));
  const { summary, grid, notes } = forecast;
  for (const note of notes) warn(note);
  print(flags, { ...summary.object(0), grid: grid.objects(), notes }, () => matchText(forecast));
}

function seasonText(rows: Row[]): string {
  return [...Map.groupBy(rows, (row) => `${row.league} on ${row.date}`)].map((
    [title, own],
  ) =>
    `${title}\n` + textTable(own.map((row) => ({
      club: row.club,
      played: row.played,
      points: row.points,
      expected: Math.round(row.expected_points),
      "80% interval": `${row.points_low} to ${row.points_high}`,
      title: percentCell(row.title),
      "top four": percentCell(row.top_four),
      relegation: percentCell(row.relegation),
    })))
  ).join("\n\n");
}

async function season(flags: SourceFlags): Promise<void> {
  const { forecaster } = await openForecaster(flags);
  const rows = forecaster.season(only(seasonOptions, flags)).objects() as Row[];
  if (rows.every((row) => row.points_high === row.points)) {
    warn("No match is left to play. Give --date for the odds as they stood on an earlier day.");
  }
  print(flags, rows, () => seasonText(rows));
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
    match: 'forecast match Liverpool "Man City" --date 2018-01-14 --history 1617/E0.csv',
    season: "forecast season --results E0.csv --date 2018-01-01",
    player: 'forecast player "Harry Kane" --matches 3',
  };
  command.addHelpText(
    "after",
    `\nExample:\n${Object.values(examples).map((line) => `  dugout ${line}`).join("\n")}`,
  );
  sourceOptions(common(command.command("match <home> <away>"), examples.match), matchOptions)
    .description("win, draw, loss and scores for two clubs, or elevens with commas between names")
    .action(match);
  sourceOptions(common(command.command("season"), examples.season), seasonOptions)
    .description("title, top-four and relegation odds, from simulated seasons")
    .action(season);
  const forPlayer = seasonFlags(common(command.command("player <name>"), examples.player));
  addFlags(forPlayer, playerForecastOptions)
    .description("a player's next appearances, with intervals")
    .action(player);
}
