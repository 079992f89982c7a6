/** VAEP (Decroos, Bransen, Van Haaren and Davis): what an action does to the chances of a goal. */
import { isRestart, Kind } from "./action_kinds.ts";
import { type Action, opensStretch } from "./actions.ts";
import type { Label } from "./labels.ts";
import type { Estimates } from "./model.ts";

/** An action with the chances after it, and its worth to the team that made it. */
export interface ValuedAction {
  action: Action;
  after: Record<Label, number>;
  /** The rise in the chance of scoring. */
  offensive: number;
  /** The fall in the chance of conceding. */
  defensive: number;
  vaep: number;
  modified: number;
  xg: number;
  xt: number;
}

type Chances = ValuedAction["after"];

function chancesAt({ scores, concedes, keeps, loses }: Estimates, at: number): Chances {
  return { scores: scores[at], concedes: concedes[at], keeps: keeps[at], loses: loses[at] };
}

/** The chances that the acting team had as the action began. */
function chancesBefore(actions: readonly Action[], estimates: Estimates, at: number): Chances {
  const [previous, action] = [actions[at - 1], actions[at]];
  // Nobody is about to score at a kick-off, and being handed the ball is no achievement.
  if (opensStretch(previous, action)) {
    return { ...chancesAt(estimates, at), scores: 0, concedes: 0 };
  }
  const last = chancesAt(estimates, at - 1);
  return previous.team === action.team
    ? last
    : { scores: last.concedes, concedes: last.scores, keeps: last.loses, loses: last.keeps };
}

export function valueActions(actions: readonly Action[], estimates: Estimates): ValuedAction[] {
  return actions.map((action, at) => {
    const [before, after] = [chancesBefore(actions, estimates, at), chancesAt(estimates, at)];
    const [xg, xt] = [estimates.xg[at], estimates.xt[at]];
    // The taker of a penalty starts from its usual chance, however the foul was recorded.
    if (action.kind === Kind.penalty) before.scores = xg;
    // The danger passed when the ball went dead, which was not the doing of whoever restarts.
    if (isRestart(action.kind)) before.concedes = 0;
    const [offensive, defensive] = [after.scores - before.scores, before.concedes - after.concedes];
    const vaep = offensive + defensive;
    const modified = vaep + (after.keeps - before.keeps) - (after.loses - before.loses);
    return { action, after, offensive, defensive, vaep, modified, xg, xt };
  });
}
