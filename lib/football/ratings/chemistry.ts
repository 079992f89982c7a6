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

/**
 * Folds matches in kick-off order into each pair's chemistry. No pair's value depends on another's,
 * so it goes player by player through one reused row, and needs no table of all pairs.
 */
export function foldChemistry(matches: readonly RatedMatch[], ratings: Ratings): Chemistry {
  const ids = Float64Array.from(ratings.careers.keys()).sort();
  const indexOf = new Map(Array.from(ids, (id, index) => [id, index]));
  const playedIn = Array.from(ids, (): { side: typeof sides[number]; slot: number }[] => []);
  const sides = matches.map(({ appearances }, m) => ({
    players: appearances.map(({ player }) => indexOf.get(player)!),
    teams: appearances.map(({ team }) => team),
    changes: appearances.map((_, slot) => ratings.after[m][slot] - ratings.before[m][slot]),
  }));
  for (const side of sides) side.players.forEach((a, slot) => playedIn[a].push({ side, slot }));

  const chemistry: Chemistry = new Map();
  const row = new Float64Array(ids.length).fill(NaN);
  const met = new Int32Array(ids.length);
  playedIn.forEach((games, a) => {
    let count = 0;
    for (const { side: { players, teams, changes }, slot } of games) {
      for (let other = 0; other < players.length; other++) {
        const b = players[other];
        if (b <= a) continue;
        if (Number.isNaN(row[b])) row[met[count++] = b] = FIRST_CHEMISTRY;
        const step = chemistryStep(changes[slot], changes[other], teams[slot] === teams[other]);
        row[b] = Math.min(1, Math.max(0, row[b] + step));
      }
    }
    if (count === 0) return;
    const partners = { ids: new Float64Array(count), values: new Float64Array(count) };
    met.subarray(0, count).sort().forEach((b, i) => {
      partners.ids[i] = ids[b];
      partners.values[i] = row[b];
      row[b] = NaN;
    });
    chemistry.set(ids[a], partners);
  });
  return chemistry;
}
