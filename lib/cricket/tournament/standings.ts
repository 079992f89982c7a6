/** A points table. */
import type { Tiebreak } from "./options.ts";
import { runRate } from "./run_rate.ts";
import type { Decision } from "./schedule.ts";

export interface Rules {
  /** For a win. A tie or no result gives each side half. */
  winPoints: number;
  /** What separates sides that are level on points, in order. */
  tiebreaks: readonly Tiebreak[];
  /** What run rates are given for. */
  ballsPerOver: number;
}

export interface Standing {
  team: string;
  played: number;
  won: number;
  lost: number;
  tied: number;
  noResult: number;
  points: number;
  runsFor: number;
  ballsFor: number;
  runsAgainst: number;
  ballsAgainst: number;
  /** The sides that it beat, once for each win. */
  beat: string[];
}

type Table = Map<string, Standing>;

export function emptyTable(teams: string[]): Table {
  return new Map(teams.map((team) => [team, {
    ...{ team, played: 0, won: 0, lost: 0, tied: 0, noResult: 0, points: 0, beat: [] },
    ...{ runsFor: 0, ballsFor: 0, runsAgainst: 0, ballsAgainst: 0 },
  }]));
}

/**
 * Enters a match for those of its sides that are in the table. A tie that a super over settled is a
 * win, at the tie's run rates.
 */
export function enter(table: Table, decision: Decision, { winPoints }: Rules): void {
  const { teams, outcome, winner, rates } = decision;
  teams.forEach((team, side) => {
    const own = table.get(team);
    if (!own) return;
    own.played++;
    if (winner === null) own[outcome === "tie" ? "tied" : "noResult"]++;
    else own[winner === team ? "won" : "lost"]++;
    if (winner === team) own.beat.push(teams[1 - side]);
    own.points = winPoints * (own.won + (own.tied + own.noResult) / 2);
    if (!rates) return;
    own.runsFor += rates.lines[side].runs;
    own.ballsFor += rates.lines[side].balls;
    own.runsAgainst += rates.lines[1 - side].runs;
    own.ballsAgainst += rates.lines[1 - side].balls;
  });
}

export function netRunRate(
  { runsFor, ballsFor, runsAgainst, ballsAgainst }: Standing,
  perOver?: number,
): number {
  return runRate({ runs: runsFor, balls: ballsFor }, perOver) -
    runRate({ runs: runsAgainst, balls: ballsAgainst }, perOver);
}

/** Higher is better. `level` are the sides that nothing has yet separated. */
function merit(own: Standing, by: Tiebreak | "points", level: Standing[]): number {
  if (by === "points") return own.points;
  if (by === "wins") return own.won;
  if (by === "nrr") return netRunRate(own);
  const wins = (a: Standing, b: Standing): number => a.beat.filter((t) => t === b.team).length;
  return level.reduce((sum, other) => sum + wins(own, other) - wins(other, own), 0);
}

function separate(level: Standing[], steps: (Tiebreak | "points")[]): Standing[] {
  if (level.length < 2 || steps.length === 0) return level;
  return [...Map.groupBy(level, (own) => merit(own, steps[0], level))]
    .sort(([a], [b]) => b - a)
    .flatMap(([, tied]) => separate(tied, steps.slice(1)));
}

/** `teams` from first to last. Those that nothing separates keep the order that they came in. */
export function ranked(table: Table, teams: string[], { tiebreaks }: Rules): Standing[] {
  return separate(teams.map((team) => table.get(team)!), ["points", ...tiebreaks]);
}
