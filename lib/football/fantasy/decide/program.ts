/** A linear program in whole numbers, and HiGHS to maximise it. */
import type { Highs, Model } from "highs";

/** A variable's column, and its coefficient. */
export type Term = [column: number, times: number];

export function terms(columns: readonly number[], times = 1): Term[] {
  return columns.map((column) => [column, times]);
}

export class Program {
  readonly columns: { gain: number; low: number; high: number }[] = [];
  readonly rows: { sum: Term[]; low: number; high: number }[] = [];

  /** A new variable, by default 0 or 1. `gain` is its part in the objective. */
  variable({ gain = 0, low = 0, high = 1 } = {}): number {
    return this.columns.push({ gain, low, high }) - 1;
  }

  between(low: number, sum: Term[], high: number): void {
    this.rows.push({ sum, low, high });
  }

  atMost(sum: Term[], high: number): void {
    this.between(-Infinity, sum, high);
  }
}

/** The moment, on the clock of `performance.now()`, that is so many seconds away. */
export function deadlineIn(seconds: number): number {
  return performance.now() + 1000 * seconds;
}

export interface Solution {
  objective: number;
  values: Float64Array;
}

/** Solutions this close in points count as equal. */
export const TOLERANCE = 0.001;

/** No gap is allowed. What is turned off costs these programs more time than it saves. */
const SETTINGS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: TOLERANCE,
  mip_allow_cut_separation_at_nodes: false,
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
};
/** The best solution is mostly within so many points of the bound. */
const USUAL_GAP = 0.4;
const WIDEST_GAP = 100;
/** HiGHS's `primal_solution_status` when it has a solution. */
const FEASIBLE = 2;

let loading: Promise<Highs> | undefined;

/** A program in the solver's memory, where a change is cheap to solve again. */
export class Solver {
  /** Whether the deadline cut any search short. */
  stopped = false;

  private constructor(private readonly highs: Highs, private readonly model: Model) {}

  /** Lends `use` a solver for the program. The WebAssembly is loaded on first use. */
  static async with<T>(program: Program, use: (solver: Solver) => T | Promise<T>): Promise<T> {
    // The package's types are those of its CommonJS build, whose default lies one level deeper.
    loading ??= import("highs").then((module) =>
      (module.default as unknown as () => Promise<Highs>)()
    );
    const highs = await loading;
    const { columns, rows } = program;
    const size = { numCols: columns.length, numRows: rows.length };
    const [entries, starts] = [rows.flatMap(({ sum }) => sum), [0]];
    for (const { sum } of rows) starts.push(starts.at(-1)! + sum.length);
    const model = highs.createModel();
    try {
      model.options.set(SETTINGS);
      model.passModel({
        ...size,
        // HiGHS minimises, and its cut-off is meant that way round.
        colCost: columns.map(({ gain }) => -gain),
        colLower: columns.map(({ low }) => low),
        colUpper: columns.map(({ high }) => high),
        integrality: new Int32Array(columns.length).fill(highs.constants.variableType.integer),
        rowLower: rows.map(({ low }) => low),
        rowUpper: rows.map(({ high }) => high),
        matrix: {
          ...size,
          format: "csr",
          starts,
          indices: entries.map(([column]) => column),
          values: entries.map(([, times]) => times),
        },
      });
      return await use(new Solver(highs, model));
    } finally {
      model.dispose();
    }
  }

  limit(column: number, low: number, high: number): void {
    this.model.changeColBounds(column, low, high);
  }

  setGains(gains: readonly Term[]): void {
    const indices = gains.map(([column]) => column);
    this.model.changeColsCost({ kind: "set", indices }, gains.map(([, gain]) => -gain));
  }

  /** Adds a constraint. */
  atMost(sum: readonly Term[], high: number): void {
    const [indices, values] = [sum.map(([column]) => column), sum.map(([, times]) => times)];
    this.model.addRow(-Infinity, high, { indices, values });
  }

  /** What no solution can exceed: the best with fractions allowed. */
  bound(): number {
    const status = this.#run({ solve_relaxation: true });
    return status === this.highs.constants.modelStatus.optimal
      ? -this.model.getObjectiveValue()
      : -Infinity;
  }

  /**
   * The best solution above `floor`, or the best found by the deadline; null if there is none.
   *
   * A solution within some gap of the bound cannot move a variable whose reduced cost exceeds that
   * gap. So most are held still, and the gap is widened only if the best lies outside it.
   */
  best(deadline: number, floor = -Infinity): Solution | null {
    const bound = this.bound();
    if (bound <= floor) return null;
    const { colValue: relaxed, colDual: reducedCosts } = this.model.getSolution();
    const { colLower, colUpper } = this.model.getLp();
    let best = null as Solution | null;
    let gap = Math.min(USUAL_GAP, bound - floor);
    while (true) {
      const held = [...relaxed.keys()].filter((c) => Math.abs(reducedCosts[c]) > gap + TOLERANCE);
      for (const c of held) this.limit(c, Math.round(relaxed[c]), Math.round(relaxed[c]));
      best = this.#search(deadline, best?.objective ?? floor) ?? best;
      for (const c of held) this.limit(c, colLower[c], colUpper[c]);
      const needed = bound - (best?.objective ?? floor);
      if (needed <= gap) return best;
      if (performance.now() >= deadline) {
        this.stopped = true;
        return best;
      }
      gap = best || gap > WIDEST_GAP ? needed : Math.min(needed, 4 * gap);
    }
  }

  #search(deadline: number, floor: number): Solution | null {
    const seconds = (deadline - performance.now()) / 1000;
    this.model.clearSolver();
    const status = this.#run({ solve_relaxation: false }, seconds, floor);
    this.stopped ||= status === this.highs.constants.modelStatus.timeLimit;
    if (Number(this.model.info.get("primal_solution_status")) !== FEASIBLE) return null;
    const objective = -this.model.getObjectiveValue();
    return objective > floor ? { objective, values: this.model.getSolution().colValue } : null;
  }

  #run(options: { solve_relaxation: boolean }, seconds = Infinity, floor = -Infinity): number {
    this.model.zeroAllClocks();
    this.model.options.set({
      ...options,
      time_limit: Math.min(Math.max(seconds, 0), 1e9),
      objective_bound: Math.min(-floor, 1e20),
    });
    this.model.run();
    return this.model.getModelStatus();
  }
}
