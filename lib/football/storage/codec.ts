import type { Partners } from "../ratings/chemistry.ts";
import type { Appearance } from "../ratings/summary.ts";

// These layouts are part of the store's format.
const NUMBERS_PER_APPEARANCE = 16;

function numbersOf(bytes: Uint8Array): Float64Array {
  return new Float64Array(new Uint8Array(bytes).buffer);
}

export function encodeAppearances(appearances: readonly Appearance[]): Uint8Array {
  const numbers = new Float64Array(appearances.length * NUMBERS_PER_APPEARANCE);
  appearances.forEach(({ tally: t, ...a }, i) => {
    // deno-fmt-ignore
    numbers.set([
      a.player, a.team, a.minutes, a.goals, a.contribution, a.performance,
      t.passWeight, t.passPoints, t.duels, t.duelPoints, t.freeKicks, t.freeKickPoints,
      t.shots, t.shotPoints, t.fouls, t.ownGoals,
    ], i * NUMBERS_PER_APPEARANCE);
  });
  return new Uint8Array(numbers.buffer);
}

export function decodeAppearances(bytes: Uint8Array): Appearance[] {
  const numbers = numbersOf(bytes);
  const appearances: Appearance[] = [];
  // `| 0` makes a count a small integer, which V8 keeps in the object and not in a box of its own.
  for (let i = 0; i < numbers.length;) {
    appearances.push({
      player: numbers[i++],
      team: numbers[i++],
      minutes: numbers[i++],
      goals: numbers[i++] | 0,
      contribution: numbers[i++],
      performance: numbers[i++],
      tally: {
        passWeight: numbers[i++] | 0,
        passPoints: numbers[i++] | 0,
        duels: numbers[i++] | 0,
        duelPoints: numbers[i++],
        freeKicks: numbers[i++] | 0,
        freeKickPoints: numbers[i++] | 0,
        shots: numbers[i++] | 0,
        shotPoints: numbers[i++],
        fouls: numbers[i++] | 0,
        ownGoals: numbers[i++] | 0,
      },
    });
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
