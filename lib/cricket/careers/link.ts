/**
 * Tells which entries are one player. Statsguru and Cricsheet share no id, spell names differently,
 * and a saved list often has no name at all, so the innings themselves are the evidence.
 */
import { resemble } from "../../names/likeness.ts";
import { PLAIN, type Spelling } from "../../names/vocabulary.ts";
import type { Appearance, PlayerFigures } from "../figures.ts";

/** Of the matches in which both have figures, the share in which those must be the same. */
const AGREEMENT = 0.8;
/** With fewer innings in common, such as two ducks, more must bear it out. */
const ENOUGH_INNINGS = 5;
/** A batting list and a bowling list of one player have the same matches. */
const SAME_MATCHES = 0.95;

/** A player's scores in each match, for batting and bowling apart. */
type Scores = Map<string, string[]>;

function matchKey({ date, opponent }: Appearance): string {
  return `${date} ${opponent}`;
}

function scoresByMatch(group: PlayerFigures[]): Scores {
  const byMatch: Scores = new Map();
  const add = (key: string, score: string) => byMatch.set(key, [...byMatch.get(key) ?? [], score]);
  for (const { batting, bowling } of group) {
    for (const own of batting) add(`bat ${matchKey(own)}`, `${own.runs} ${own.out}`);
    for (const own of bowling) add(`bowl ${matchKey(own)}`, `${own.wickets} ${own.runs}`);
  }
  return byMatch;
}

function spellings(group: PlayerFigures[]): Spelling[] {
  return group.flatMap(({ names }) => names.map((name) => PLAIN.read(name)));
}

/** The groups found so far, with an index from each match to the groups that have figures in it. */
class Groups {
  readonly all: PlayerFigures[][] = [];
  readonly #byMatch = new Map<string, Map<PlayerFigures[], string[]>>();

  /** Only the matches in `wanted` are indexed. */
  constructor(private readonly wanted: Scores) {}

  add(entries: PlayerFigures[], group?: PlayerFigures[]): void {
    if (group) group.push(...entries);
    else this.all.push(group = entries);
    for (const [key, scores] of scoresByMatch(entries)) {
      if (!this.wanted.has(key)) continue;
      const holders = this.#byMatch.get(key) ?? new Map();
      this.#byMatch.set(key, holders.set(group, [...holders.get(group) ?? [], ...scores]));
    }
  }

  /** For each group that played beside `entries`: in how many matches, and with how many alike. */
  compare(entries: PlayerFigures[]): Map<PlayerFigures[], { shared: number; alike: number }> {
    const counts = new Map<PlayerFigures[], { shared: number; alike: number }>();
    for (const [key, scores] of scoresByMatch(entries)) {
      for (const [group, own] of this.#byMatch.get(key) ?? []) {
        const { shared = 0, alike = 0 } = counts.get(group) ?? {};
        const same = scores.some((score) => own.includes(score));
        counts.set(group, { shared: shared + 1, alike: alike + Number(same) });
      }
    }
    return counts;
  }
}

function only<T>(items: T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

function haveSameMatches(a: PlayerFigures[], b: PlayerFigures[]): boolean {
  const [mine, theirs] = [a, b].map((group) =>
    new Set(group.flatMap(({ matches }) => matches.map(matchKey)))
  );
  return mine.intersection(theirs).size >= SAME_MATCHES * mine.union(theirs).size;
}

function groupFor(
  entries: PlayerFigures[],
  groups: Groups,
  listed: Set<PlayerFigures>,
): PlayerFigures[] | undefined {
  const names = spellings(entries);
  const hasListId = (group: PlayerFigures[]) => group.some((e) => listed.has(e) && e.ids.length);
  // Two Statsguru ids are two players, whatever else they share.
  const free = (group: PlayerFigures[]): boolean => !(hasListId(entries) && hasListId(group));
  const counts = groups.compare(entries);
  const borneOut = (group: PlayerFigures[], alike: number): boolean => {
    const theirs = spellings(group);
    if (names.length > 0 && theirs.length > 0) {
      return names.some((a) => theirs.some((b) => a.key === b.key || resemble(a, b, PLAIN)));
    }
    // A ball-by-ball match has all of its players, so the one who fits best must be he.
    return !listed.has(group[0]) || alike === scoresByMatch(entries).size;
  };
  const byInnings = [...counts].filter(([group, { shared, alike }]) =>
    free(group) && alike >= AGREEMENT * shared &&
    (alike >= ENOUGH_INNINGS || borneOut(group, alike))
  ).sort(([, a], [, b]) => b.alike - a.alike);
  if (byInnings[0] && byInnings[0][1].alike !== byInnings[1]?.[1].alike) return byInnings[0][0];
  const apart = groups.all.filter((group) => free(group) && !counts.has(group));
  if (names.length === 0) {
    const lone = apart.filter((group) => group.every(({ file }) => file !== null));
    return only(lone.filter((group) => haveSameMatches(entries, group)));
  }
  const teams = entries.flatMap((entry) => entry.teams);
  return only(apart.filter((group) => {
    const theirs = group.flatMap((entry) => entry.teams);
    return spellings(group).some(({ key }) => names.some((own) => own.key === key)) &&
      (!teams.length || !theirs.length || teams.some((team) => theirs.includes(team)));
  }));
}

/** Each player's entries: the one from balls first, if there is one, then those from lists. */
export function linkPlayers(fromBalls: PlayerFigures[], lists: PlayerFigures[]): PlayerFigures[][] {
  if (lists.length === 0) return fromBalls.map((player) => [player]);
  const groups = new Groups(scoresByMatch(lists));
  for (const player of fromBalls) groups.add([player]);
  const listed = new Set(lists);
  // Those with an id go first, so that the nameless have someone to join.
  const ordered = lists.toSorted((a, b) =>
    b.ids.length - a.ids.length || b.names.length - a.names.length
  );
  for (const entries of Map.groupBy(ordered, (entry) => entry.ids[0] ?? entry).values()) {
    groups.add(entries, groupFor(entries, groups, listed));
  }
  return groups.all;
}
