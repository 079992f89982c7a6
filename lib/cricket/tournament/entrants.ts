/** Which sides of the results a fixture list means. */
import { DugoutError } from "../../io/errors.ts";
import { pairNames } from "../../names/across_sources.ts";
import { sideIndex, SIDES } from "../names/sides.ts";
import type { Result } from "./result.ts";

/** One match on the right day against the right side may be chance, or a warm-up. */
const LEAST_MATCHES = 2;

/** The side that a cell of the list means, or an error that begins with `place`. */
export type SideFinder = (spelling: string, place: string) => string;

/** Finds sides among `known` by their one name. A part of a name is never taken for it. */
export function sideFinder(known: Set<string>, side: (spelling: string) => string): SideFinder {
  return (spelling, place) => {
    if (known.has(side(spelling))) return side(spelling);
    const { found, candidates, close } = sideIndex(known).find(spelling);
    const near = (found ? [found] : [...candidates, ...close]).map(({ name }) => name);
    throw new DugoutError(
      `${place}: no team ${JSON.stringify(spelling)} in the results. ` +
        (near.length > 0 ? `Did you mean ${near.join(" or ")}? ` : "") +
        "Say what a name means with --alias, or name a side that has never played with " +
        "--new-team (aliases and newTeams; in a request, new_teams).",
    );
  };
}

/**
 * For a listed side that has not played since the list began, the unlisted one that played its
 * fixtures, on their days and against their opponents: it was renamed, or replaced.
 */
export function standIns(
  listed: { date: string; teams: string[] }[],
  results: Result[],
  onNotice: (message: string) => void,
): Map<string, string> {
  const [start] = listed.map(({ date }) => date).sort();
  const played = results.filter(({ date }) => date >= start);
  const [due, came] = [listed, played].map((rows) => new Set(rows.flatMap(({ teams }) => teams)));
  const programme = (rows: typeof listed, side: string): Set<string> =>
    new Set(
      rows.filter(({ teams }) => teams.includes(side))
        .map(({ date, teams }) => `${date} ${teams.find((team) => team !== side)}`),
    );
  const [absent, unlisted] = [due.difference(came), came.difference(due)]
    .map((names) => Array.from(names, (name) => ({ name })));
  const pairs = pairNames(absent, unlisted, {
    vocabulary: SIDES,
    proves: (a, b) =>
      programme(listed, a.name).intersection(programme(played, b.name)).size >= LEAST_MATCHES,
    onNotice,
  });
  return new Map(Array.from(pairs, ([a, b]) => [a.name, b.name]));
}
