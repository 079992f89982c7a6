import { clamp } from "../../stats/arithmetic.ts";
import type { RatedMatch, Ratings } from "./careers.ts";

export const FIRST_CHEMISTRY = 0.5;

/** One player's chemistry with each player of a higher id whom they have met, in id order. */
export interface Partners {
  ids: Float64Array;
  values: Float64Array;
}

/** Every pair that has met, under its lower id. */
export type Chemistry = Map<number, Partners>;

/**
 * How far a pair's chemistry moves when their ratings change by these amounts.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.equal(chemistryStep(0.25, 0.5, false), -0.375);
 * ```
 */
export function chemistryStep(changeA: number, changeB: number, teamMates: boolean): number {
  const step = Math.abs(changeA + changeB) / 2;
  const sameWay = (changeA >= 0) === (changeB >= 0);
  return sameWay === teamMates ? step : -step;
}

/** The chemistry of two players, or undefined if they have not met. */
export function chemistryOf(chemistry: Chemistry, a: number, b: number): number | undefined {
  const partners = chemistry.get(Math.min(a, b));
  return partners?.values[partners.ids.indexOf(Math.max(a, b))];
}

/** Every appearance, in columns: match by match, and within a match in order of player. */
interface Slots {
  /** The player's place among all ids. */
  players: Int32Array;
  teams: Float64Array;
  changes: Float64Array;
  /** Where the slot's match ends. */
  ends: Int32Array;
  /** Each player's slots, in kick-off order. */
  byPlayer: number[][];
}

function slotsOf(matches: readonly RatedMatch[], ratings: Ratings, ids: Float64Array): Slots {
  const placeOf = new Map(Array.from(ids, (id, place) => [id, place]));
  const length = matches.reduce((sum, match) => sum + match.appearances.length, 0);
  const [players, ends] = [new Int32Array(length), new Int32Array(length)];
  const [teams, changes] = [new Float64Array(length), new Float64Array(length)];
  const byPlayer = Array.from(ids, (): number[] => []);
  let slot = 0;
  matches.forEach(({ appearances }, m) => {
    const size = appearances.length;
    // One number holds both the player and the position, since typed arrays sort far faster.
    const keys = new Int32Array(size);
    for (let i = 0; i < size; i++) keys[i] = placeOf.get(appearances[i].player)! * size + i;
    ends.fill(slot + size, slot, slot + size);
    for (const key of keys.sort()) {
      const i = key % size;
      players[slot] = (key - i) / size;
      teams[slot] = appearances[i].team;
      changes[slot] = ratings.after[m][i] - ratings.before[m][i];
      byPlayer[players[slot]].push(slot++);
    }
  });
  return { players, teams, changes, ends, byPlayer };
}

/** Applies one appearance to `row`, its player's chemistry by partner. Newly met ones join `met`. */
function applySlot(slots: Slots, own: number, row: Float64Array, met: number[]): void {
  const { players, teams, changes, ends } = slots;
  for (let other = own + 1; other < ends[own]; other++) {
    const partner = players[other];
    if (partner === players[own]) continue;
    if (Number.isNaN(row[partner])) {
      row[partner] = FIRST_CHEMISTRY;
      met.push(partner);
    }
    const step = chemistryStep(changes[own], changes[other], teams[own] === teams[other]);
    row[partner] = clamp(row[partner] + step, 0, 1);
  }
}

/**
 * Folds matches in kick-off order into each pair's chemistry. No pair's value depends on another's,
 * so it goes player by player through one reused row, and needs no table of all pairs.
 */
export function foldChemistry(matches: readonly RatedMatch[], ratings: Ratings): Chemistry {
  const ids = Float64Array.from(ratings.careers.keys()).sort();
  const slots = slotsOf(matches, ratings, ids);
  const chemistry: Chemistry = new Map();
  const row = new Float64Array(ids.length).fill(NaN);
  slots.byPlayer.forEach((own, player) => {
    const met: number[] = [];
    for (const slot of own) applySlot(slots, slot, row, met);
    if (met.length === 0) return;
    const order = new Int32Array(met).sort();
    const partners = { ids: new Float64Array(met.length), values: new Float64Array(met.length) };
    for (let i = 0; i < order.length; i++) {
      partners.ids[i] = ids[order[i]];
      partners.values[i] = row[order[i]];
      row[order[i]] = NaN;
    }
    chemistry.set(ids[player], partners);
  });
  return chemistry;
}
