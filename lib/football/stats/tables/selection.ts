/** The matches, teams and players that a table's filters choose. */
import { DugoutError, UsageError } from "../../../io/errors.ts";
import { dayNumber } from "../../../io/tables/dates.ts";
import { counted } from "../../../io/words.ts";
import { dateOf } from "../../model/match.ts";
import { ageOn } from "../../ratings/age_curve.ts";
import type { SeasonData, SeasonMatch } from "../../season_data.ts";
import { chooseSeasons } from "../competitions.ts";
import { matchNamed } from "../subjects.ts";
import type { Filters } from "./options.ts";

const OF_PLAYERS = ["player", "role", "minAge", "maxAge"] as const;

/** Whether a team is wanted. */
export function teamTest(data: SeasonData, { team }: Filters): (id: number) => boolean {
  const ids = team?.map((name) => data.teamNames.get(name).id);
  return (id) => !ids || ids.includes(id);
}

/** The matches that count, in kick-off order. Those of other teams and players are not even read. */
export function chosenMatches(
  data: SeasonData,
  filters: Filters,
  among: readonly SeasonMatch[] = data.rated,
): SeasonMatch[] {
  const { from, to } = filters;
  const named = filters.matches?.map((query) => {
    const match = matchNamed(data, query);
    if (match) return match;
    throw new DugoutError(`No rated match "${query}". Give an id, or a label as "Home - Away".`);
  });
  const within = new Set(chooseSeasons(data.competitions, filters).flatMap((one) => one.matches));
  const isTeam = teamTest(data, filters);
  const players = filters.player?.map((name) => data.playerNames.get(name).id);
  return among.filter((match) =>
    within.has(match) && (!named || named.includes(match)) && dateOf(match) >= (from ?? "") &&
    (!to || dateOf(match) <= to) &&
    (isTeam(match.sheet.home.id) || isTeam(match.sheet.away.id)) &&
    (!players ||
      [...match.appearances, ...match.scorers.goals].some(({ player }) => players.includes(player)))
  );
}

/** A filter that cannot act on a table is refused, since ignoring it would mislead. */
export function refusePlayerFilters(table: string, filters: Filters): void {
  const given = OF_PLAYERS.filter((key) => filters[key] !== undefined);
  if (given.length === 0) return;
  throw new UsageError(`A row of ${table} is a team's, so it cannot be chosen by ${given[0]}.`);
}

/** A player's age on the day of a match. With no birth date, that which the data had when saved. */
export function ageAt(data: SeasonData, player: number, { kickoff }: SeasonMatch): number | null {
  const person = data.player(player);
  return ageOn(person, dayNumber(kickoff)) ?? person.ageWhenSaved ?? null;
}

/** A player in a side, as far as the filters ask about him. */
export interface Candidate {
  player: number;
  team: number;
  minutes: number;
  age: number | null;
}

/** Says whom a filter leaves out only because a fact is unknown, and stops if that is everyone. */
function reportUnknown(
  data: SeasonData,
  all: Candidate[],
  unknown: Candidate[],
  fact: string,
): void {
  if (unknown.length === 0) return;
  if (unknown.length === all.length) {
    throw new DugoutError(
      `The data gives none of these players a ${fact}, so they cannot be chosen by it. ` +
        "Leave the filter out, or add a roster or another provider's data that has it.",
    );
  }
  const count = new Set(unknown.map(({ player }) => player)).size;
  data.naming.onNotice?.(`Left out for want of a ${fact}: ${counted(count, "player")}.`);
}

/** Those of the rows that the filters keep. */
export function chosenPlayers<Row extends Candidate>(
  data: SeasonData,
  rows: readonly Row[],
  filters: Filters,
): Row[] {
  const { role, minMinutes = 0, minAge, maxAge } = filters;
  const isTeam = teamTest(data, filters);
  const players = filters.player?.map((name) => data.playerNames.get(name).id);
  let kept = rows.filter(({ player, team, minutes }) =>
    isTeam(team) && minutes >= minMinutes && (!players || players.includes(player))
  );
  if (role) {
    const own = ({ player }: Row) => data.player(player).role;
    reportUnknown(data, kept, kept.filter((row) => own(row) === null), "role");
    kept = kept.filter((row) => role.includes(own(row)!));
  }
  if (minAge === undefined && maxAge === undefined) return kept;
  reportUnknown(data, kept, kept.filter(({ age }) => age === null), "birth date");
  if (kept.some(({ age, player }) => age !== null && data.player(player).birthDate === null)) {
    data.naming.onNotice?.(
      "With no birth dates, ages are as of the day the data was saved, which may be years later.",
    );
  }
  return kept.filter(({ age }) =>
    age !== null && age >= (minAge ?? 0) && age < (maxAge ?? Infinity) + 1
  );
}

/** Whether the filters keep what a player did. His minutes are those of all the matches that count. */
export function actorTest(
  data: SeasonData,
  matches: readonly SeasonMatch[],
  filters: Filters,
): (match: SeasonMatch, team: number, player: number) => boolean {
  if (!filters.minMinutes && OF_PLAYERS.every((key) => filters[key] === undefined)) {
    const isTeam = teamTest(data, filters);
    return (_, team) => isTeam(team);
  }
  const totals = new Map<number, number>();
  for (const { player, minutes } of matches.flatMap(({ appearances }) => appearances)) {
    totals.set(player, (totals.get(player) ?? 0) + minutes);
  }
  const parts = matches.flatMap((match) =>
    match.appearances.map(({ player, team }) => (
      { match, player, team, minutes: totals.get(player)!, age: ageAt(data, player, match) }
    ))
  );
  const kept = Map.groupBy(chosenPlayers(data, parts, filters), ({ match }) => match);
  return (match, _, player) => !!kept.get(match)?.some((part) => part.player === player);
}
