/** A course followed by the rules, week by week. */
import { POSITIONS } from "../data/model.ts";
import type { Chip } from "../rules/chips.ts";
import type { Rules } from "../rules/seasons.ts";
import type { Lineup } from "../rules/squads.ts";
import {
  hit,
  rolledOver,
  sellingPrice,
  type Team,
  transferred,
  waited,
} from "../rules/transfers.ts";
import type { Problem } from "./formulation.ts";
import { bestLineup, type Candidate, expectedPoints } from "./lineup.ts";
import { bestForOneWeek } from "./one_week.ts";
import type { NamedPlayer, PlannedWeek, TeamSheet, Transfer } from "./results.ts";
import { type Course, freeHitWeek } from "./search.ts";

const elements = (players: readonly Candidate[]) => players.map(({ element }) => element);

export function teamSheet({ eleven, bench, captain, vice }: Lineup<Candidate>): TeamSheet {
  return {
    squad: elements([...eleven, ...bench]),
    eleven: elements(eleven),
    bench: elements(bench),
    captain: captain.element,
    vice_captain: vice.element,
  };
}

export function namedPlayer(player: Candidate): NamedPlayer {
  const { element, name, team, position, price, points } = player;
  return { element, name, team, position, price: price / 10, points };
}

/** Those who go and those who come, paired by position and then by price. */
function swaps(rules: Rules, team: Team, held: Candidate[], squad: Candidate[]): Transfer[] {
  const ordered = (players: Candidate[]) =>
    POSITIONS.flatMap((own) =>
      players.filter(({ position }) => position === own).sort((a, b) => b.price - a.price)
    );
  const bought = ordered(squad.filter(({ element }) => !team.paid.has(element)));
  return ordered(held.filter((player) => !squad.includes(player))).map(({ element, price }, i) => ({
    out: element,
    in: bought[i].element,
    sold_for: sellingPrice(rules, team.paid.get(element)!, price) / 10,
    bought_for: bought[i].price / 10,
  }));
}

export interface Step {
  planned: PlannedWeek;
  lineup: Lineup<Candidate>;
  /** The team in the week after. */
  next: Team;
}

/** One week of a problem, in which its team fields `squad`. */
export function step(problem: Problem, week: number, squad: Candidate[], chip: Chip | null): Step {
  const { rules, team, players, gameweeks: { [week]: gameweek } } = problem;
  const held = players.filter(({ element }) => team.paid.has(element));
  const prices = new Map([...held, ...squad].map(({ element, price }) => [element, price]));
  const after = transferred(rules, team, elements(squad), (element) => prices.get(element)!);
  const lineup = bestLineup(rules, squad, week);
  const planned = {
    gameweek,
    chip,
    free_transfers: team.free === Infinity ? null : Math.max(0, team.free - team.made),
    transfers: swaps(rules, team, held, squad),
    hit: hit(rules, team.free, after.made, chip),
    bank: after.bank / 10,
    points: expectedPoints(lineup, week, chip),
    ...teamSheet(lineup),
  };
  return { planned, lineup, next: rolledOver(rules, gameweek, { before: team, after, chip }) };
}

/** The weeks of a course. */
export async function follow(problem: Problem, { squads, chips }: Course): Promise<Step[]> {
  const { rules, gameweeks, players } = problem;
  const steps: Step[] = [];
  for (const [week, chip] of chips.entries()) {
    const team = week === 0
      ? problem.team
      : waited(rules, steps[week - 1].next, gameweeks[week - 1] + 1, gameweeks[week]);
    const now = { ...problem, team };
    steps[week] = step(now, week, squads[week], chip);
    if (chip !== "freehit" || steps[week].planned.bank >= 0) continue;
    // The squad counted on the selling price of one who has been sold since, and now costs more.
    const { best } = await bestForOneWeek(freeHitWeek(now, week), Infinity);
    const chosen = best ? elements(best.squad) : [...team.paid.keys()];
    steps[week] = step(now, week, players.filter(({ element }) => chosen.includes(element)), chip);
  }
  return steps;
}

/** The points of these weeks, after hits. */
export function netPoints(weeks: readonly PlannedWeek[]): number {
  return weeks.reduce((sum, { points, hit }) => sum + points - hit, 0);
}
