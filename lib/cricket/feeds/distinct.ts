/** Makes one set of matches out of files that overlap. */
import { inningsScore } from "../laws.ts";
import type { Match, Person } from "../match.ts";
import { unregisteredId } from "./cricsheet/json.ts";

/** The fullest first. */
const KINDS = ["json", "yaml", "csv"] as const;

/** A match as one file has it. */
export interface Version {
  kind: typeof KINDS[number];
  match: Match;
}

/** Two sides may meet twice in a day, and a copy of a file may have another name. */
function isSame(a: Match, b: Match): boolean {
  const scores = (match: Match): string =>
    JSON.stringify(match.innings.map((innings) => inningsScore(match, innings)));
  return a.id === b.id || scores(a) === scores(b);
}

function eachPlayer(matches: Match[], visit: (person: Person, fallbackId: string) => void): void {
  for (const { teams, elevens, people } of matches) {
    elevens.forEach((eleven, side) => {
      for (const i of eleven) visit(people[i], unregisteredId(people[i].name, teams[side]));
    });
  }
}

/** Old files have no registry. Their players get the one id that their name has in their team. */
function shareIds(matches: Match[]): void {
  if (!matches.some(({ people }) => people.some(({ id }) => id.endsWith(")")))) return;
  const known = new Map<string, Set<string>>();
  eachPlayer(matches, ({ id }, fallbackId) => {
    if (id !== fallbackId) known.set(fallbackId, (known.get(fallbackId) ?? new Set()).add(id));
  });
  eachPlayer(matches, (person) => {
    const ids = known.get(person.id);
    if (ids?.size === 1) [person.id] = ids;
  });
}

/** Each match once, from its fullest version, in order of date and id. */
export function distinctMatches(versions: Version[]): Match[] {
  const byDay = new Map<string, Match[]>();
  for (
    const { match } of versions.toSorted((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
  ) {
    const key = [match.date, ...match.teams.toSorted()].join("\n");
    const kept = byDay.get(key) ?? [];
    if (!kept.some((other) => isSame(other, match))) byDay.set(key, [...kept, match]);
  }
  const matches = [...byDay.values()].flat();
  shareIds(matches);
  const order = ({ date, id }: Match): string => date + id.padStart(12);
  return matches.sort((a, b) => order(a) < order(b) ? -1 : 1);
}
