/** Every result in the data, each once. */
import { type DateOrder, parseDate } from "../../io/tables/dates.ts";
import { DugoutError, messageOf, UsageError } from "../../io/errors.ts";
import type { Match } from "../match.ts";
import type { CricketData } from "../open.ts";
import {
  type Gender,
  GENDERS,
  pairKey,
  placesOf,
  type Result,
  TOURNAMENT_FORMATS,
  type TournamentFormat,
} from "./result.ts";
import { readResults } from "./results_list.ts";
import { ratesOfMatch } from "./run_rate.ts";
import { Teams } from "./teams.ts";

/** Which matches the win model learns from. */
export interface HistoryOptions {
  /** Needed only if the data has several limited-overs formats, ODIs not among them. */
  format?: TournamentFormat;
  /** Men's and women's sides share names. Where the data has both, the default is `male`. */
  gender?: Gender;
  /** How to read a date such as 03/04/2018 among these options. */
  dateOrder?: DateOrder;
}

interface History {
  /** By date. */
  results: Result[];
  format: TournamentFormat;
  credit: string;
  notes: string[];
}

function resultsOfMatch(match: Match, names: Teams): Result[] {
  const { id, date, dates, format, gender, outcome: { result, winner, eliminator } } = match;
  if (result === "unknown" || result === "draw") return [];
  const [a, b] = match.teams.map((team) => names.add(team));
  const through = winner ?? eliminator;
  return [{
    ...{ id, date, ended: dates.at(-1) ?? date, format, gender, outcome: result, match },
    teams: match.innings[0]?.team === match.teams[1] ? [b, a] : [a, b],
    winner: through && names.add(through),
    rates: ratesOfMatch(match),
    places: placesOf(match.venue, match.city),
  }];
}

/** Adds a source's results, but for those that have the id, or the day and sides, of a known one. */
function merge(known: Result[], more: Result[]): Result[] {
  const keysOf = ({ id, date, teams, format }: Result): string[] =>
    [id ?? date, date].map((part) => [part, format, pairKey(teams)].join());
  const index = Map.groupBy(
    known.flatMap((result) => keysOf(result).map((key) => ({ key, result }))),
    ({ key }) => key,
  );
  const taken = new Set<Result>();
  const fresh = more.filter((result) => {
    const twin = keysOf(result).flatMap((key) => index.get(key) ?? [])
      .find((other) => !taken.has(other.result))?.result;
    if (!twin) return true;
    taken.add(twin);
    twin.places = [...new Set([...twin.places, ...result.places])];
    return false;
  });
  return [...known, ...fresh];
}

/** Refuses what is not one of `choices`; callers in a notebook are not type-checked. */
export function checkChoice(
  name: string,
  value: string | undefined,
  choices: readonly string[],
): void {
  if (value === undefined || choices.includes(value)) return;
  throw new UsageError(`${name}: expected one of ${choices.join(", ")}, got "${value}".`);
}

/** A date that a caller gave as an option, as YYYY-MM-DD. */
export function dateOption(
  name: string,
  text: string | undefined,
  { dateOrder }: HistoryOptions,
): string | undefined {
  try {
    return text === undefined ? undefined : parseDate(String(text), dateOrder);
  } catch (error) {
    throw new UsageError(`${name}: ${messageOf(error)}`);
  }
}

function creditOf(synthetic: boolean, results: Result[]): string {
  if (synthetic) return "Synthetic sample data";
  const sources = new Set(results.map(({ match }) => match ? "Cricsheet" : "results list"));
  return `Data: ${[...sources].sort().join(" and ")}`;
}

/** The results of one format and gender, from ball-by-ball matches and then from results lists. */
export function historyOf(data: CricketData, options: HistoryOptions): History {
  const asked = options.format ?? data.format;
  checkChoice("format", asked, TOURNAMENT_FORMATS);
  checkChoice("gender", options.gender, GENDERS);
  const names = new Teams();
  const sources = [
    data.matches.flatMap((match) => resultsOfMatch(match, names)),
    ...(data.sheets ?? []).filter(({ kind }) => kind === "results")
      .map((sheet) => readResults(sheet, names)),
  ];
  const all = sources.flat();
  const formats = TOURNAMENT_FORMATS.filter((own) => all.some(({ format }) => format === own));
  const format = (asked ?? formats[0]) as TournamentFormat;
  const genders = GENDERS.filter((own) => all.some((r) => r.format === format && r.gender === own));
  const gender = options.gender ?? genders[0];
  const results = sources
    .map((own) => own.filter((r) => r.format === format && (r.gender ?? gender) === gender))
    .reduce(merge)
    .sort((a, b) => a.date.localeCompare(b.date));
  if (results.length === 0) {
    const wanted = [options.gender, asked ?? "limited-overs"].filter(Boolean).join(" ");
    throw new DugoutError(
      `No ${wanted} results in the data. Give Cricsheet matches or a results list.`,
    );
  }
  const notes = [
    ...!asked && formats.length > 1 ? [`Only ${format} matches count; see --format.`] : [],
    ...!options.gender && genders.length > 1 ? ["Only men's matches count; see --gender."] : [],
  ];
  return { results, format, credit: creditOf(data.synthetic, results), notes };
}
