/** What the tournament command, its charts and the backtest share. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { type CricketData, workspaceSources } from "../../cricket/open.ts";
import type { HistoryOptions } from "../../cricket/tournament/history.ts";
import type { TournamentOptions } from "../../cricket/tournament/options.ts";
import { GENDERS } from "../../cricket/tournament/result.ts";
import { type Tiebreak, TIEBREAKS } from "../../cricket/tournament/standings.ts";
import type { Tournament } from "../../cricket/tournament/tournament.ts";
import { DugoutError } from "../../io/errors.ts";
import { type CommonOptions, dateOrderOption, integerIn, numberIn, repeated } from "../options.ts";
import { warn } from "../print.ts";
import { formatOption, openData } from "./shared.ts";

export const RESULTS_HELP =
  "Cricsheet matches, results lists and a fixture list (default: data/cricket, else the sample)";

export interface HistoryFlags extends CommonOptions, HistoryOptions {
  results?: string[];
}

export interface TournamentFlags extends HistoryFlags, Omit<TournamentOptions, "fixtures"> {
  fixtures?: string;
  newTeam?: string[];
}

function tiebreaks(text: string): Tiebreak[] {
  const asked = text.toLowerCase().split(",").map((name) =>
    TIEBREAKS.find((t) => t === name.trim())
  );
  if (asked.every((name) => name !== undefined)) return asked;
  throw new InvalidArgumentError(`Expected some of ${TIEBREAKS.join(",")}.`);
}

/** Adds the options of `HistoryFlags`. */
export function historyOptions(command: Command): Command {
  return command
    .option("--results <file>", "a results list, beside the sources; may be repeated", repeated)
    .addOption(formatOption())
    .addOption(new Option("--gender <gender>", "whose matches count").choices(GENDERS))
    .addOption(dateOrderOption());
}

/** Adds the options of `TournamentFlags`. */
export function tournamentOptions(command: Command): Command {
  return historyOptions(command)
    .option("--fixtures <file>", "the fixture list, in place of any among the sources")
    .option("--as-of <date>", "use results up to and including this day (default: all)")
    .option("--simulations <count>", "how many to run (default: 10000)", integerIn(1, Infinity))
    .option("--seed <number>", "the random seed (default: 1)", integerIn(0, Infinity))
    .option(
      "--qualifiers <count>",
      "2, 4 or 8 (default: as the list's rounds say)",
      integerIn(2, 8),
    )
    .option(
      "--win-points <points>",
      "a tie or no result gives half (default: 2)",
      integerIn(1, 100),
    )
    .option("--tiebreaks <list>", `in order (default: ${TIEBREAKS.join(",")})`, tiebreaks)
    .option("--washout <chance>", "of a group match (default: the recent share)", numberIn(0, 1))
    .option("--host <team>", "the side at home (default: inferred for each ground)")
    .option("--new-team <team>", "a side that has never played; may be repeated", repeated);
}

/** The sources and any `--results`, which are an error if they cannot be read. */
export async function openResults(sources: string[], flags: HistoryFlags): Promise<CricketData> {
  const { results = [] } = flags;
  const usual = sources.length === 0 && results.length > 0 ? workspaceSources() : [];
  if (usual.length > 0) warn("Reading data/cricket.");
  const data = await openData([...sources, ...usual, ...results], flags);
  const problem = data.problems.find((own) => results.some((path) => own.startsWith(path)));
  if (problem) throw new DugoutError(`--results: ${problem}`);
  return data;
}

/** The tournament that the flags describe, with its notes on standard error. */
export async function openTournament(
  sources: string[],
  flags: TournamentFlags,
): Promise<{ tournament: Tournament; skipped: string[] }> {
  const { readFixtures, tournament } = await import("../../cricket/tournament/mod.ts");
  const fixtures = flags.fixtures === undefined
    ? undefined
    : await readFixtures(flags.fixtures, flags);
  const data = await openResults(sources, flags);
  const own = tournament(data, { ...flags, fixtures, newTeams: flags.newTeam });
  own.notes.forEach((note) => warn(note));
  return { tournament: own, skipped: data.problems };
}
