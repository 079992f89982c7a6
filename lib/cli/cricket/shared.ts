/** What the cricket commands and charts share: their sources, and the choice of a career. */
import { type Command, Option } from "commander";
import type { Career, CareerOptions } from "../../cricket/careers/career.ts";
import type { RunForecastOptions } from "../../cricket/forecast/runs.ts";
import { FORMATS } from "../../cricket/match.ts";
import { type CricketData, open } from "../../cricket/open.ts";
import { openOptions } from "../../cricket/options.ts";
import { progress } from "../../io/progress.ts";
import { only } from "../../options/parse.ts";
import { type CommonOptions, dateOrderOption, integerIn, numberIn, repeated } from "../options.ts";
import { warn } from "../print.ts";

export const SOURCES_HELP =
  "Cricsheet or Statsguru files, folders or zips (default: data/cricket, else the sample)";

export interface CareerFlags extends CommonOptions, CareerOptions {
  player?: string;
}

export interface ForecastFlags extends CareerFlags, Omit<RunForecastOptions, "dates"> {
  date?: string[];
}

/** `--format`. It is read in any case, as people write ODI and Test. */
export function formatOption(): Option {
  const option = new Option("--format <format>", "the format of the matches").choices(FORMATS);
  const check = option.parseArg!;
  return option.argParser((text, previous) =>
    check(text.toLowerCase().replace("t20i", "t20"), previous)
  );
}

/** Adds the options that say which matches count. */
export function matchOptions(command: Command): Command {
  return command
    .addOption(formatOption())
    .addOption(
      new Option("--team-type <type>", "only these matches").choices(["international", "club"]),
    )
    .option("--from <date>", "leave out matches that start earlier")
    .option("--to <date>", "leave out matches that start later")
    .addOption(dateOrderOption());
}

/** Adds the options of `CareerFlags`. */
export function careerOptions(command: Command): Command {
  return matchOptions(command.option("--player <name-or-id>", "not needed for one player's list"));
}

/** `--period` */
export function periodOption(): Option {
  return new Option("--period <days>", "the length of the season (default: 730)")
    .argParser(integerIn(2, 36_500));
}

/** Adds the options that `ForecastFlags` has beyond `CareerFlags`. */
export function forecastOptions(command: Command): Command {
  return command
    .option(
      "--date <date>",
      "a day to forecast; may be repeated (default: 7, 30 and 365 days after the last innings)",
      repeated,
    )
    .addOption(periodOption())
    .option("--holdout <share>", "the share held out (default: 0.2)", numberIn(0.01, 0.9));
}

/** Opens cricket data, with progress and warnings on standard error. */
export async function openData(
  sources: string[],
  flags: object,
): Promise<CricketData> {
  const status = progress();
  try {
    return await open(sources, {
      ...only(openOptions, flags),
      onProgress: (done, total) => status.update(`Read ${done} of ${total} files`),
      onNotice(message): void {
        status.clear();
        warn(message);
      },
    });
  } finally {
    status.clear();
  }
}

/** The career that the flags choose, and the files that could not be read. */
export async function openCareer(
  sources: string[],
  flags: CareerFlags,
): Promise<{ career: Career; skipped: string[] }> {
  const data = await openData(sources, flags);
  const { career } = await import("../../cricket/careers/career.ts");
  return { career: career(data, flags.player, flags), skipped: data.problems };
}
