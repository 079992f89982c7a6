/** The competitions and seasons that a store's matches belong to. */
import { fold } from "../../io/bytes/text.ts";
import { DugoutError } from "../../io/errors.ts";
import { DAY_MS } from "../../io/tables/dates.ts";
import type { Sheet } from "../model/match.ts";

interface Played {
  sheet: Sheet;
}

/** One season of one competition. */
export interface CompetitionSeason<Match extends Played = Played> {
  competitionId: number | null;
  seasonId: number | null;
  /** `Premier League`, or `Competition 7` where the data gives no name. */
  competition: string;
  /** `2017/18` or `2018`. */
  season: string;
  /** In kick-off order. */
  matches: Match[];
}

const YEAR = 366 * DAY_MS;

/** `2017/2018`, `2017-18` and `17/18` are all `2017/18`. */
function seasonLabel(text: string): string {
  const [, century = "20", from, to] = /^(\d\d)?(\d\d) ?[-–/_] ?(?:\d\d)?(\d\d)$/.exec(text) ?? [];
  return from && (+from + 1) % 100 === +to ? `${century}${from}/${to}` : text;
}

/** `2018`, `2017/18` or `2015–2018`. */
function years(matches: readonly Played[]): string {
  const [first, last] = [matches[0], matches.at(-1)!].map(({ sheet }) => new Date(sheet.kickoff));
  const [from, to] = [first.getUTCFullYear(), last.getUTCFullYear()];
  if (from === to) return String(from);
  return +last - +first < YEAR ? `${from}/${String(to).slice(2)}` : `${from}–${to}`;
}

/** Matches, which must be in kick-off order, by competition and season: the largest, or else the later, first. */
export function competitionSeasons<Match extends Played>(
  all: readonly Match[],
  unnamed?: string,
): CompetitionSeason<Match>[] {
  const groups = Map.groupBy(
    all,
    ({ sheet }) => [sheet.provider, sheet.competition, sheet.season].join(),
  );
  return [...groups.values()].map((matches) => {
    const { competition: id, competitionName, season, seasonName } = matches[0].sheet;
    return {
      competitionId: id,
      seasonId: season,
      competition: competitionName ?? unnamed ?? (id === null ? "Football" : `Competition ${id}`),
      season: seasonLabel(seasonName ?? years(matches)),
      matches,
    };
  }).reverse().sort((a, b) => b.matches.length - a.matches.length);
}

/** Whether all of a season lies between July and June of a label's years, as its first weeks do. */
function liesWithin({ matches }: CompetitionSeason, label: string): boolean {
  const year = Number(/^(\d{4})\/\d\d$/.exec(label)?.[1]);
  return year > 0 && matches[0].sheet.kickoff >= `${year}-07` &&
    matches.at(-1)!.sheet.kickoff < `${year + 1}-07`;
}

/** Those that pass the first of the tests that any passes. */
function firstFit<T>(all: readonly T[], tests: ((one: T) => boolean)[]): T[] {
  return tests.map((test) => all.filter(test)).find(({ length }) => length > 0) ?? [];
}

function refusal(what: string, there: readonly CompetitionSeason[]): DugoutError {
  const listed = there.map((one) =>
    `${one.competition} ${one.season} (ids ${one.competitionId ?? "–"}, ${one.seasonId ?? "–"})`
  );
  return new DugoutError(`No ${what}. The matches are of ${listed.join(", ") || "none yet"}.`);
}

/** The competition seasons that are asked for, by name or id. Throws if there are none. */
export function chooseSeasons<T extends CompetitionSeason>(
  all: readonly T[],
  { competition, season }: { competition?: string; season?: string },
): readonly T[] {
  const plain = (name: string) => fold(name).replace(/[\s_-]/g, "");
  const chosen = competition === undefined ? all : firstFit(all, [
    (one) => plain(one.competition) === plain(competition),
    (one) => String(one.competitionId) === competition.trim(),
  ]);
  if (competition !== undefined && chosen.length === 0) {
    throw refusal(`competition "${competition}"`, all);
  }
  if (season === undefined) return chosen;
  const label = seasonLabel(season.trim());
  const seasons = firstFit(chosen, [
    (one) => plain(one.season) === plain(label),
    (one) => String(one.seasonId) === label,
    (one) => liesWithin(one, label),
  ]);
  if (seasons.length === 0) throw refusal(`season "${season}"`, chosen);
  return seasons;
}
