/** What is saved of a valued match, as bytes. A change needs a new `FORMAT` in saved.ts. */
import type { Sheet } from "../model/match.ts";
import { spellsOf } from "../ratings/spells.ts";
import { ESTIMATES, type Estimates } from "./estimates.ts";
import { idlePair, type PairValue } from "./pairs.ts";
import { noValue, type Outing, SUMS } from "./players.ts";
import { keyed } from "./records.ts";

const BYTES_PER_ACTION = 4 * ESTIMATES.length + 1;
const PER_OUTING = 5 + SUMS.length;
const PER_PAIR = 8;

const bytesFor = (numbers: number[]) => new Uint8Array(new Float64Array(numbers).buffer);
/** A copy, since SQLite's bytes may not lie where wider numbers can be read. */
const aligned = (bytes: Uint8Array) => new Uint8Array(bytes).buffer;

export function packEstimates(estimates: Estimates, outcomes: Uint8Array): Uint8Array {
  const { length } = outcomes;
  const bytes = new Uint8Array(BYTES_PER_ACTION * length);
  const numbers = new Float32Array(bytes.buffer, 0, ESTIMATES.length * length);
  ESTIMATES.forEach((column, i) => numbers.set(estimates[column], i * length));
  bytes.set(outcomes, numbers.byteLength);
  return bytes;
}

export function unpackEstimates(bytes: Uint8Array): { estimates: Estimates; outcomes: Uint8Array } {
  const [buffer, length] = [aligned(bytes), bytes.length / BYTES_PER_ACTION];
  return {
    estimates: keyed(ESTIMATES, (_, i) => new Float32Array(buffer, 4 * i * length, length)),
    outcomes: new Uint8Array(buffer, 4 * ESTIMATES.length * length),
  };
}

export function packOutings(outings: readonly Outing[]): Uint8Array {
  const numbers: number[] = [];
  for (const { value, impact, place: { x, y, count } } of outings) {
    numbers.push(value.player, impact, x, y, count, ...SUMS.map((name) => value[name]));
  }
  return bytesFor(numbers);
}

export function unpackOutings(bytes: Uint8Array, sheet: Sheet): Outing[] {
  const numbers = new Float64Array(aligned(bytes));
  const spells = new Map(spellsOf(sheet).map((spell) => [spell.player, spell]));
  const outings: Outing[] = [];
  for (let at = 0; at < numbers.length; at += PER_OUTING) {
    const [player, impact, x, y, count] = numbers.subarray(at, at + 5);
    const spell = spells.get(player)!, value = noValue(player, spell.team);
    SUMS.forEach((name, i) => value[name] = numbers[at + 5 + i]);
    outings.push({ spell, value, impact, place: { x, y, count } });
  }
  return outings;
}

export function packPairs(pairs: readonly PairValue[]): Uint8Array {
  const numbers: number[] = [];
  for (const p of pairs) {
    numbers.push(p.a, p.b, p.team, p.minutes, p.links, p.vaep, p.modified, p.joi);
  }
  return bytesFor(numbers);
}

export function unpackPairs(bytes: Uint8Array): PairValue[] {
  const numbers = new Float64Array(aligned(bytes));
  const pairs: PairValue[] = [];
  for (let at = 0; at < numbers.length; at += PER_PAIR) {
    const pair = idlePair(numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
    pair.links = numbers[at + 4];
    pair.vaep = numbers[at + 5];
    pair.modified = numbers[at + 6];
    pair.joi = numbers[at + 7];
    pairs.push(pair);
  }
  return pairs;
}
