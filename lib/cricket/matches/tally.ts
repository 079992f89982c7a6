/** Deliveries added up for a side, a batter or a bowler, each by its own rules. */
import { isBowlersWicket, isFaced, isLegal, isOut, runsConceded, totalRuns } from "../laws.ts";
import type { Innings } from "../match.ts";

/** `duel` is a batter's record against the bowler: his own runs, and only the bowler's wickets. */
export type Role = "side" | "batter" | "bowler" | "duel";

export class Tally {
  balls = 0;
  runs = 0;
  wickets = 0;
  dots = 0;
  boundaries = 0;

  /** Adds delivery `i`. A batter may be run out at either end, so his wickets are added apart. */
  add({ balls, wickets }: Innings, i: number, role: Role): void {
    const batting = role === "batter" || role === "duel";
    const runs = batting ? balls.runs[i] : (role === "side" ? totalRuns : runsConceded)(balls, i);
    const counts = (batting ? isFaced : isLegal)(balls, i);
    this.runs += runs;
    if (counts) this.balls++;
    if (counts && runs === 0) this.dots++;
    if ((balls.runs[i] === 4 || balls.runs[i] === 6) && !balls.nonBoundary[i]) this.boundaries++;
    if (role === "batter") return;
    for (const { ball, kind } of wickets) {
      if (ball === i && (role === "side" ? isOut : isBowlersWicket)(kind)) this.wickets++;
    }
  }

  /** `amount` for each ball, or null before any. */
  perBall(amount: number): number | null {
    return this.balls > 0 ? amount / this.balls : null;
  }
}
