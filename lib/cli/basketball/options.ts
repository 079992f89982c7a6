/** The options that the basketball commands and charts share. It stays light to import. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { STAGES } from "../../basketball/game.ts";
import type { ColumnMapping, League, OpenOptions } from "../../basketball/mod.ts";
import { dateOrderOption } from "../options.ts";
import { warn } from "../print.ts";

function columnMapping(text: string, earlier: ColumnMapping = {}): ColumnMapping {
  // A comma inside a column's name is not followed by another `field=`.
  const pairs = text.split(/,(?=\s*[\w-]+\s*=)/).map((pair) => {
    const parts = /^\s*([\w-]+)\s*=\s*(.*\S)\s*$/.exec(pair);
    if (!parts) throw new InvalidArgumentError("Expected FIELD=COLUMN, as in date=Day,home=Host.");
    return [parts[1].toLowerCase().replaceAll("-", "_"), parts[2]];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

/** Adds the options that say how to read the files. */
export function readingOptions(command: Command): Command {
  return command
    .option(
      "--columns <mapping>",
      "for another layout, FIELD=COLUMN,… for date, home, away, and any of home_points, " +
        "away_points, home_won, season, stage and neutral",
      columnMapping,
    )
    .addOption(dateOrderOption());
}

/** Adds the options that pick games. */
export function selectionOptions(command: Command, usualStage = "regular"): Command {
  return command
    .option("--season <season>", "one season, such as 2018-19 (default: all)")
    .addOption(
      new Option("--stage <stage>", "the part of the season")
        .choices([...STAGES, "all"]).default(usualStage),
    )
    .option("--from <date>", "the first date to count")
    .option("--to <date>", "the last date to count");
}

/** Adds the options that pick the games of a coming schedule. */
export function scheduleOptions(command: Command): Command {
  return teamOption(command)
    .option("--from <date>", "look ahead from this date (default: the unplayed games)")
    .option("--to <date>", "look no further than this date");
}

/** Adds `--team`. */
export function teamOption(command: Command): Command {
  return command.option("--team <name>", "one team, by name, nickname or NBA code");
}

/** The games in `files`, or the default ones. The user is told what was dropped or assumed. */
export async function openLeague(files: string[], options: OpenOptions): Promise<League> {
  const { open } = await import("../../basketball/open.ts");
  return await open(files, { ...options, onNotice: warn });
}
