import type { ColumnTable } from "arquero";
import type { Command } from "commander";
import {
  backtest,
  hardSpots,
  type League,
  points,
  restEffect,
  teamGames,
} from "../../basketball/mod.ts";
import * as schemas from "../../basketball/options.ts";
import { counted } from "../../io/words.ts";
import { backtestPeriod } from "../../options/period.ts";
import { backtestJson, backtestText } from "../backtest.ts";
import { textTable, warn } from "../print.ts";
import { rest } from "./rest.ts";
import { addSubcommand, type Outcome } from "./subcommand.ts";

const NO_GAMES = "No game fits. --stage all counts every part of the season.";
const ROWS_SHOWN = 100;
const SPOTS_SHOWN = 20;
/** About a month of the NBA, by when ratings have begun to tell teams apart. */
const FEW_GAMES = 200;

function listed(table: ColumnTable, key = "", none = NO_GAMES): Outcome {
  const rows = table.objects();
  if (rows.length === 0) warn(none);
  const more = rows.length > ROWS_SHOWN &&
    `These are the first ${ROWS_SHOWN} of ${rows.length} rows. For all, add --out FILE or --json.`;
  const text = [textTable(rows.slice(0, ROWS_SHOWN)), more, key].filter(Boolean).join("\n\n");
  return { json: { rows }, text, table };
}

function schedule(league: League, options: schemas.HardSpotOptions): Outcome {
  const table = hardSpots(league, options);
  const none = "No games lie ahead. --from DATE looks ahead from a past day.";
  const key = "Back-to-backs against a rested opponent come first, from the lowest chance up.\n" +
    "rest_cost is the chance of winning that is lost, against both sides being rested.";
  return { ...listed(table.slice(0, options.top ?? SPOTS_SHOWN), key, none), table };
}

function tested(league: League, period: schemas.Period): Outcome {
  const test = backtest(league, period);
  if (test.earlier_games < FEW_GAMES) {
    warn(
      `Games before ${test.from} to learn from: ${test.earlier_games}. Earlier seasons would help.`,
    );
  }
  const text = backtestText(counted(test.games, "game"), test);
  return { json: backtestJson(test), text, table: test.forecasts };
}

/** `dugout basketball rest|effect|points|games|schedule|backtest [FILE…]` */
export function define(command: Command): void {
  command.addHelpText("after", "\nExample:\n  dugout basketball rest games.csv --season 2018-19");
  addSubcommand(command, schemas.splitOptions, rest, {
    example: "rest games.csv teams.csv --season 2018-19 --by team",
    summary: "win rates on a back-to-back and when rested",
    out: "the split of --by, or that by team,",
  });
  const effect = (league: League, options: schemas.Selection): Outcome =>
    listed(
      restEffect(league, options),
      "Changes in the win rate and in the margin of points, with 95% intervals. All but\n" +
        "raw_win_rate hold strength, venue and the opponent's rest fixed. Blank: too few games.",
    );
  addSubcommand(command, schemas.selectionOptions, effect, {
    example: "effect games.csv --from 2015-10-27",
    summary: "what rest is worth, with team strength and venue held fixed",
  });
  addSubcommand(command, schemas.pointsOptions, (...args) => listed(points(...args)), {
    example: "points games.csv --season 2018-19",
    summary: "the mean and standard deviation of points scored",
  });
  addSubcommand(command, schemas.teamGamesOptions, (...args) => listed(teamGames(...args)), {
    example: "games games.csv --out team_games.csv",
    summary: "one row per team and game, with its rest",
  });
  addSubcommand(command, schemas.hardSpotOptions, schedule, {
    example: "schedule last_season.csv schedule.csv --team Celtics",
    summary: `a coming schedule's ${SPOTS_SHOWN} hardest spots`,
    out: "every coming team-game, or those of --top,",
  });
  addSubcommand(command, backtestPeriod, tested, {
    example: "backtest games.csv --from 2015-10-27 --to 2022-06-16",
    summary: "test the win model, walking forward",
    out: "each game's forecasts",
  });
}
