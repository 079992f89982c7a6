import type { Random } from "../../stats/random.ts";

/** One of `items`, each as likely as its weight says. One pass, so that no list is built. */
export function pickWeighted<T>(
  random: Random,
  items: readonly T[],
  weightOf: (item: T) => number,
): T {
  let chosen = items[0];
  let total = 0;
  let draw = random();
  for (const item of items) {
    const weight = weightOf(item);
    if (weight === 0) continue;
    total += weight;
    const share = weight / total;
    // What is left of the draw is still uniform, so one draw serves the whole pass.
    if (draw < share) chosen = item;
    draw = draw < share ? draw / share : (draw - share) / (1 - share);
  }
  return chosen;
}

/** A number within ± `reach`, most often near 0. */
export function jitter(random: Random, reach: number): number {
  return (random() - random()) * reach;
}

/** Whether something with these log odds happens. */
export function succeeds(random: Random, logOdds: number): boolean {
  return random() * (1 + Math.exp(-logOdds)) < 1;
}
