/** Makes one set of matches out of files that overlap. */
import { counted } from "../../io/words.ts";
import { inningsScore } from "../laws.ts";
import type { Match, Person } from "../match.ts";
import { isCountry } from "../names/sides.ts";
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

/**
 * With no registry at all, as in Kaggle's files, a player who changes club would be two. A name is
 * one player unless two clubs have it in one month. Gives how many names were joined.
 */
function followTransfers(matches: Match[]): number {
  const seen: { person: Person; key: string; month: string }[] = [];
  for (const { teams, elevens, people, date, gender, teamType } of matches) {
    if (teamType ? teamType === "international" : teams.some(isCountry)) continue;
    for (const [side, eleven] of elevens.entries()) {
      for (const person of eleven.map((place) => people[place])) {
        if (person.id !== unregisteredId(person.name, teams[side])) continue;
        seen.push({ person, key: `${gender} ${person.name}`, month: date.slice(0, 7) });
      }
    }
  }
  const ids = (own: typeof seen): number => new Set(own.map(({ person }) => person.id)).size;
  const movers = [...Map.groupBy(seen, ({ key }) => key).values()].filter((own) =>
    ids(own) > 1 && Map.groupBy(own, ({ month }) => month).values().every((part) => ids(part) === 1)
  );
  for (const own of movers) for (const { person } of own) person.id = own.at(-1)!.person.id;
  return movers.length;
}

/** Each match once, from its fullest version, in order of date and id. */
export function distinctMatches(versions: Version[], onNotice: (message: string) => void): Match[] {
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
  matches.sort((a, b) => order(a) < order(b) ? -1 : 1);
  const movers = followTransfers(matches);
  if (movers > 0) {
    onNotice(
      `For want of ids, ${
        counted(movers, "name")
      } that several clubs have had in turn stood for one player each.`,
    );
  }
  return matches;
}
