/** A match along an axis of time, on which stoppage time takes the room that it took. */
import * as Plot from "@observablehq/plot";
import { clockLabel, matchLength, PERIOD_STARTS } from "../../../football/model/clock.ts";
import { NO_PLAYER } from "../../../football/model/ids.ts";
import type { SeasonData } from "../../../football/season_data.ts";
import { labelledPlayers, surnames } from "../../../football/stats/short_names.ts";
import { opponentIn } from "../../../football/stats/tables/shared_columns.ts";
import { endsInGoal, Kind, Result } from "../../../football/values/action_kinds.ts";
import type { Action } from "../../../football/values/actions.ts";
import type { ValuedMatch } from "../../../football/values/valuation.ts";
import { clamp } from "../../../stats/arithmetic.ts";
import { REFERENCE_LINE } from "../../kit/theme.ts";

export interface Timeline {
  /** In minutes of play. */
  length: number;
  /** The minutes played before an action. */
  at(action: Action): number;
  /** Plot's options for the axis, which reads as the match clock. */
  x: Plot.ScaleOptions;
  breaks(): Plot.Markish;
}

export interface Goal {
  action: Action;
  /** The side that it counts for. */
  team: number;
  scorer: string;
  /** `45+2′`, with `(pen)` or `(og)` after it. */
  when: string;
}

/** A clock that says more than this was added has gone wrong. */
const MOST_ADDED = 30;

export function timeline({ match, valued }: ValuedMatch): Timeline {
  const last = Math.max(matchLength(match.sheet) > 90 ? 4 : 2, valued.at(-1)?.action.period ?? 0);
  const starts = [0, 0];
  const clock = new Map([[0, "0"]]);
  for (let period = 1; period <= last; period++) {
    const [from, to] = [PERIOD_STARTS[period], PERIOD_STARTS[period + 1]];
    const played = valued.findLast(({ action }) => action.period === period)?.action.seconds ?? 0;
    starts.push(starts[period] + clamp(played / 60, to - from, to - from + MOST_ADDED));
    for (let minute = from + 15; minute <= to; minute += 15) {
      clock.set(starts[period] + minute - from, `${minute}`);
    }
  }
  const length = starts.at(-1)!;
  return {
    length,
    at: ({ period, seconds }) =>
      clamp(starts[period] + seconds / 60, starts[period], starts[period + 1]),
    x: { domain: [0, length], ticks: [...clock.keys()], tickFormat: (at) => clock.get(at)! },
    breaks: () => Plot.ruleX(starts.slice(2, -1), { ...REFERENCE_LINE, strokeOpacity: 0.6 }),
  };
}

/** The goals in the order of play, without a shoot-out's. */
export function matchGoals(data: SeasonData, { match, valued }: ValuedMatch): Goal[] {
  const goals = valued.map(({ action }) => action).filter(({ result }) => endsInGoal(result));
  const present = [...match.appearances, ...goals].map(({ player }) => player);
  const names = surnames(labelledPlayers(data, present.filter((id) => id !== NO_PLAYER)));
  return goals.map((action) => {
    const isOwn = action.result === Result.ownGoal;
    const note = isOwn ? " (og)" : action.kind === Kind.penalty ? " (pen)" : "";
    return {
      action,
      team: isOwn ? opponentIn(match.sheet, action.team) : action.team,
      scorer: names.get(action.player) ?? "Goal",
      when: clockLabel(action.period, action.seconds) + note,
    };
  });
}
