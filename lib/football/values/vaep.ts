/** VAEP (Decroos, Bransen, Van Haaren and Davis): what an action does to the chances of a goal. */
import { isRestart, isShot, Kind } from "./action_kinds.ts";
import { type Action, opensStretch } from "./actions.ts";
import { type Baselines, cellFor, possessionChange, possessionGain } from "./baselines.ts";
import type { Estimates } from "./estimates.ts";
import type { Label } from "./labels.ts";

/** An action with the chances after it, and its worth to the team that made it. */
export interface ValuedAction {
  action: Action;
  after: Record<Label, number>;
  /** The rise in the chance of scoring. */
  offensive: number;
  /** The fall in the chance of conceding. */
  defensive: number;
  vaep: number;
  /** How much better the ball was kept than is usual for such an action from that place. */
  possession: number;
  /** `vaep` plus `possession`. */
  modified: number;
  /** `vaep` plus the plain change in the chances of keeping and losing the ball. */
  literal: number;
  xg: number;
  /** For a shot on target, the chance that it beats the keeper; else 0. */
  xgot: number;
  xt: number;
}

/** The acting team's chances of scoring and of conceding as an action begins. */
export type Start = { scores: number; concedes: number };

/** What the previous action left. Nobody is about to score at a kick-off. */
export function inheritedStart(actions: readonly Action[], all: Estimates, at: number): Start {
  if (opensStretch(actions[at - 1], actions[at])) return { scores: 0, concedes: 0 };
  const scores = all.scores[at - 1], concedes = all.concedes[at - 1];
  return actions[at - 1].team === actions[at].team
    ? { scores, concedes }
    : { scores: concedes, concedes: scores };
}

function startAt(actions: readonly Action[], all: Estimates, at: number, usual: Baselines): Start {
  const action = actions[at], previous = actions[at - 1], cell = cellFor(action);
  // How the ball went dead was not the doing of whoever restarts.
  if (isRestart(action.kind)) {
    const scores = isShot(action.kind) ? all.xg[at] : usual.scores[cell];
    return { scores, concedes: usual.concedes[cell] };
  }
  if (action.kind !== Kind.save || opensStretch(previous, action)) {
    return inheritedStart(actions, all, at);
  }
  // The state after a shot already knows that it was saved, so a save starts from what is usual after
  // one. To that comes the shot's xG, times the chance that it would have beaten a usual keeper.
  const stopped = previous.team === action.team ? 0 : all.xg[at - 1] * all.xgot[at - 1];
  return { scores: usual.scores[cell], concedes: usual.concedes[cell] + stopped };
}

/** `startFor` replaces the rule for where each action starts from. */
export function valueActions(
  actions: readonly Action[],
  all: Estimates,
  usual: Baselines,
  startFor = startAt,
): ValuedAction[] {
  const { scores, concedes, keeps, loses } = all;
  return actions.map((action, at) => {
    const start = startFor(actions, all, at, usual);
    const offensive = scores[at] - start.scores, defensive = start.concedes - concedes[at];
    const vaep = offensive + defensive;
    const possession = opensStretch(actions[at - 1], action)
      ? 0
      : possessionGain(actions, all, at) - usual.possession[cellFor(action)];
    return {
      action,
      after: { scores: scores[at], concedes: concedes[at], keeps: keeps[at], loses: loses[at] },
      offensive,
      defensive,
      vaep,
      possession,
      modified: vaep + possession,
      literal: vaep + possessionChange(actions, all, at),
      xg: all.xg[at],
      xgot: all.xgot[at],
      xt: all.xt[at],
    };
  });
}
