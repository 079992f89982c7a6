import type { CalibrationBin } from "../../stats/scoring.ts";
import type { SeasonData } from "../season_data.ts";
import { type Accuracy, Scorecard } from "./accuracy.ts";
import { actionsByMatch, matchValues, type ValuedMatch } from "./matches.ts";
import { estimate, type Estimates, type ModelName, type Target, TARGETS } from "./model.ts";
import { pairTotals, type PairValue } from "./pairs.ts";
import { playerTotals, type PlayerValue } from "./players.ts";
import type { Plan, Training } from "./training.ts";
import { valueActions } from "./vaep.ts";

/** How a season was valued, and how accurate each model was on it. */
export interface ValuesReport extends Record<Target, Accuracy> {
  model: ModelName;
  k: number;
  matches: number;
  /** The fewest matches that any of the models learnt from. */
  training_matches: number;
  /** Into how many parts the season was split; null when other stores were trained on. */
  folds: number | null;
  /** Whether this is the quick, less accurate fit that is made when none is saved. */
  rough: boolean;
  warnings: string[];
}

/** All that is known of a season's values but the single actions. It survives `JSON.stringify`. */
export interface Summary {
  report: ValuesReport;
  calibration: Record<Target, CalibrationBin[]>;
  players: PlayerValue[];
  pairs: PairValue[];
}

export interface Valuation {
  summary: Summary;
  estimatesOf(match: number): Estimates;
}

/** With fewer goals to learn from, the chances of scoring and conceding are mostly noise. */
const ENOUGH_GOALS = 100;

function byTarget<T>(of: (target: Target) => T): Record<Target, T> {
  return Object.fromEntries(TARGETS.map((target) => [target, of(target)])) as Record<Target, T>;
}

function reportOf(data: SeasonData, plan: Plan, training: Training, card: Scorecard): ValuesReport {
  const models = [...new Set(data.rated.map(training.modelFor))];
  const goals = Math.min(...models.map((model) => model.goals));
  const few = `Goals to learn from: only ${goals}, so the values are uncertain. ` +
    "A larger --train-store would help.";
  return {
    ...byTarget((target) => card.accuracy(target)),
    model: plan.model,
    k: plan.k,
    matches: data.rated.length,
    training_matches: Math.min(...models.map((model) => model.matches)),
    folds: training.folds,
    rough: plan.rough,
    warnings: [...training.warnings, ...goals < ENOUGH_GOALS ? [few] : []],
  };
}

/** Values every action of every rated match, and scores the models as it goes. */
export function valueSeason(data: SeasonData, plan: Plan, training: Training): Valuation {
  const [card, estimates] = [new Scorecard(), new Map<number, Estimates>()];
  function* valuedMatches(): Generator<ValuedMatch> {
    for (const { match, actions } of actionsByMatch(data, data.rated)) {
      plan.onProgress(`Valuing match ${estimates.size + 1} of ${data.rated.length}`);
      const model = training.modelFor(match);
      const estimated = estimate(model, actions);
      estimates.set(match.id, estimated);
      card.add(model, actions, estimated);
      yield { match, valued: valueActions(actions, estimated) };
    }
  }
  const matches = matchValues(data, valuedMatches());
  return {
    summary: {
      report: reportOf(data, plan, training, card),
      calibration: byTarget((target) => card.calibration(target)),
      players: playerTotals(matches.flatMap(({ outings }) => outings)),
      pairs: pairTotals(matches.flatMap(({ pairs }) => pairs)),
    },
    estimatesOf: (match) => estimates.get(match)!,
  };
}
