/** The subcommands whose result is one table. */
import type { ColumnTable } from "arquero";
import type { Command } from "commander";
import { restEffect } from "../../basketball/effect.ts";
import { type HardSpotOptions, hardSpots } from "../../basketball/hard_spots.ts";
import type { Selection, TeamSelection } from "../../basketball/selection.ts";
import { points, type SplitOptions } from "../../basketball/splits.ts";
import { teamGames } from "../../basketball/team_games.ts";
import { integerIn } from "../options.ts";
import { textTable, warn } from "../print.ts";
import { scheduleOptions, selectionOptions, teamOption } from "./options.ts";
import { byOption } from "./rest.ts";
import { addSubcommand, type Outcome } from "./subcommand.ts";

const ROWS_SHOWN = 100;
const USUAL_SPOTS = 20;

function outcomeOf(table: ColumnTable, key = ""): Outcome {
  const rows = table.objects();
  const more = rows.length > ROWS_SHOWN &&
    `These are the first ${ROWS_SHOWN} of ${rows.length} rows. For all, add --out FILE or --json.`;
  const readable = (): string =>
    [textTable(rows.slice(0, ROWS_SHOWN)), more, key].filter(Boolean).join("\n\n");
  return { json: { rows }, readable, table };
}

function defineEffect(parent: Command): void {
  selectionOptions(addSubcommand<Selection>(parent, {
    name: "effect",
    summary: "what rest is worth, with team strength and venue held fixed",
    example: "games.csv --from 2015-10-27",
    out: "the effects",
    run: (league, options) =>
      outcomeOf(
        restEffect(league, options),
        "Changes in the win rate and in the margin of points, with 95% intervals. All but\n" +
          "raw_win_rate hold strength, venue and the opponent's rest fixed. Blank: too few games.",
      ),
  }));
}

function definePoints(parent: Command): void {
  const command = addSubcommand<SplitOptions>(parent, {
    name: "points",
    summary: "the mean and standard deviation of points scored",
    example: "games.csv --season 2018-19",
    out: "the table",
    run: (league, options) => outcomeOf(points(league, options)),
  });
  byOption(teamOption(selectionOptions(command)), "team,venue");
}

function defineGames(parent: Command): void {
  const command = addSubcommand<TeamSelection>(parent, {
    name: "games",
    summary: "one row per team and game, with its rest",
    example: "games.csv --out team_games.csv",
    out: "every row",
    run: (league, options) => outcomeOf(teamGames(league, options)),
  });
  teamOption(selectionOptions(command, "all"));
}

function defineSchedule(parent: Command): void {
  const command = addSubcommand<HardSpotOptions & { out?: string }>(parent, {
    name: "schedule",
    summary: "a coming schedule's hardest spots",
    example: "last_season.csv schedule.csv --team Celtics",
    out: "every coming team-game, or those of --top,",
    run(league, options): Outcome {
      const table = hardSpots(league, options);
      if (table.numRows() === 0) {
        warn("No games lie ahead. --from DATE looks ahead from a past day.");
      }
      const key =
        "Back-to-backs against a rested opponent come first, from the lowest chance up.\n" +
        "rest_cost is the chance of winning that is lost, against both sides being rested.";
      return { ...outcomeOf(table.slice(0, options.top ?? USUAL_SPOTS), key), table };
    },
  });
  scheduleOptions(command)
    .option("--top <rows>", `how many to list (default: ${USUAL_SPOTS})`, integerIn(1, Infinity));
}

/** `dugout basketball effect|points|games|schedule [FILE…]` */
export function defineTables(parent: Command): void {
  for (const define of [defineEffect, definePoints, defineGames, defineSchedule]) define(parent);
}
