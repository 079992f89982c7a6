/** A match whose balls come in any order, and more than once. */
import { ballOrder } from "../ball.ts";
import type { Records } from "../records.ts";
import { MatchState } from "../state.ts";
import type { PostedBall, Status } from "./format.ts";
import type { Entry } from "./log.ts";

/** The last version of each ball, in order of play. */
export function standingBalls(entries: readonly Entry[]): PostedBall[] {
  const balls = new Map(entries.map(({ ball }) => [ballOrder(ball), ball]));
  return [...balls.values()].sort((a, b) => ballOrder(a) - ballOrder(b));
}

export class LiveMatch {
  state!: MatchState;

  constructor(readonly balls: PostedBall[], private readonly records: Records) {
    this.#replay();
  }

  #replay(): void {
    this.state = new MatchState(this.records);
    for (const ball of this.balls) this.state.add(ball);
  }

  /** Puts a ball in its place, and brings `state` up to date. */
  put(ball: PostedBall): Status {
    const at = this.balls.findLastIndex((own) => ballOrder(own) < ballOrder(ball)) + 1;
    const there = this.balls.at(at);
    if (!there) {
      this.balls.push(ball);
      this.state.add(ball);
      return "stored";
    }
    const again = ballOrder(there) === ballOrder(ball);
    if (again && JSON.stringify(there) === JSON.stringify(ball)) return "repeated";
    if (again && ball.revision < there.revision) return "outdated";
    this.balls.splice(at, again ? 1 : 0, ball);
    this.#replay();
    return again ? "corrected" : "late";
  }
}
