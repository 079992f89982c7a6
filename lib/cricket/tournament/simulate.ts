/** Plays the rest of a tournament many times. */
import { type Random, seededRandom, shuffled } from "../../stats/random.ts";
import type { Margins } from "./margins.ts";
import type { Slot } from "./schedule.ts";
import { enter, netRunRate, ranked, type Rules, type Table } from "./standings.ts";

export interface Setup {
  slots: Slot[];
  groups: string[][];
  /** The table so far. */
  table: Table;
  rules: Rules;
  /** How many sides go into the knock-outs. */
  qualifiers: number;
  margins: Margins;
  /** The first side's chance, at the slot's ground. A knock-out may have no row in the list. */
  chance(teams: [string, string], slot?: Slot): number;
}

/** A side's means over the simulations. */
export interface Tally {
  points: number;
  wins: number;
  netRunRate: number;
  /** The chance of each place in its group. */
  positions: number[];
  /** The chance of being among the last 8, 4, 2 and 1. */
  reached: Record<number, number>;
}

/** The seeds, from 0, in the order that pairs first with last and keeps the top two apart. */
function bracket(size: number): number[] {
  return size === 1 ? [0] : bracket(size / 2).flatMap((seed) => [seed, size - 1 - seed]);
}

/** A round's matches. Those that were played stand, even if the table would have it otherwise. */
function pairings(field: string[], rows: Slot[]): { teams: [string, string]; slot?: Slot }[] {
  const known = rows.filter(({ teams }) => teams);
  const [open, unknown] = [new Set(known), rows.filter(({ teams }) => !teams)];
  const waiting = field.filter((team) => !known.some(({ teams }) => teams!.includes(team)));
  return Array.from({ length: field.length / 2 }, (_, i) => {
    const due = field.slice(2 * i, 2 * i + 2);
    const slot = [...open].find(({ teams }) => teams!.some((team) => due.includes(team))) ??
      (open.size >= field.length / 2 - i ? [...open][0] : undefined);
    if (slot && open.delete(slot)) return { teams: slot.teams!, slot };
    return { teams: waiting.splice(0, 2) as [string, string], slot: unknown.shift() };
  });
}

/** Who was in each round, by its size. A final with no result has two champions. */
function playKnockOuts(setup: Setup, seeds: string[], random: Random): Map<number, string[]> {
  const rounds = new Map<number, string[]>();
  let field = bracket(setup.qualifiers).map((seed) => seeds[seed]);
  for (let size = setup.qualifiers; size > 1; size /= 2) {
    const pairs = pairings(field, setup.slots.filter(({ stage }) => stage === size));
    const later = setup.slots.filter(({ stage }) => stage > 0 && stage < size);
    rounds.set(size, pairs.flatMap(({ teams }) => teams));
    field = pairs.flatMap(({ teams, slot }) => {
      const { outcome, winner } = slot?.decision ?? {};
      const through = winner ?? teams.find((team) => later.some((s) => s.teams?.includes(team)));
      if (through) return through;
      if (outcome && size === 2) return teams;
      if (outcome === "no result") return seeds.find((team) => teams.includes(team))!;
      return teams[random() < (outcome ? 0.5 : setup.chance(teams, slot)) ? 0 : 1];
    });
  }
  return rounds.set(1, field);
}

function playGroups(setup: Setup, random: Random): Table {
  const table: Table = new Map();
  for (const [team, own] of setup.table) table.set(team, { ...own, beat: [...own.beat] });
  for (const slot of setup.slots) {
    if (slot.stage || slot.decision) continue;
    const chance = setup.chance(slot.teams!, slot);
    enter(table, setup.margins.play(random, slot.teams!, chance), setup.rules);
  }
  return table;
}

/** Each side's tally. The same seed gives the same one. */
export function simulate(setup: Setup, simulations: number, seed: number): Map<string, Tally> {
  const random = seededRandom(seed);
  const sums = new Map(setup.groups.flatMap((group) =>
    group.map((team): [string, Tally] => [team, {
      ...{ points: 0, wins: 0, netRunRate: 0, positions: group.map(() => 0) },
      reached: { 8: 0, 4: 0, 2: 0, 1: 0 },
    }])
  ));
  for (let run = 0; run < simulations; run++) {
    const table = playGroups(setup, random);
    // Lots are drawn between sides that nothing separates.
    const places = setup.groups.flatMap((group) =>
      ranked(table, shuffled(random, group), setup.rules).map((own, place) => ({ own, place }))
    );
    for (const { own, place } of places) {
      const sum = sums.get(own.team)!;
      sum.points += own.points;
      sum.wins += own.won;
      sum.netRunRate += netRunRate(own);
      sum.positions[place]++;
    }
    const seeds = places.sort((a, b) => a.place - b.place).map(({ own }) => own.team);
    for (const [size, field] of playKnockOuts(setup, seeds, random)) {
      for (const team of field) sums.get(team)!.reached[size] += size / field.length;
    }
  }
  for (const sum of sums.values()) {
    for (const key of ["points", "wins", "netRunRate"] as const) sum[key] /= simulations;
    for (const size in sum.reached) sum.reached[size] /= simulations;
    sum.positions = sum.positions.map((count) => count / simulations);
  }
  return sums;
}
