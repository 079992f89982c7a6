import { not } from "arquero";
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
import { warn } from "../print.ts";
import { factors } from "./factors.ts";
import { addForecasts } from "./forecasts.ts";
import { rest } from "./rest.ts";
import { addSubcommand, listed, type Outcome } from "./subcommand.ts";

const SPOTS_SHOWN = 20;
/** About a month of the NBA, by when ratings have begun to tell teams apart. */
const FEW_GAMES = 200;

function schedule(league: League, options: schemas.HardSpotOptions): Outcome {
  const table = hardSpots(league, options);
  const none = "No games lie ahead. --from DATE looks ahead from a past day.";
  const key = "Back-to-backs against a rested opponent come first, from the lowest chance up.\n" +
    "rest_cost is the chance of winning that is lost, against both sides being rested.\n" +
    "travel_cost is what both sides' trips would take besides, with its 95% interval, as earlier\n" +
    "games tell. time_zones count upwards to the east. Places are known for the NBA alone.";
  const shown = table.slice(0, options.top ?? SPOTS_SHOWN);
  const narrow = shown.select(not("opponent_travel_km", "opponent_time_zones"));
  return { ...listed(narrow, key, none), json: { rows: shown.objects() }, table };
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

/** `dugout basketball COMMAND [FILE…]` */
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
        "raw_win_rate hold strength, venue and the opponent's rest fixed. Blank: too few games.\n" +
        "Travel is since the last game, beyond any back-to-back. Only the NBA's places are known.",
    );
  addSubcommand(command, schemas.selectionOptions, effect, {
    example: "effect games.csv --from 2015-10-27",
    summary: "what rest and travel are worth, with team strength and venue held fixed",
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
  addSubcommand(command, schemas.restSplitsOptions, factors, {
    example: "factors team_logs.csv --by rest",
    summary: "pace, net rating and the four factors, and what a back-to-back does to them",
  });
  addForecasts(command);
  addSubcommand(command, backtestPeriod, tested, {
    example: "backtest games.csv --from 2015-10-27 --to 2022-06-16",
    summary: "test the win model, walking forward",
    out: "each game's forecasts",
  });
}
