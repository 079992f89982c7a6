/** A match's actions, split into possessions and phases of play. */
import { LENGTH } from "../../model/pitch.ts";
import { isMove, isRestart, isShot, Kind } from "../../values/action_kinds.ts";
import { type Action, opensStretch } from "../../values/actions.ts";
import { inBox, isCompleted, isCross } from "./definitions.ts";

export type Phase = "open_play" | "counter" | "corner" | "free_kick" | "throw_in" | "penalty";

/** How a team came by the ball. */
export type Origin = Exclude<Phase, "open_play" | "counter"> | "goal_kick" | "kick_off" | "regain";

/** One team's spell on the ball, with whatever the other team did meanwhile. */
export interface Possession {
  team: number;
  /** Its actions are those from `first` up to, but not with, `end`. */
  first: number;
  end: number;
  origin: Origin;
  /** The phase in which it began, which turns to open play after `phaseSeconds`. */
  phase: Phase;
  phaseSeconds: number;
}

const RESTARTS: Record<number, Origin> = {
  [Kind.corner]: "corner",
  [Kind.freeKick]: "free_kick",
  [Kind.freeKickCross]: "free_kick",
  [Kind.freeKickShot]: "free_kick",
  [Kind.throwIn]: "throw_in",
  [Kind.goalKick]: "goal_kick",
  [Kind.penalty]: "penalty",
};

/** A set piece that is aimed at goal lasts this long, with its second balls. */
const SET_PIECE_SECONDS = 15;
/** A ball won in the own half is a counter if it is this far up so soon. */
const COUNTER = { reaches: LENGTH - 25, within: 10, lasts: 15 };

/** A tackle, a block, a clearance or a stray pass only disturbs the team that has the ball. */
function showsControl(action: Action): boolean {
  const { kind } = action;
  return isShot(kind) || (isCompleted(action) && (isMove(kind) || kind === Kind.recovery));
}

function opening(actions: readonly Action[], first: number, end: number): Possession {
  const action = actions[first];
  const { team, kind, x, seconds } = action;
  const origin = RESTARTS[kind] ??
    (opensStretch(actions[first - 1], action) ? "kick_off" : "regain");
  const begun = (phase: Phase, phaseSeconds = 0) => ({
    team,
    first,
    end,
    origin,
    phase,
    phaseSeconds,
  });
  if (origin === "kick_off" || origin === "goal_kick") return begun("open_play");
  if (origin === "penalty") return begun(origin);
  if (origin !== "regain") {
    const atGoal = origin === "corner" || isShot(kind) || isCross(action) ||
      inBox(action.endX, action.endY);
    return begun(origin, atGoal ? SET_PIECE_SECONDS : 0);
  }
  const breaks = x < LENGTH / 2 &&
    actions.slice(first, end).some((next) =>
      next.team === team && next.x >= COUNTER.reaches && next.seconds - seconds <= COUNTER.within
    );
  return breaks ? begun("counter", COUNTER.lasts) : begun("open_play");
}

/**
 * A possession begins at every restart, and when the other team shows control of the ball. That one
 * begins with the tackle, save or interception by which the team won it.
 */
export function splitPossessions(actions: readonly Action[]): Possession[] {
  const firsts: number[] = [];
  actions.forEach((action, at) => {
    if (isRestart(action.kind) || opensStretch(actions[at - 1], action)) firsts.push(at);
    else if (action.team !== actions[firsts.at(-1)!].team && showsControl(action)) {
      let first = at;
      while (actions[first - 1].team === action.team) first--;
      firsts.push(first);
    }
  });
  return firsts.map((first, i) => opening(actions, first, firsts[i + 1] ?? actions.length));
}

/** The phase of play at one of a possession's actions. */
export function phaseAt(actions: readonly Action[], possession: Possession, at: number): Phase {
  const { first, phase, phaseSeconds } = possession;
  const lasting = at === first || actions[at].seconds - actions[first].seconds < phaseSeconds;
  return lasting ? phase : "open_play";
}
