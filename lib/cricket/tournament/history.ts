/** Every result in the data, each once. */
import { DugoutError } from "../../io/errors.ts";
import { parseOptions } from "../../options/parse.ts";
import { hasWinners } from "../feeds/sheets.ts";
import { battingOrder } from "../laws.ts";
import type { Match } from "../match.ts";
import { pairKey, sideNames } from "../names/sides.ts";
import type { CricketData } from "../open.ts";
import { GENDERS } from "../options.ts";
import { namedPlayers } from "./elevens.ts";
import { placeKeys } from "./grounds.ts";
import { type HistoryOptions, historyOptions, TOURNAMENT_FORMATS } from "./options.ts";
import type { Result } from "./result.ts";
import { readResults, readWinners } from "./results_list.ts";
import { ratesOfMatch } from "./run_rate.ts";

interface History {
  /** By date. */
  results: Result[];
  /** The one name of a side that is spelt so in any source. */
  side(spelling: string): string;
  credit: string;
  notes: string[];
}

function resultsOfMatch(match: Match): Result[] {
  const { id, date, dates, format, gender, outcome: { result, winner, eliminator } } = match;
  if (result === "unknown" || result === "draw") return [];
  const teams = battingOrder(match);
  return [{
    ...{ id, date, ended: dates.at(-1) ?? date, format, gender, outcome: result, match },
    teams,
    elevens: teams.map((team) => namedPlayers(match, team)),
    winner: winner ?? eliminator,
    rates: ratesOfMatch(match),
    ballsPerOver: match.ballsPerOver,
    places: placeKeys(match.venue, match.city),
  }];
}

/** Adds a source's results, but for those that have the id, or the day and sides, of a known one. */
function merge(known: Result[], more: Result[]): Result[] {
  const keys = ({ id, date, teams, format }: Result): string[] =>
    [id ?? date, date].map((part) => [part, format, pairKey(teams)].join());
  const index = Map.groupBy(
    known.flatMap((result) => keys(result).map((key) => ({ key, result }))),
    ({ key }) => key,
  );
  const taken = new Set<Result>();
  const fresh = more.filter((result) => {
    const twin = keys(result).flatMap((key) => index.get(key) ?? [])
      .find((other) => !taken.has(other.result))?.result;
    if (!twin) return true;
    taken.add(twin);
    twin.places = [...new Set([...twin.places, ...result.places])];
    return false;
  });
  return [...known, ...fresh];
}

function credit(synthetic: boolean, results: Result[]): string {
  if (synthetic) return "Synthetic sample data";
  const sources = new Set(results.map(({ match }) => match ? "Cricsheet" : "results list"));
  return `Data: ${[...sources].sort().join(" and ")}`;
}

/**
 * The results of one format and gender, from ball-by-ball matches and then from results lists.
 * `listed` are matches of another source, whose sides get their names with the rest.
 */
export function resultHistory(
  data: CricketData,
  options: HistoryOptions,
  listed: { date: string; teams: string[] }[] = [],
): History {
  const { format: asked } = parseOptions(historyOptions, { format: options.format ?? data.format });
  const { sheets = [] } = data;
  const notes: string[] = [];
  const sources = [
    data.matches.flatMap(resultsOfMatch),
    ...sheets.filter(({ kind }) => kind === "results").map(readResults),
  ];
  const assumed = asked ?? sources.flat().at(-1)?.format ?? "odi";
  for (const sheet of sheets.filter(hasWinners)) {
    const own = readWinners(sheet);
    sources.push(own.map((result) => ({ ...result, format: result.format ?? assumed })));
    if (asked || own.every(({ format }) => format)) continue;
    notes.push(
      `${sheet.table.source} names no format, and is taken to be ${assumed}; see --format.`,
    );
  }
  const all = sources.flat();
  const formats = TOURNAMENT_FORMATS.filter((own) => all.some(({ format }) => format === own));
  const format = asked ?? formats[0];
  const genders = GENDERS.filter((own) => all.some((r) => r.format === format && r.gender === own));
  const gender = options.gender ?? genders[0];
  const chosen = sources
    .map((own) => own.filter((r) => r.format === format && (r.gender ?? gender) === gender));
  const side = sideNames([...chosen, listed], {
    aliases: { ...data.aliases, ...options.aliases } as Record<string, string>,
    onNotice: (message) => notes.push(message),
  });
  const rename = ({ teams: [a, b], winner, ...result }: Result): Result => ({
    ...result,
    teams: [side(a), side(b)],
    winner: winner && side(winner),
  });
  const results = chosen.map((own) => own.map(rename)).reduce(merge)
    .sort((a, b) => a.date.localeCompare(b.date));
  if (results.length === 0) {
    const wanted = [options.gender, asked ?? "limited-overs"].filter(Boolean).join(" ");
    throw new DugoutError(
      `No ${wanted} results in the data. Give Cricsheet matches or a results list.`,
    );
  }
  if (!asked && formats.length > 1) notes.push(`Only ${format} matches count; see --format.`);
  if (!options.gender && genders.length > 1) notes.push("Only men's matches count; see --gender.");
  return { results, side, credit: credit(data.synthetic, results), notes };
}
