/**
 * The search for the best plan. With the chips left to it, the solver's bounds are loose and it is
 * slow. So each schedule of chips is bounded by itself, which is quick, and only those that may yet
 * be the best are solved.
 */
import type { Chip } from "../rules/chips.ts";
import {
  costToTeam,
  formulate,
  type Formulation,
  type Play,
  type Problem,
  wealth,
  weights,
} from "./formulation.ts";
import type { Candidate } from "./lineup.ts";
import { bestForOneWeek, type OneWeek, oneWeekBound } from "./one_week.ts";
import { shortlist } from "./pool.ts";
import { deadlineIn, Solver, terms, TOLERANCE } from "./program.ts";
import { picked } from "./selection.ts";

/** The squad that is fielded in each week, and its chip. */
export interface Course {
  squads: Candidate[][];
  chips: (Chip | null)[];
  plays: Play[];
  /** What the search maximises. Only its differences mean something. */
  worth: number;
}

interface Schedule {
  plays: Play[];
  /** How many of the `STAGES` are settled. The solver may play the later ones' chips in part. */
  settled: number;
  /** No course on this schedule is worth more. */
  bound: number;
  /** Its best course, once that is known. */
  course?: Course;
}

/** The order in which chips are settled. A Free Hit's squad is found apart, so it comes first. */
const STAGES: Chip[][] = [["freehit", "wildcard"], ["bboost"], ["3xc"]];
/** A first solution gets this long, whatever the time limit. */
const LEAST_SECONDS = 10;

function freeHitWeeks(plays: readonly Play[]): number[] {
  const weeks = plays.filter(({ window }) => window.chip === "freehit").map(({ week }) => week);
  return [...new Set(weeks)];
}

/** The players that a plan may own: the team's, the locked, and the most promising of the rest. */
function playerPool(problem: Problem): Candidate[] {
  const { rules, players, team, locked, banned, pool } = problem;
  const allowed = players.filter(({ element }) => !banned.has(element));
  const promising = new Set(shortlist(rules, allowed, weights(problem), pool));
  return players.filter((player) =>
    promising.has(player) || team.paid.has(player.element) || locked.has(player.element)
  );
}

/** A Free Hit week as a problem of its own. The team's players cost what they would sell for. */
export function freeHitWeek(problem: Problem, week: number): OneWeek {
  const players = problem.players.filter(({ element }) => !problem.banned.has(element))
    .map((player) => ({ ...player, price: costToTeam(problem, player) }));
  return { ...problem, players, week, budget: wealth(problem) };
}

/** Every way to play some of these, each chip once and one a week, with no Free Hits in a row. */
function schedules([play, ...later]: Play[], chosen: Play[] = []): Play[][] {
  if (!play) return [chosen];
  const clashes = chosen.some(({ window, week }) =>
    window === play.window || week === play.week ||
    (window.chip === "freehit" && play.window.chip === "freehit" &&
      Math.abs(week - play.week) === 1)
  );
  return [...schedules(later, chosen), ...clashes ? [] : schedules(later, [...chosen, play])];
}

export class Search {
  #stopped = false;
  #found = false;
  #schedules: Schedule[] = [];
  readonly #freeHits = new Map<number, { worth: number; squad?: Candidate[] }>();

  private constructor(
    readonly problem: Problem,
    readonly pool: Candidate[],
    private readonly model: Formulation,
    private readonly solver: Solver,
    private readonly deadline: number,
  ) {}

  /** Lends `use` a search, which has so many seconds for all that it is asked. */
  static with<T>(
    problem: Problem,
    seconds: number,
    use: (search: Search) => Promise<T>,
  ): Promise<T> {
    const pool = playerPool(problem);
    const model = formulate(problem, pool);
    return Solver.with(model.program, async (solver) => {
      const search = new Search(problem, pool, model, solver, deadlineIn(seconds));
      for (const week of freeHitWeeks(model.plays)) {
        search.#freeHits.set(week, { worth: await oneWeekBound(freeHitWeek(problem, week)) });
      }
      search.#schedules = search.#branch({ plays: [], settled: 0, bound: Infinity });
      return use(search);
    });
  }

  /** Whether the time limit has cut anything short so far. */
  get stopped(): boolean {
    return this.#stopped || this.solver.stopped;
  }

  /** The deadline for what cannot be done without. */
  get #extended(): number {
    return Math.max(this.deadline, deadlineIn(LEAST_SECONDS));
  }

  #isLate(): boolean {
    const late = performance.now() >= this.deadline;
    this.#stopped ||= late;
    return late;
  }

  /** The schedules that settle the next stage's chips as well. */
  #branch({ plays: chosen, settled, bound: most }: Schedule): Schedule[] {
    // Those with the same Free Hits follow each other, as the solver then has least to redo.
    const open = STAGES[settled]
      .flatMap((chip) => this.model.plays.filter(({ window }) => window.chip === chip));
    const found: Schedule[] = [];
    for (const plays of schedules(open, chosen)) {
      if (found.length > 0 && this.#isLate()) break;
      const schedule = { plays, settled: settled + 1, bound: most };
      if (open.length > 0 || settled === 0) {
        this.#apply(schedule);
        schedule.bound = this.solver.bound() + this.#freeHitWorth(plays);
      }
      if (schedule.bound > -Infinity) found.push(schedule);
    }
    return found;
  }

  #apply({ plays, settled }: Schedule): void {
    const fixed = STAGES.slice(0, settled).flat();
    for (const play of this.model.plays) {
      const played = Number(plays.includes(play));
      this.solver.limit(play.column, played, fixed.includes(play.window.chip) ? played : 1);
    }
    const away = freeHitWeeks(plays);
    this.solver.setGains(
      this.model.lineups.flatMap((lineup, week) =>
        away.includes(week) ? terms(lineup.map(([column]) => column), 0) : lineup
      ),
    );
  }

  #freeHitWorth(plays: Play[]): number {
    return freeHitWeeks(plays).reduce(
      (sum, week) => sum + this.#freeHits.get(week)!.worth * this.problem.decay ** week,
      0,
    );
  }

  /** The best squad for a Free Hit in a week, if there is one. */
  async freeHit(week: number): Promise<Candidate[] | undefined> {
    if (!this.#freeHits.get(week)?.squad) {
      const { best, stopped } = await bestForOneWeek(
        freeHitWeek(this.problem, week),
        this.#extended,
      );
      this.#stopped ||= stopped;
      const chosen = new Set(best?.squad.map(({ element }) => element));
      const squad = this.problem.players.filter(({ element }) => chosen.has(element));
      this.#freeHits.set(week, best ? { worth: best.worth, squad } : { worth: -Infinity });
    }
    return this.#freeHits.get(week)!.squad;
  }

  async #solve(schedule: Schedule, floor: number): Promise<void> {
    const { plays } = schedule;
    for (const week of freeHitWeeks(plays)) await this.freeHit(week);
    const apart = this.#freeHitWorth(plays);
    if (apart === -Infinity) return;
    this.#apply(schedule);
    const deadline = floor === -Infinity ? this.#extended : this.deadline;
    const found = this.solver.best(deadline, floor - apart);
    schedule.bound = found ? found.objective + apart : floor;
    if (!found) return;
    const chips = this.problem.gameweeks
      .map((_, week) => plays.find((play) => play.week === week)?.window.chip ?? null);
    const squads = this.model.squads.map((columns, week) =>
      chips[week] === "freehit"
        ? this.#freeHits.get(week)!.squad!
        : picked(this.pool, columns, found.values)
    );
    this.#found = true;
    schedule.course = { squads, chips, plays, worth: schedule.bound };
  }

  /** The best course whose Wildcards and Free Hits are `wanted`, or null if none can be found. */
  async best(wanted: (plays: Play[]) => boolean = () => true): Promise<Course | null> {
    let best: Course | null = null;
    const seen = new Set<Schedule>();
    while (true) {
      const floor: number = best ? best.worth + TOLERANCE : -Infinity;
      const next = this.#schedules.sort((a, b) => b.bound - a.bound)
        .find((schedule) => !seen.has(schedule) && wanted(schedule.plays));
      if (!next || next.bound <= floor) return best;
      // Once time is up, only the first course of all is still worth a search.
      if (!next.course && (best || this.#found) && this.#isLate()) return best;
      if (next.settled < STAGES.length) {
        this.#schedules.splice(this.#schedules.indexOf(next), 1, ...this.#branch(next));
        continue;
      }
      seen.add(next);
      if (!next.course) await this.#solve(next, floor);
      if (next.course && next.course.worth > floor) best = next.course;
    }
  }

  /** From now on, only courses that begin otherwise than this one does. */
  avoid({ squads: [squad], chips: [chip] }: Course): void {
    const isAway = ({ plays }: Schedule) => freeHitWeeks(plays).includes(0);
    if (chip === "freehit") {
      this.#schedules = this.#schedules.filter((schedule) => !isAway(schedule));
      return;
    }
    // A Free Hit leaves the squad that is owned as it is, and still begins otherwise.
    const away = this.model.plays.filter((play) => freeHitWeeks([play]).includes(0));
    const same = this.model.squads[0].filter((_, p) => squad.includes(this.pool[p]));
    this.solver.atMost(
      [...terms(same), ...terms(away.map(({ column }) => column), -1)],
      same.length - 1,
    );
    for (const schedule of this.#schedules) if (!isAway(schedule)) delete schedule.course;
  }
}
