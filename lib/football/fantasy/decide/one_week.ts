/** The best squad for one week, from all players. */
import type { Rules } from "../rules/seasons.ts";
import type { Candidate } from "./lineup.ts";
import { undominated } from "./pool.ts";
import { Program, Solver } from "./program.ts";
import { addSelection, clubCounts, picked } from "./selection.ts";

export interface OneWeek {
  rules: Rules;
  /** Without those who are banned. */
  players: readonly Candidate[];
  week: number;
  budget: number;
  benchWeight: number;
  locked: ReadonlySet<number>;
}

function formulate(
  { rules, players, week, budget, benchWeight, locked }: OneWeek,
): { program: Program; pool: Candidate[]; squad: number[] } {
  const needed = new Set(undominated(rules, players, week));
  const pool = players.filter((player) => needed.has(player) || locked.has(player.element));
  const program = new Program();
  const points = pool.map(({ points }) => points[week]);
  const { squad } = addSelection(program, rules, pool, points, benchWeight);
  program.atMost(pool.map(({ price }, p) => [squad[p], price]), budget);
  for (const club of clubCounts(pool, squad).values()) program.atMost(club, rules.clubLimit);
  for (const [p, { element }] of pool.entries()) {
    if (locked.has(element)) program.columns[squad[p]].low = 1;
  }
  return { program, pool, squad };
}

/** What the best squad's worth cannot exceed. It is quick to find. */
export function oneWeekBound(problem: OneWeek): Promise<number> {
  return Solver.with(formulate(problem).program, (solver) => solver.bound());
}

/** The squad and its worth, or null if no legal squad can be had. */
export function bestForOneWeek(
  problem: OneWeek,
  deadline: number,
): Promise<{ best: { squad: Candidate[]; worth: number } | null; stopped: boolean }> {
  const { program, pool, squad } = formulate(problem);
  return Solver.with(program, (solver) => {
    const found = solver.best(deadline);
    const best = found && { squad: picked(pool, squad, found.values), worth: found.objective };
    return { best, stopped: solver.stopped };
  });
}
