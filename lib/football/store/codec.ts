import type { Partners } from "../ratings/chemistry.ts";
import type { Tally } from "../ratings/metrics.ts";
import type { Appearance } from "../ratings/summary.ts";

// These layouts are part of the store's format.
const NUMBERS_PER_APPEARANCE = 16;

function numbersOf(bytes: Uint8Array): Float64Array {
  const aligned = bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes);
  return new Float64Array(aligned.buffer, aligned.byteOffset, aligned.length / 8);
}

export function encodeAppearances(appearances: readonly Appearance[]): Uint8Array {
  const numbers = new Float64Array(appearances.length * NUMBERS_PER_APPEARANCE);
  appearances.forEach((a, i) => {
    const t = a.tally;
    // deno-fmt-ignore
    numbers.set([
      a.player, a.team, a.minutes, a.goals, a.contribution, a.performance,
      t.passWeight, t.passPoints, t.duels, t.duelPoints, t.freeKicks, t.freeKickPoints,
      t.shots, t.shotPoints, t.fouls, t.ownGoals,
    ], i * NUMBERS_PER_APPEARANCE);
  });
  return new Uint8Array(numbers.buffer);
}

/**
 * An appearance, read where it lies, through getters (which a spread does not copy). As plain objects a large
 * store's appearances would cost more in garbage collection than the fold over them.
 */
// deno-fmt-ignore
class StoredAppearance implements Appearance, Tally {
  constructor(private readonly numbers: Float64Array, private readonly at: number) {}
  get player(): number { return this.numbers[this.at]; }
  get team(): number { return this.numbers[this.at + 1]; }
  get minutes(): number { return this.numbers[this.at + 2]; }
  get goals(): number { return this.numbers[this.at + 3]; }
  get contribution(): number { return this.numbers[this.at + 4]; }
  get performance(): number { return this.numbers[this.at + 5]; }
  get passWeight(): number { return this.numbers[this.at + 6]; }
  get passPoints(): number { return this.numbers[this.at + 7]; }
  get duels(): number { return this.numbers[this.at + 8]; }
  get duelPoints(): number { return this.numbers[this.at + 9]; }
  get freeKicks(): number { return this.numbers[this.at + 10]; }
  get freeKickPoints(): number { return this.numbers[this.at + 11]; }
  get shots(): number { return this.numbers[this.at + 12]; }
  get shotPoints(): number { return this.numbers[this.at + 13]; }
  get fouls(): number { return this.numbers[this.at + 14]; }
  get ownGoals(): number { return this.numbers[this.at + 15]; }
  get tally(): Tally { return this; }
}

export function decodeAppearances(bytes: Uint8Array): Appearance[] {
  const numbers = numbersOf(bytes);
  const appearances: Appearance[] = [];
  for (let at = 0; at < numbers.length; at += NUMBERS_PER_APPEARANCE) {
    appearances.push(new StoredAppearance(numbers, at));
  }
  return appearances;
}

export function encodePartners({ ids, values }: Partners): Uint8Array {
  const numbers = new Float64Array(2 * ids.length);
  numbers.set(ids);
  numbers.set(values, ids.length);
  return new Uint8Array(numbers.buffer);
}

export function decodePartners(bytes: Uint8Array): Partners {
  const numbers = numbersOf(bytes);
  const count = numbers.length / 2;
  return { ids: numbers.subarray(0, count), values: numbers.subarray(count) };
}
