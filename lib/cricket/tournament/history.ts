/** Every result in the data, each once. */
import { parseDate } from "../../io/tables/dates.ts";
import { DugoutError, messageOf, UsageError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import type { Match } from "../match.ts";
import type { CricketData } from "../open.ts";
import { GENDERS, type HistoryOptions, historyOptions, TOURNAMENT_FORMATS } from "./options.ts";
import { pairKey, placesOf, type Result } from "./result.ts";
import { readResults } from "./results_list.ts";
import { ratesOfMatch } from "./run_rate.ts";
import { Teams } from "./teams.ts";

interface History {
  /** By date. */
  results: Result[];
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
  const { format: asked } = parseOptions(historyOptions, { format: options.format ?? data.format });
  const names = new Teams();
  const sources = [
    data.matches.flatMap((match) => resultsOfMatch(match, names)),
    ...(data.sheets ?? []).filter(({ kind }) => kind === "results")
      .map((sheet) => readResults(sheet, names)),
  ];
  const all = sources.flat();
  const formats = TOURNAMENT_FORMATS.filter((own) => all.some(({ format }) => format === own));
  const format = asked ?? formats[0];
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
  return { results, credit: creditOf(data.synthetic, results), notes };
}
