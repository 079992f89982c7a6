/** How much a side played near the other's goal, which repeats better than its shots or goals do. */
import { isMove, isOffensive, Kind, Result } from "../values/action_kinds.ts";
import type { Action } from "../values/actions.ts";
import { goalDistance, LENGTH, WIDTH } from "../model/pitch.ts";

/** Three views of one thing: together they are steadier than any alone. */
export interface Territory {
  /** Passes and carries that were completed near the goal. Crosses are too hopeful to count. */
  deep: number;
  /** Actions on the ball in the penalty area. */
  box: number;
  /** All actions on the ball, each counting for less the further out it was. */
  nearness: number;
}

/** In metres. */
const DEEP_RADIUS = 22;
const BOX = { depth: 16.5, halfWidth: 20 };
const NEARNESS_SCALE = 10;

/** A team's territory in a match, from open play only. */
export function territoryOf(actions: readonly Action[], team: number): Territory {
  const territory = { deep: 0, box: 0, nearness: 0 };
  for (const { team: by, kind, result, x, y, endX, endY } of actions) {
    if (by !== team || !isOffensive(kind)) continue;
    const completed = isMove(kind) && kind !== Kind.cross && result === Result.success;
    if (completed && goalDistance(endX, endY) < DEEP_RADIUS) territory.deep++;
    if (x > LENGTH - BOX.depth && Math.abs(y - WIDTH / 2) < BOX.halfWidth) territory.box++;
    territory.nearness += Math.exp(-goalDistance(x, y) / NEARNESS_SCALE);
  }
  return territory;
}
