/** Several weeks of transfers, line-ups and chips as one program. */
import { type Chip, covers, freesTransfers } from "../rules/chips.ts";
import { type Rules, squadSize } from "../rules/seasons.ts";
import { crowdedClubs } from "../rules/squads.ts";
import { sellingPrice, type Team } from "../rules/transfers.ts";
import type { ValuedChip } from "./chip_worth.ts";
import type { Candidate } from "./lineup.ts";
import { Program, type Term, terms } from "./program.ts";
import { addSelection, clubCounts, type Selection } from "./selection.ts";

/** What a plan is made from. Prices are taken to stay as they are. */
export interface Problem {
  rules: Rules;
  gameweeks: number[];
  /** Everyone, the team's own players among them. */
  players: readonly Candidate[];
  team: Team;
  /** The chips that may be played. */
  chips: ValuedChip[];
  /** The chips that must be played, by gameweek. */
  forced: ReadonlyMap<number, Chip>;
  locked: ReadonlySet<number>;
  banned: ReadonlySet<number>;
  /** What a week counts for, beside the one before. */
  decay: number;
  benchWeight: number;
  /** The points that a banked free transfer is worth. */
  transferValue: number;
  /** The most paid transfers in a week. */
  maxHits: number;
  /** How many players beside the team's own are looked at. */
  pool: number;
}

/** Playing one of the chips in one of the weeks. */
export interface Play {
  window: ValuedChip;
  week: number;
  column: number;
}

export interface Formulation {
  program: Program;
  /** The squad that is owned in each week. A Free Hit's squad is found apart. */
  squads: number[][];
  plays: Play[];
  /** The part of the objective that each week's line-up makes. */
  lineups: Term[][];
}

/** A transfer must gain this much, so that none is made for nothing. */
const FRICTION = 0.02;

export function weights({ gameweeks, decay }: Problem): number[] {
  return gameweeks.map((_, week) => decay ** week);
}

/** What a player costs the team to keep, or to buy. */
export function costToTeam({ rules, team }: Problem, { element, price }: Candidate): number {
  return sellingPrice(rules, team.paid.get(element) ?? price, price);
}

/** The bank, and what the squad would sell for. */
export function wealth(problem: Problem): number {
  return problem.players.filter(({ element }) => problem.team.paid.has(element))
    .reduce((sum, player) => sum + costToTeam(problem, player), problem.team.bank);
}

class Builder {
  readonly program = new Program();
  readonly plays: Play[] = [];
  readonly #weights: number[];

  constructor(readonly problem: Problem, readonly pool: readonly Candidate[]) {
    this.#weights = weights(problem);
  }

  /** `times` if one of these chips is played in the week, and otherwise 0. */
  #playing(week: number, chips: Chip[], times = 1): Term[] {
    return this.plays.filter((play) => play.week === week && chips.includes(play.window.chip))
      .map(({ column }) => [column, times]);
  }

  #owns({ element }: Candidate): boolean {
    return this.problem.team.paid.has(element);
  }

  #isUnlimited(week: number): boolean {
    const { team, rules, gameweeks } = this.problem;
    return week === 0 ? team.free === Infinity : rules.unlimited.includes(gameweeks[week]);
  }

  addChips(): void {
    const { program, plays, problem: { chips, gameweeks, forced } } = this;
    for (const window of chips) {
      const kept = window.kept + FRICTION;
      for (const [week, gameweek] of gameweeks.entries()) {
        if (!covers(window, gameweek)) continue;
        if (freesTransfers(window.chip) && this.#isUnlimited(week)) continue;
        const column = program.variable({ gain: -kept * this.#weights[week] });
        plays.push({ window, week, column });
      }
    }
    for (const key of ["window", "week"] as const) {
      for (const rivals of Map.groupBy(plays, (play) => play[key]).values()) {
        program.atMost(terms(rivals.map(({ column }) => column)), 1);
      }
    }
    for (const [gameweek, chip] of forced) {
      program.between(1, this.#playing(gameweeks.indexOf(gameweek), [chip]), 1);
    }
  }

  /** The week's squad, and the columns that its points are on. */
  addLineup(week: number): { squad: number[]; lineup: Term[] } {
    const { program, pool, problem: { rules, benchWeight, locked, banned } } = this;
    const first = program.columns.length;
    const points = pool.map(({ points }) => points[week] * this.#weights[week]);
    const selection = addSelection(program, rules, pool, points, benchWeight);
    this.#addTeamChips(week, selection, points);
    // Under a Free Hit the squad that is owned waits a week to follow locks and bans.
    const waits = week === 0 ? this.#playing(week, ["freehit"], -1) : [];
    for (const [p, { element }] of pool.entries()) {
      if (locked.has(element)) program.atMost([[selection.squad[p], -1], ...waits], -1);
      if (banned.has(element)) program.atMost([[selection.squad[p], 1], ...waits], 0);
    }
    const lineup = program.columns.slice(first).map(({ gain }, i): Term => [first + i, gain]);
    return { squad: selection.squad, lineup };
  }

  #addTeamChips(week: number, { squad, starts, captain }: Selection, points: number[]): void {
    const { program, pool, problem: { rules, benchWeight } } = this;
    if (this.#playing(week, ["3xc"]).length > 0) {
      const tripled = points.map((gain) => program.variable({ gain }));
      for (const p of pool.keys()) program.atMost([[tripled[p], 1], [captain[p], -1]], 0);
      program.atMost([...terms(tripled), ...this.#playing(week, ["3xc"], -1)], 0);
    }
    if (this.#playing(week, ["bboost"]).length > 0) {
      const boosted = points.map((own) => program.variable({ gain: own * (1 - benchWeight) }));
      for (const p of pool.keys()) {
        program.atMost([[boosted[p], 1], [starts[p], 1], [squad[p], -1]], 0);
      }
      const places = squadSize(rules) - rules.starters;
      program.atMost([...terms(boosted), ...this.#playing(week, ["bboost"], -places)], 0);
    }
  }

  /** A player who was never sold costs his selling price. One who is bought back costs in full. */
  addBudgets(squads: number[][]): void {
    const { program, pool, problem } = this;
    const costs = squads.map((squad) => pool.map(({ price }, p): Term => [squad[p], price]));
    for (const [p, player] of pool.entries()) {
      const saving = player.price - costToTeam(problem, player);
      if (saving === 0) continue;
      const kept = squads.map(() => program.variable());
      for (const [week, squad] of squads.entries()) {
        program.atMost([[kept[week], 1], [squad[p], -1]], 0);
        if (week > 0) program.atMost([[kept[week], 1], [kept[week - 1], -1]], 0);
        costs[week].push([kept[week], -saving]);
      }
    }
    for (const cost of costs) program.atMost(cost, wealth(problem));
  }

  /** The columns that add up to each week's transfers. */
  addTransfers(squads: number[][]): number[][] {
    const { program, pool } = this;
    return squads.map((squad, week) => {
      const bought = pool.flatMap((player, p) => {
        if (week === 0 && this.#owns(player)) return [];
        const column = program.variable({ gain: -FRICTION * this.#weights[week] });
        const before: Term[] = week === 0 ? [] : [[squads[week - 1][p], -1]];
        program.atMost([[squad[p], 1], ...before, [column, -1]], 0);
        return [column];
      });
      const size = squadSize(this.problem.rules);
      program.atMost([...terms(bought), ...this.#playing(week, ["freehit"], size)], size);
      return bought;
    });
  }

  /** A real transfer can leave a squad with too many of a club. That stands until its next one. */
  addClubLimits(squads: number[][], bought: number[][]): void {
    const { program, pool, problem: { rules } } = this;
    const crowded = new Map(crowdedClubs(rules, pool.filter((player) => this.#owns(player))));
    for (const [week, squad] of squads.entries()) {
      const idle = program.variable({ high: Math.sign(crowded.size) });
      const most = squadSize(rules) * (week + 1);
      if (crowded.size > 0) {
        program.atMost([...terms(bought.slice(0, week + 1).flat()), [idle, most]], most);
      }
      for (const [club, count] of clubCounts(pool, squad)) {
        const excess = (crowded.get(club)?.length ?? 0) - rules.clubLimit;
        program.atMost(excess > 0 ? [...count, [idle, -excess]] : count, rules.clubLimit);
      }
    }
  }

  /** Free transfers, hits and banking, as `nextFreeTransfers` has them. */
  addFreeTransfers(bought: number[][]): void {
    const { program, problem: { rules, team, gameweeks, transferValue, maxHits } } = this;
    const most = Math.max(rules.mostFreeTransfers, this.#isUnlimited(0) ? 0 : team.free);
    const start = Math.min(team.free, most);
    // A transfer is credited in the week that it is banked, and charged in the week that it is used.
    const worth = [...this.#weights, 0].map((weight) => weight * transferValue);
    if (gameweeks.at(-1)! >= rules.lastGameweek) worth.fill(0);
    let free = program.variable({ low: start, high: start });
    for (const [week, gameweek] of gameweeks.entries()) {
      const next = program.variable({ gain: worth[week] - worth[week + 1], low: 1, high: most });
      const isGiven = [...rules.toppedUp, ...rules.unlimited]
        .includes(gameweeks[week + 1] ?? gameweek + 1);
      if (this.#isUnlimited(week)) {
        if (!isGiven) program.columns[next].high = 1;
      } else {
        const already = week === 0 ? team.made : 0;
        const used = program.variable({ high: most });
        const paid = program.variable({
          gain: -rules.hit * this.#weights[week],
          high: Math.max(maxHits, already - start),
        });
        const waived = this.#playing(week, ["wildcard"], -squadSize(rules) - already);
        program.atMost([...terms(bought[week]), [used, -1], [paid, -1], ...waived], -already);
        program.atMost([[used, 1], [free, -1]], 0);
        if (!isGiven) this.#addBanking(week, [[next, 1], [free, -1], [used, 1]], next);
      }
      free = next;
    }
  }

  #addBanking(week: number, added: Term[], next: number): void {
    const { chipsKeepTransfers, mostFreeTransfers: most } = this.problem.rules;
    const chip = (times: number) => this.#playing(week, ["wildcard", "freehit"], times);
    this.program.atMost([...added, ...chipsKeepTransfers ? chip(1) : []], 1);
    this.program.atMost([[next, 1], ...chipsKeepTransfers ? [] : chip(most - 1)], most);
  }
}

/** The program of a problem, over the players of `pool`. */
export function formulate(problem: Problem, pool: readonly Candidate[]): Formulation {
  const builder = new Builder(problem, pool);
  builder.addChips();
  const weeks = problem.gameweeks.map((_, week) => builder.addLineup(week));
  const squads = weeks.map(({ squad }) => squad);
  builder.addBudgets(squads);
  const bought = builder.addTransfers(squads);
  builder.addClubLimits(squads, bought);
  builder.addFreeTransfers(bought);
  const { program, plays } = builder;
  return { program, squads, plays, lineups: weeks.map(({ lineup }) => lineup) };
}
