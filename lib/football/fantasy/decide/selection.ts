/** The part of a program that picks one week's squad, eleven and captain. */
import { POSITIONS } from "../data/model.ts";
import type { Rules } from "../rules/seasons.ts";
import type { Candidate } from "./lineup.ts";
import { type Program, type Term, terms } from "./program.ts";

/** A column for each player. */
export interface Selection {
  squad: number[];
  starts: number[];
  captain: number[];
}

/** Adds a legal squad, but for its cost and clubs. `points` are what each is worth if he starts. */
export function addSelection(
  program: Program,
  rules: Rules,
  players: readonly Candidate[],
  points: readonly number[],
  benchWeight: number,
): Selection {
  const squad = points.map((own) => program.variable({ gain: own * benchWeight }));
  const starts = points.map((own) => program.variable({ gain: own * (1 - benchWeight) }));
  const captain = points.map((gain) => program.variable({ gain }));
  for (const p of players.keys()) {
    program.atMost([[starts[p], 1], [squad[p], -1]], 0);
    program.atMost([[captain[p], 1], [starts[p], -1]], 0);
  }
  for (const position of POSITIONS) {
    const { squad: size, fewest, most } = rules.positions[position];
    const there = (columns: number[]) =>
      terms(columns.filter((_, p) => players[p].position === position));
    program.between(size, there(squad), size);
    program.between(fewest, there(starts), most);
  }
  program.between(rules.starters, terms(starts), rules.starters);
  program.between(1, terms(captain), 1);
  return { squad, starts, captain };
}

/** The number of each club's players in a squad. */
export function clubCounts(players: readonly Candidate[], squad: number[]): Map<string, Term[]> {
  const clubs = Map.groupBy(squad, (_, p) => players[p].team);
  return new Map([...clubs].map(([club, columns]) => [club, terms(columns)]));
}

/** Those whose column is 1. */
export function picked(
  players: readonly Candidate[],
  columns: readonly number[],
  values: Float64Array,
): Candidate[] {
  return players.filter((_, p) => values[columns[p]] > 0.5);
}
