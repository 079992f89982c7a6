import type { Random } from "../../../stats/random.ts";
import type { Tiebreak } from "../known_leagues.ts";
import type { Pair } from "../result.ts";

const [POINTS, MARGIN, GOALS, WINS, COLUMNS] = [0, 1, 2, 3, 4];
/** Head-to-head points and margin are packed into one number that sorts by each in turn. */
const HEAD_TO_HEAD = { points: 1e6, margin: 1e3 };

/** A league table, with its clubs as numbers from 0. It is one array, as each run copies it. */
export class Table {
  readonly #cells: Float64Array;
  readonly #width: number;

  constructor(readonly size: number, readonly tiebreak: Tiebreak) {
    this.#width = COLUMNS + (tiebreak === "head_to_head" ? size : 0);
    this.#cells = new Float64Array(size * this.#width);
  }

  /** Makes this table the same as `other`. */
  reset(other: Table): void {
    this.#cells.set(other.#cells);
  }

  points(club: number): number {
    return this.#cells[club * this.#width + POINTS];
  }

  deduct(club: number, points: number): void {
    this.#cells[club * this.#width + POINTS] -= points;
  }

  record(sides: Pair, score: Pair): void {
    for (let side = 0; side < 2; side++) {
      const [cells, row, margin] = [
        this.#cells,
        sides[side] * this.#width,
        score[side] - score[1 - side],
      ];
      const points = margin > 0 ? 3 : Number(margin === 0);
      cells[row + POINTS] += points;
      cells[row + MARGIN] += margin;
      cells[row + GOALS] += score[side];
      cells[row + WINS] += Number(margin > 0);
      if (this.#width === COLUMNS) continue;
      cells[row + COLUMNS + sides[1 - side]] += HEAD_TO_HEAD.points * points +
        HEAD_TO_HEAD.margin * margin;
    }
  }

  /** These clubs in order: by points, the tiebreak, goal difference, goals, and then by lot. */
  ranked(clubs: readonly number[], random: Random): number[] {
    const cell = (club: number, column: number) => this.#cells[club * this.#width + column];
    const [lots, first] = [new Float64Array(this.size), new Float64Array(this.size)];
    for (const club of clubs) {
      lots[club] = random();
      if (this.tiebreak === "wins") first[club] = cell(club, WINS);
      if (this.tiebreak !== "head_to_head") continue;
      for (const other of clubs) {
        if (this.points(other) === this.points(club)) first[club] += cell(club, COLUMNS + other);
      }
    }
    return clubs.toSorted((a, b) =>
      cell(b, POINTS) - cell(a, POINTS) || first[b] - first[a] ||
      cell(b, MARGIN) - cell(a, MARGIN) || cell(b, GOALS) - cell(a, GOALS) || lots[a] - lots[b]
    );
  }
}
