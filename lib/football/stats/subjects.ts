import { DugoutError } from "../../io/errors.ts";
import { fold } from "../../io/bytes/text.ts";
import type { Events } from "../model/events.ts";
import { dateOf } from "../model/match.ts";
import { ROLES } from "../model/roster.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { labelledMatches } from "./match_labels.ts";

/** The player or team that a table or chart is about. */
export interface Subject {
  kind: "player" | "team";
  id: number;
}

const MOST_LISTED = 5;

/** The one player or team with this name, short form or id. */
export function subjectOf(data: SeasonData, query: string | number): Subject {
  const [player, team] = [data.playerNames.find(query), data.teamNames.find(query)];
  const isCalled = (...names: string[]) => names.some((name) => fold(name) === fold(String(query)));
  const fitsPlayer = player.found !== null || player.candidates.length > 0;
  const isTeam = team.found
    ? !fitsPlayer || isCalled(team.found.name, team.found.shortName)
    : !fitsPlayer && team.candidates.length > 0;
  if (isTeam) return { kind: "team", id: data.teamNames.get(query).id };
  if (team.found && !(player.found && isCalled(player.found.name))) {
    throw new DugoutError(
      `"${query}" fits both ${team.found.name} and a player. Give a full name.`,
    );
  }
  if (fitsPlayer) return { kind: "player", id: data.playerNames.get(query).id };
  const close = [...team.close, ...player.close].map(({ name }) => name);
  const hint = close.length > 0 ? ` Did you mean ${close.join(", ")}?` : "";
  throw new DugoutError(`No player or team "${query}".${hint}`);
}

/** A test of a match by its id, or by its label with or without its score. */
function nameTest(data: SeasonData, query: string | number): (match: SeasonMatch) => boolean {
  const { anyScore } = labelledMatches(data, String(query));
  return (match) => String(match.id) === String(query).trim() || anyScore.includes(match);
}

/** A test of a match by its id, date or label, or by the name of one of its teams. */
function matchTest(data: SeasonData, query: string | number): (match: SeasonMatch) => boolean {
  const isTeam = typeof query === "string" && data.teamNames.find(query).found;
  const [team, isNamed] = [isTeam && data.teamNames.get(query).id, nameTest(data, query)];
  return (match) =>
    isNamed(match) || dateOf(match) === String(query).trim() ||
    match.sheet.home.id === team || match.sheet.away.id === team;
}

function listOf(matches: readonly SeasonMatch[]): string {
  return matches.slice(-MOST_LISTED)
    .map((one) => `\n  ${dateOf(one)}  ${one.sheet.label} (${one.id})`).join("");
}

/** The rated match with this id, or this label with or without its score, if there is one. */
export function matchNamed(data: SeasonData, query: string | number): SeasonMatch | undefined {
  const named = data.rated.filter(nameTest(data, query));
  if (named.length <= 1) return named[0];
  throw new DugoutError(`"${query}" fits several rated matches. Give an id.${listOf(named)}`);
}

/** The rated matches that the subject played in; given `match`, just the one that it names. */
export function matchesOf(
  data: SeasonData,
  { kind, id }: Subject,
  match?: string | number,
): SeasonMatch[] {
  const played = data.rated.filter(({ appearances, sheet }) =>
    kind === "team"
      ? sheet.home.id === id || sheet.away.id === id
      : appearances.some(({ player }) => player === id)
  );
  if (match === undefined) return played;
  const fitting = played.filter(matchTest(data, match));
  if (fitting.length === 1) return fitting;
  const name = kind === "team" ? data.teamName(id) : data.player(id).name;
  const listed = listOf(fitting.length > 0 ? fitting : played);
  const found = fitting.length > 0 ? "several rated matches" : "no rated match";
  throw new DugoutError(
    `"${match}" fits ${found} of ${name}. Give a match's date, label or id.${listed}`,
  );
}

/** Calls `visit` with each of the subject's events in these matches. */
export function forEachEvent(
  data: SeasonData,
  { kind, id }: Subject,
  matches: readonly SeasonMatch[],
  visit: (events: Events, row: number) => void,
): void {
  for (const events of data.events(matches)) {
    for (let row = 0; row < events.length; row++) {
      if (events[kind][row] === id) visit(events, row);
    }
  }
}

/** The minutes of each who played for a team in these matches. */
export function minutesFor(team: number, matches: readonly SeasonMatch[]): Map<number, number> {
  const minutes = new Map<number, number>();
  for (const part of matches.flatMap(({ appearances }) => appearances)) {
    if (part.team !== team) continue;
    minutes.set(part.player, (minutes.get(part.player) ?? 0) + part.minutes);
  }
  return minutes;
}

/** The ids of those who played for a team in these matches, most minutes first. */
export function squadOf(team: number, matches: readonly SeasonMatch[]): number[] {
  return [...minutesFor(team, matches)].sort(([a, one], [b, other]) => other - one || a - b).map((
    [id],
  ) => id);
}

/** Players from goalkeepers to forwards, and otherwise in the order given. */
export function byRole(data: SeasonData, players: readonly number[]): number[] {
  const rank = (id: number) => [...ROLES, null].indexOf(data.player(id).role);
  return players.toSorted((a, b) => rank(a) - rank(b));
}
