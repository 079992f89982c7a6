/** Which team was on top, minute by minute. */
import * as Plot from "@observablehq/plot";
import type { SeasonData } from "../../../football/season_data.ts";
import type { ValuedMatch } from "../../../football/values/valuation.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { COLORS } from "../../kit/theme.ts";
import { matchGoals, type Timeline, timeline } from "./timeline.ts";

/** A minute's threat is capped, so that one big chance does not pass for a spell of pressure. */
const MOST_THREAT = 0.1;
/** The spread of the smoothing, in minutes. */
const BLUR = 2;

/** For each minute, the home side's greatest threat less the away side's, smoothed. */
function momentumByMinute({ match, valued }: ValuedMatch, time: Timeline): number[] {
  const minutes = Math.ceil(time.length);
  const [home, away] = [0, 1].map(() => new Float64Array(minutes));
  for (const { action, xt, xg } of valued) {
    const own = action.team === match.sheet.home.id ? home : away;
    const minute = Math.min(Math.floor(time.at(action)), minutes - 1);
    own[minute] = Math.min(MOST_THREAT, Math.max(own[minute], xt, xg));
  }
  return Array.from(home, (_, minute) => {
    const weights = Array.from(home, (_, other) => Math.exp(-(((other - minute) / BLUR) ** 2) / 2));
    return sum(weights.map((weight, other) => weight * (home[other] - away[other]))) / sum(weights);
  });
}

export function momentumPlot(data: SeasonData, match: ValuedMatch): Plot.PlotOptions {
  const [{ home, away }, time] = [match.match.sheet, timeline(match)];
  const leads = momentumByMinute(match, time);
  const reach = 1.2 * Math.max(MOST_THREAT / 4, ...leads.map(Math.abs));
  const side = (lead: number) => (lead >= 0 ? home : away).name;
  const goals = matchGoals(data, match)
    .map(({ action, team }) => ({ x: time.at(action), y: team === home.id ? reach : -reach }));
  return {
    marginTop: 8,
    x: { ...time.x, label: "Minute" },
    y: { domain: [-reach, reach], axis: null, insetBottom: 9 },
    color: { domain: [home.name, away.name] },
    marks: [
      time.breaks(),
      Plot.rectY(leads, {
        x1: (_, minute) => minute + 0.1,
        x2: (_, minute) => Math.min(minute + 0.9, time.length),
        y1: 0,
        y2: Plot.identity,
        fill: side,
      }),
      Plot.ruleX(goals, { x: "x", y1: 0, y2: "y", stroke: COLORS.muted, strokeWidth: 0.7 }),
      Plot.dot(goals, {
        x: "x",
        y: "y",
        r: 5,
        fill: ({ y }) => side(y),
        stroke: COLORS.background,
      }),
    ],
  };
}
