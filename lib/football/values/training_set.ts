import { sum } from "../../stats/arithmetic.ts";
import { seededRandom } from "../../stats/random.ts";
import { endsInGoal } from "./action_kinds.ts";
import type { Action } from "./actions.ts";
import { F, STATE_WIDTH, stateAt, stateFeatures } from "./features.ts";
import { type Label, LABELS, windowLabels } from "./labels.ts";
import { keyed } from "./records.ts";
import { type Shot, shotsOf } from "./xg.ts";
import { XtCounts } from "./xt.ts";

/** The rows that one label is learnt from. */
export interface Examples {
  rows: Float32Array[];
  outcomes: number[];
  weights: number[];
}

/** States this near to a goal decide most of the fit, so more of them are drawn. */
const NEAR_GOAL = { metres: 25, boost: 4 };

/** The chance that a state is drawn. Goals are rare, so every state that leads to one is kept. */
function chanceOf(label: Label, range: number, outcome: number, share: number): number {
  if (label === "keeps" || label === "loses") return share;
  return outcome ? 1 : Math.min(1, range < NEAR_GOAL.metres ? NEAR_GOAL.boost * share : share);
}

/** What the models learn from some matches: all shots and moves, and a weighted sample of states. */
export class TrainingSet {
  readonly examples: Record<Label, Examples> = keyed(LABELS, () => (
    { rows: [], outcomes: [], weights: [] }
  ));
  /** How many of all the actions, drawn or not, have each label. */
  readonly positives: Record<Label, number> = keyed(LABELS, () => 0);
  readonly shots: Shot[] = [];
  readonly xt = new XtCounts();
  actions = 0;
  matches = 0;

  /** `share` is the chance that an ordinary state is drawn. */
  constructor(readonly k: number, private readonly share: number) {}

  /** The draw is seeded by the match's id, so it does not depend on the other matches. */
  add(matchId: number, actions: readonly Action[]): void {
    const [labels, random] = [windowLabels(actions, this.k), seededRandom(matchId)];
    const [states, draws] = [stateFeatures(actions), actions.map(() => random())];
    const rows = new Array<Float32Array | undefined>(actions.length);
    for (const label of LABELS) {
      const [examples, outcomes] = [this.examples[label], labels[label]];
      const range = label === "scores" ? F.endRange : F.ownRange;
      for (let at = 0; at < actions.length; at++) {
        const chance = chanceOf(label, states[at * STATE_WIDTH + range], outcomes[at], this.share);
        if (draws[at] >= chance || endsInGoal(actions[at].result)) continue;
        examples.rows.push(rows[at] ??= stateAt(states, at));
        examples.outcomes.push(outcomes[at]);
        examples.weights.push(1 / chance);
      }
      this.positives[label] += sum(outcomes);
    }
    this.shots.push(...shotsOf(actions));
    this.xt.add(actions);
    this.actions += actions.length;
    this.matches++;
  }
}
