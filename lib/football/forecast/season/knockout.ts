/** Plays out a knock-out, keeping to the ties and results that are known. */
import type { Random } from "../../../stats/random.ts";
import type { Club, Meeting } from "../league.ts";
import type { Pair } from "../result.ts";
import type { Plan } from "./plan.ts";
import { pairKey } from "./stages.ts";

/** A random score between two clubs, by their numbers, over this share of a match. */
export type Play = (sides: Pair, neutral?: boolean, share?: number) => Pair;

/** A tie whose sides are known on the day. */
interface Tie {
  sides: Pair;
  matches: Meeting[];
  /** Known only once all of it has been played. */
  winner?: number;
}

const EXTRA_TIME = 1 / 3;

/** Seeds from 0 in a bracket's order, in which the best meet last: 0, 3, 1, 2. */
function seeding(size: number): number[] {
  return size === 1 ? [0] : seeding(size / 2).flatMap((seed) => [seed, size - 1 - seed]);
}

/**
 * The first round in order, with null for a bye. Two from each group cross over with the next
 * group's, as at a World Cup. Any other field is seeded by place, and then as `ranked` says.
 */
export function bracket(
  groups: readonly number[][],
  sides: number,
  ranked: (clubs: number[]) => number[],
): (number | null)[] {
  const size = 2 ** Math.ceil(Math.log2(sides));
  if (groups.length > 1 && sides === size && sides === 2 * groups.length) {
    return [0, 1].flatMap((half) =>
      groups.flatMap((own, i) => i % 2 === half ? [own[0], groups[i ^ 1][1]] : [])
    );
  }
  const seeds: number[] = [];
  for (let place = 0; seeds.length < sides; place++) {
    seeds.push(...ranked(groups.flatMap((own) => own[place] ?? [])));
  }
  return seeding(size).map((seed) => seed < sides ? seeds[seed] : null);
}

/** The ties in order, less those that hang on a match that is still to be played. */
export function knownTies({ knockout, schedule, clubs }: Plan): Tie[] {
  if (!knockout || schedule.some(({ goals }) => !goals)) return [];
  const all = [...Map.groupBy(knockout.matches, pairKey).values()];
  const waiting = new Set<Club>();
  const ties: Tie[] = [];
  for (const matches of all) {
    const sides = matches[0].clubs;
    const isKnown = sides.every((club) => !waiting.has(club) && clubs.includes(club));
    const isOver = isKnown && matches.every(({ goals }) => goals);
    if (!isOver) sides.forEach((club) => waiting.add(club));
    if (!isKnown) continue;
    // Who went through after a draw is in the last match's record, or shows in who played on longer.
    const last = matches.at(-1)!;
    const [a, b] = sides.map((club) => all.findLastIndex(([own]) => own.clubs.includes(club)));
    const winner = last.clubs[last.through ?? -1] ?? (a === b ? undefined : sides[Number(b > a)]);
    ties.push({
      sides: [clubs.indexOf(sides[0]), clubs.indexOf(sides[1])],
      matches,
      winner: isOver && winner ? clubs.indexOf(winner) : undefined,
    });
  }
  return ties;
}

function playTie(tie: Tie, legs: number, neutral: boolean, play: Play, random: Random): number {
  const { sides, matches } = tie;
  let lead = 0;
  for (let leg = 0; leg < Math.max(legs, matches.length); leg++) {
    const known: Meeting | undefined = matches[leg];
    const turned = known ? known.clubs[0] !== matches[0].clubs[0] : leg % 2 === 1;
    const [home, away] = known?.goals ??
      play(turned ? [sides[1], sides[0]] : sides, known?.neutral ?? neutral);
    lead += turned ? away - home : home - away;
  }
  if (lead === 0 && tie.winner !== undefined) return tie.winner;
  if (lead === 0) {
    const [first, second] = play(sides, true, EXTRA_TIME);
    lead = first - second || random() - 0.5;
  }
  return sides[lead > 0 ? 0 : 1];
}

/** The sides that are left before each round, down to the winner alone. */
export function playKnockout(
  { knockout, league, groups }: Plan,
  field: (number | null)[],
  known: readonly Tie[],
  play: Play,
  random: Random,
): number[][] {
  const rounds = [field];
  let open = known;
  while (field.length > 1) {
    const legs = field.length > 2 ? knockout!.legs : 1;
    // A league's play-offs are at the better side's ground; a cup's single matches are nobody's.
    const neutral = legs === 1 && (groups.length > 1 || league.neutral || league.international);
    const next = (club: number) => open.find(({ sides }) => sides.includes(club));
    const due = open.filter((tie) => tie.sides.every((c) => field.includes(c) && next(c) === tie));
    const [waiting, winners] = [[...field], [] as (number | null)[]];
    const dueFor = (club: number | null) => due.find(({ sides }) => sides.includes(club!));
    while (waiting.length > 0) {
      const first = waiting.shift()!;
      const tie = dueFor(first);
      const [second] = waiting.splice(waiting.findIndex((club) => dueFor(club) === tie), 1);
      winners.push(
        first === null || second === null
          ? first ?? second
          : playTie(tie ?? { sides: [first, second], matches: [] }, legs, neutral, play, random),
      );
    }
    field = winners;
    open = open.filter((tie) => !due.includes(tie));
    rounds.push(field);
  }
  return rounds.map((round) => round.filter((club) => club !== null));
}
