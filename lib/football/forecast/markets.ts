/** Betting markets, all read from one score grid. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { chancesOf, type ScoreGrid } from "./score_grid.ts";

const TOTALS = [0.5, 1.5, 2.5, 3.5, 4.5];
/** Every quarter goal to this many either way. */
const LARGEST_HANDICAP = 5;
const SCORES = 5;

/** The chance that the score passes a test. */
function chanceThat(grid: ScoreGrid, test: (home: number, away: number) => boolean): number {
  let chance = 0;
  grid.forEach((row, home) => row.forEach((cell, away) => chance += test(home, away) ? cell : 0));
  return chance;
}

export function overChance(grid: ScoreGrid, line: number): number {
  return chanceThat(grid, (home, away) => home + away > line);
}

export function bothScoreChance(grid: ScoreGrid): number {
  return chanceThat(grid, (home, away) => home > 0 && away > 0);
}

/**
 * The home side's chance with an Asian handicap of `line` goals, among the stakes that are not
 * returned, so that 1 ÷ this is the fair price. A quarter line is half on each of its neighbours.
 */
export function handicapChance(grid: ScoreGrid, line: number): number {
  let [won, lost] = [0, 0];
  for (const own of Number.isInteger(2 * line) ? [line] : [line - 0.25, line + 0.25]) {
    won += chanceThat(grid, (home, away) => home + own > away);
    lost += chanceThat(grid, (home, away) => home + own < away);
  }
  return won / (won + lost);
}

/** The handicap that comes nearest to making the sides even. */
export function evenHandicap(grid: ScoreGrid): number {
  const lines = Array.from(
    { length: 8 * LARGEST_HANDICAP + 1 },
    (_, i) => i / 4 - LARGEST_HANDICAP,
  );
  const uneven = lines.map((line) => Math.abs(handicapChance(grid, line) - 0.5));
  return lines[uneven.indexOf(Math.min(...uneven))];
}

/** Every score as `2-1`, the likeliest first. */
export function likeliestScores(grid: ScoreGrid): { score: string; chance: number }[] {
  return grid.flatMap((row, home) =>
    row.map((chance, away) => ({ score: `${home}-${away}`, chance }))
  )
    .sort((a, b) => b.chance - a.chance);
}

/** A row for each bet: its `market`, `line`, `selection`, `chance` and decimal `fair_odds`. */
export function marketsTable(grid: ScoreGrid): ColumnTable {
  type Bet = [market: string, line: number | null, selection: string, chance: number];
  const either = (
    market: string,
    line: number | null,
    [yes, no]: string[],
    chance: number,
  ): Bet[] => [
    [market, line, yes, chance],
    [market, line, no, 1 - chance],
  ];
  const even = evenHandicap(grid);
  const bets = [
    ...chancesOf(grid).map((
      chance,
      i,
    ): Bet => ["result", null, ["home", "draw", "away"][i], chance]),
    ...TOTALS.flatMap((line) => either("total", line, ["over", "under"], overChance(grid, line))),
    ...either("both_score", null, ["yes", "no"], bothScoreChance(grid)),
    ...[-1, -0.5, -0.25, 0, 0.25, 0.5, 1].flatMap((off) =>
      either("handicap", even + off, ["home", "away"], handicapChance(grid, even + off))
    ),
    ...likeliestScores(grid).slice(0, SCORES).map((
      own,
    ): Bet => ["score", null, own.score, own.chance]),
  ];
  return tableOf(bets, {
    market: (bet) => bet[0],
    line: (bet) => bet[1],
    selection: (bet) => bet[2],
    chance: (bet) => bet[3],
    fair_odds: (bet) => 1 / bet[3],
  });
}
