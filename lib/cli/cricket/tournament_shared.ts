/** What the tournament command, its charts and the backtest share. */
import { type CricketData, workspaceSources } from "../../cricket/open.ts";
import { openOptions } from "../../cricket/options.ts";
import { tournamentOptions } from "../../cricket/tournament/options.ts";
import type { Tournament } from "../../cricket/tournament/tournament.ts";
import { DugoutError } from "../../io/errors.ts";
import { path, paths } from "../../options/fields.ts";
import { only } from "../../options/parse.ts";
import { warn } from "../print.ts";
import { openData } from "./shared.ts";

export const RESULTS_HELP =
  "Cricsheet matches, results lists and a fixture list (default: data/cricket, else the sample)";

/** What `openResults` takes. */
export const resultsFlags = openOptions.extend({
  results: paths.optional().describe("a results list, beside the sources"),
});

/** What `openTournament` takes. On the command line, the fixtures are a file. */
export const tournamentFlags = resultsFlags.extend({
  ...tournamentOptions.shape,
  fixtures: path.optional().describe("the fixture list, in place of any among the sources"),
});

/** The sources and any `--results`, which are an error if they cannot be read. */
export async function openResults(
  sources: string[],
  flags: object,
): Promise<CricketData> {
  const results = [only(resultsFlags, flags).results ?? []].flat();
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
  flags: object,
): Promise<{ tournament: Tournament; skipped: string[] }> {
  const { readFixtures, tournament } = await import("../../cricket/tournament/mod.ts");
  const { fixtures: file, dateOrder } = only(tournamentFlags, flags);
  const fixtures = file === undefined ? undefined : await readFixtures(file, { dateOrder });
  const data = await openResults(sources, flags);
  const options = only(tournamentOptions, { ...flags, fixtures });
  return { tournament: tournament(data, options), skipped: data.problems };
}
