import type { Command } from "commander";
import { z } from "zod";
import { knownLeague, LEAGUE_CODES } from "../../football/forecast/known_leagues.ts";
import { UsageError } from "../../io/errors.ts";
import { integer } from "../../options/fields.ts";
import { addFlags } from "../flags.ts";
import { warn } from "../print.ts";
import {
  fetchFiles,
  printSaved,
  type RemoteFile,
  setFolder,
  type SetOptions,
  setOptions,
  shellPath,
} from "./shared.ts";

const BASE_URL = "https://www.football-data.co.uk";
const CREDIT = "Results and odds from football-data.co.uk, which states no licence.";
/** Countries whose seasons are all in one file. */
const COUNTRY_CODES = "ARG AUT BRA CHN DNK FIN IRL JPN MEX NOR POL ROU RUS SWE SWZ USA".split(" ");
const FIRST_SEASON = 1993;
/** Counted from 0: by August a season's files are there. */
const FIRST_MONTH = 7;

const resultsOptions = z.object({
  seasons: integer(1, 50).default(3).describe("how many seasons"),
  season: integer(FIRST_SEASON, 2092).optional()
    .describe("the year in which the last of them began (default: the current one's)"),
});

function currentSeason(): number {
  const today = new Date();
  return today.getUTCFullYear() - Number(today.getUTCMonth() < FIRST_MONTH);
}

function seasonFiles(codes: readonly string[], year: number): RemoteFile[] {
  const season = [year, year + 1].map((own) => String(own).slice(2)).join("");
  return codes.map((code) => ({
    address: `mmz4281/${season}/${code}.csv`,
    name: `${season}/${code}.csv`,
  }));
}

async function run(
  typed: string[],
  options: SetOptions & z.output<typeof resultsOptions>,
): Promise<void> {
  const codes = new Set(typed.map((name) => knownLeague(name)?.code ?? name.toUpperCase()));
  if (codes.size === 0) codes.add("E0").add("E1");
  const all = [...LEAGUE_CODES, ...COUNTRY_CODES];
  const unknown = [...codes].filter((code) => !all.includes(code));
  if (unknown.length > 0) {
    throw new UsageError(`No league ${unknown.join(", ")}. The codes are ${all.join(", ")}.`);
  }
  warn(CREDIT);
  const [divisions, countries] = [LEAGUE_CODES, COUNTRY_CODES]
    .map((own) => own.filter((code) => codes.has(code)));
  const { seasons, season: last = currentSeason() } = options;
  const years = Array.from({ length: seasons }, (_, i) => last - i).filter((y) =>
    y >= FIRST_SEASON
  );
  const isCurrent = last >= currentSeason();
  const lists = [
    divisions.length > 0 && "fixtures.csv",
    countries.length > 0 && "new_league_fixtures.csv",
  ]
    .flatMap((name) => name && isCurrent ? { address: name, name } : []);
  // These change every week, so they are fetched again even if they are there.
  const changing = [
    ...isCurrent ? seasonFiles(divisions, years.shift()!) : [],
    ...countries.map((code) => ({ address: `new/${code}.csv`, name: `${code}.csv` })),
    ...lists,
  ];
  const folder = setFolder("results", options);
  const files = [
    ...await fetchFiles(years.flatMap((year) => seasonFiles(divisions, year)), folder, options),
    ...await fetchFiles(changing, folder, { ...options, force: true }),
  ];
  const next = `dugout ${isCurrent ? "forecast fixtures" : "backtest"} --results ${
    shellPath(folder)
  }`;
  printSaved(options, { folder, files, credit: CREDIT, next });
}

/** `dugout download results [LEAGUES…]` */
export function define(command: Command): void {
  command.description("football results, odds and coming fixtures, for forecasts")
    .argument("[leagues...]", "football-data.co.uk's codes: E0 and E1 (the default), SP1, BRA, …");
  setOptions(
    addFlags(command, resultsOptions),
    BASE_URL,
    "download results",
    "download results D1 D2 USA",
  )
    .action(run);
}
