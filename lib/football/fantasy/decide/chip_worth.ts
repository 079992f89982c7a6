/** What a chip is worth if it is kept for the weeks after a plan's last. */
import { clamp } from "../../../stats/arithmetic.ts";
import type { Chip, ChipWindow } from "../rules/chips.ts";

/**
 * What a chip gains in a week to come: at least `usual` points, and an exponential amount more, of
 * mean `spread`, for the doubles, blanks and injuries that cannot be foreseen.
 */
const GAINS: Record<Chip, { usual: number; spread: number }> = {
  wildcard: { usual: 8, spread: 4 },
  freehit: { usual: 6, spread: 5 },
  bboost: { usual: 8, spread: 3 },
  "3xc": { usual: 6, spread: 1.7 },
};

/** A chip, and the points that it is expected to gain after a plan's last week. */
export interface ValuedChip extends ChipWindow {
  kept: number;
}

/**
 * The expected gain of a manager who sees each of so many weeks in turn, and plays the chip when it
 * gains more than waiting would.
 */
function stoppingValue(chip: Chip, chances: number): number {
  const { usual, spread } = GAINS[chip];
  let worth = usual + spread;
  for (let week = 2; week <= chances; week++) worth += spread * Math.exp((usual - worth) / spread);
  return worth * clamp(chances, 0, 1);
}

/** The worth of keeping a chip falls to 0 as its last week comes. */
export function valueChips(chips: readonly ChipWindow[], lastPlanned: number): ValuedChip[] {
  return chips.map((window) => {
    const weeks = window.to - Math.max(lastPlanned, window.from - 1);
    // Only one chip is played in a week, and about half of the others will take one first.
    const others = chips.filter(({ to }) => to === window.to).length - 1;
    const chances = Math.max(weeks - others / 2, weeks / (1 + others));
    return { ...window, kept: stoppingValue(window.chip, chances) };
  });
}
