/** How a simulated match ends: its scores are those of a real one, so net run rates move as they do. */
import { pick, type Random } from "../../stats/random.ts";
import type { Example } from "./model.ts";
import { firstSideScore, type Line, type Rates } from "./result.ts";
import type { Decision } from "./schedule.ts";

const RECENT_MATCHES = 1000;
/** Ties and wash-outs are rare, so their shares start from round figures for ODIs. */
const USUAL = { matches: 100, tie: 0.01, "no result": 0.04 };
/** For results without scores: the winner's and the loser's runs in 50 overs. */
const STOCK_SCORES = [[255, 250], [265, 240], [275, 225], [300, 200]];

function stockRates(): Rates[] {
  return STOCK_SCORES.map((scores) => ({
    lines: scores.map((runs) => ({ runs, balls: 300 })) as [Line, Line],
    basis: "scores",
  }));
}

export class Margins {
  /** The chance that a group match has no result. */
  readonly washout: number;
  readonly #tie: number;
  /** The winner's line comes first. Favourites win by more than outsiders do. */
  readonly #pools: Record<"favourite" | "outsider", Rates[]>;

  constructor(examples: Example[], washout?: number) {
    const recent = examples.slice(-RECENT_MATCHES);
    const share = (outcome: "tie" | "no result"): number =>
      (recent.filter(({ result }) => result.outcome === outcome).length +
        USUAL[outcome] * USUAL.matches) / (recent.length + USUAL.matches);
    this.washout = washout ?? share("no result");
    this.#tie = share("tie");
    this.#pools = { favourite: [], outsider: [] };
    for (const { result, rating: lead } of recent) {
      if (result.outcome !== "win" || !result.rates || result.rates.basis === "revised") continue;
      const first = firstSideScore(result) === 1;
      const [a, b] = result.rates.lines;
      this.#pools[lead > 0 === first ? "favourite" : "outsider"]
        .push({ ...result.rates, lines: first ? [a, b] : [b, a] });
    }
    for (const pool of Object.values(this.#pools)) {
      if (pool.length === 0) pool.push(...stockRates());
    }
  }

  /** Plays a group match that the first side wins with `chance`, if anyone does. */
  play(random: Random, [a, b]: [string, string], chance: number): Decision {
    if (random() < this.washout) {
      return { teams: [a, b], outcome: "no result", winner: null, rates: null };
    }
    const first = random() < chance;
    const pool = this.#pools[chance > 0.5 === first ? "favourite" : "outsider"];
    const rates = pick(random, pool);
    const teams: [string, string] = first ? [a, b] : [b, a];
    if (random() >= this.#tie) return { teams, outcome: "win", winner: teams[0], rates };
    const [, line] = rates.lines;
    return { teams, outcome: "tie", winner: null, rates: { ...rates, lines: [line, line] } };
  }
}
