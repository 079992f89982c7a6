/** Dixon and Coles's distribution of scores, from which every other chance is read. */
import { drawPoisson, poissonChances } from "../../stats/poisson.ts";
import type { Random } from "../../stats/random.ts";
import { type Chances, outcomeOf, type Pair } from "./result.ts";
import { RHO } from "./strengths/settings.ts";

/** `grid[home][away]` is the chance of that score. The cells sum to 1. */
export type ScoreGrid = number[][];

const MOST_GOALS = 12;

/** A score's chance is multiplied by Dixon and Coles's tau, which is 1 + this × rho. */
function tauSlope([home, away]: Pair, means: Pair): number {
  if (home > 1 || away > 1) return 0;
  return (home === 0 ? means[0] : -1) * (away === 0 ? -means[1] : 1);
}

export function scoreGrid(means: Pair, rho = RHO): ScoreGrid {
  const [home, away] = means.map((mean) => poissonChances(mean, MOST_GOALS));
  const grid = home.map((p) => away.map((q) => p * q));
  for (const [h, a] of [[0, 0], [0, 1], [1, 0], [1, 1]]) {
    grid[h][a] *= Math.max(0, 1 + rho * tauSlope([h, a], means));
  }
  const total = grid.reduce((sum, row) => row.reduce((sum, cell) => sum + cell, sum), 0);
  return grid.map((row) => row.map((cell) => cell / total));
}

/** Win, draw and loss, with the grid's goals added to `score`. */
export function chancesOf(grid: ScoreGrid, score: Pair = [0, 0]): Chances {
  const chances: [number, number, number] = [0, 0, 0];
  grid.forEach((row, h) =>
    row.forEach((cell, a) => chances[outcomeOf([score[0] + h, score[1] + a])] += cell)
  );
  return chances;
}

/** A random score from the distribution of `scoreGrid`, without the cost of building it. */
export function drawScore(random: Random, means: Pair, rho = RHO): Pair {
  const ceiling = 1 + Math.abs(rho) * Math.max(1, means[0], means[1], means[0] * means[1]);
  while (true) {
    const score = [drawPoisson(random, means[0]), drawPoisson(random, means[1])] as const;
    if (ceiling * random() < 1 + rho * tauSlope(score, means)) return score;
  }
}
