/** What a season's values add up to. */
import { releasedReports } from "./released.ts";
import type { CalibrationBin } from "../../stats/scoring.ts";
import type { SeasonData } from "../season_data.ts";
import { Scorecard } from "./accuracy.ts";
import { addDefensiveImpact, type MatchValues } from "./defensive_impact.ts";
import type { Target } from "./labels.ts";
import { pairTotals, type PairValue } from "./pairs.ts";
import { type Outing, playerTotals, type PlayerValue } from "./players.ts";
import { type Provenance, provenance, type ValuesReport } from "./report.ts";
import type { Valuation } from "./valuation.ts";

/** All that is known of a season's values but the single actions. Each part is made when first used. */
export class Summary {
  readonly provenance: Provenance;
  #scores: ReturnType<Scorecard["scores"]> | undefined;
  #outings: Outing[][] | undefined;
  #players: PlayerValue[] | undefined;
  #sides: PlayerValue[] | undefined;
  #pairs: PairValue[] | undefined;

  constructor(private readonly data: SeasonData, private readonly valuation: Valuation) {
    this.provenance = provenance(valuation, data.rated);
  }

  #scored(): ReturnType<Scorecard["scores"]> {
    if (this.#scores) return this.#scores;
    const card = new Scorecard();
    for (const { match, estimates, outcomes } of this.valuation.predictions(this.data.rated)) {
      const { inSample, model } = this.valuation.valuerFor(match);
      if (!inSample) card.add(model.baseRates, estimates, outcomes);
    }
    return this.#scores = card.scores();
  }

  get report(): ValuesReport {
    const released = this.data === this.data.whole && releasedReports.get(this.valuation);
    if (released) return { ...this.provenance, ...released };
    return { ...this.#scored().accuracy, ...this.provenance };
  }

  get calibration(): Record<Target, CalibrationBin[]> {
    return this.#scored().calibration;
  }

  /** The players of each rated match. */
  get outings(): Outing[][] {
    return this.#outings ??= this.valuation.outings(this.data.rated);
  }

  /** One row for each side that a player has played for. */
  get sides(): PlayerValue[] {
    return this.#sides ??= playerTotals(this.outings.flat().map((o) => o.value), [
      "player",
      "team",
    ]);
  }

  /** One row a player, under his club. */
  get players(): PlayerValue[] {
    return this.#players ??= playerTotals(this.sides, ["player"])
      .map((value) => ({ ...value, team: this.data.club(value.player) ?? value.team }));
  }

  /** One row for each side that a pair has played for. */
  get pairs(): PairValue[] {
    return this.#pairs ??= pairTotals(this.byMatch().flatMap((m) => m.pairs), ["a", "b", "team"]);
  }

  /** The players and pairs of each rated match. */
  byMatch(): MatchValues[] {
    const all = this.valuation.pairs(this.data.rated)
      .map((pairs, i) => ({ sheet: this.data.rated[i].sheet, outings: this.outings[i], pairs }));
    addDefensiveImpact(all, (player) => this.data.player(player).role);
    return all;
  }
}

const summaries = new WeakMap<SeasonData, WeakMap<Valuation, Summary>>();

/** The same object each time, so that nothing is added up twice. */
export function summaryFor(data: SeasonData, valuation: Valuation): Summary {
  if (!summaries.has(data)) summaries.set(data, new WeakMap());
  const known = summaries.get(data)!;
  if (!known.has(valuation)) known.set(valuation, new Summary(data, valuation));
  return known.get(valuation)!;
}
