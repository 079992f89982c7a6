/** Both teams' running totals of xG. */
import * as Plot from "@observablehq/plot";
import type { TeamSheet } from "../../../football/model/match.ts";
import type { SeasonData } from "../../../football/season_data.ts";
import { isShot } from "../../../football/values/action_kinds.ts";
import type { ValuedMatch } from "../../../football/values/valuation.ts";
import { END_LABEL_GAP, endLabels, type Join, pointLabels } from "../../kit/labels.ts";
import { twoLines, widest } from "../../kit/text.ts";
import { COLORS, FONT_SIZE } from "../../kit/theme.ts";
import { type Goal, matchGoals, type Timeline, timeline } from "./timeline.ts";

/** A team's running total of xG. */
interface Step {
  team: string;
  minute: number;
  xg: number;
  goal?: Goal;
}

const LINE_WIDTH = 2.5;
const LABEL = { size: FONT_SIZE.small, width: 105 };

function raceSteps(
  { id, name: team }: TeamSheet,
  { valued }: ValuedMatch,
  goals: readonly Goal[],
  time: Timeline,
): Step[] {
  const steps: Step[] = [{ team, minute: 0, xg: 0 }];
  for (const { action, xg } of valued) {
    const goal = goals.find((one) => one.action === action && one.team === id);
    const shot = action.team === id && isShot(action.kind);
    if (!goal && !shot) continue;
    steps.push({ team, minute: time.at(action), xg: steps.at(-1)!.xg + (shot ? xg : 0), goal });
  }
  return [...steps, { team, minute: time.length, xg: steps.at(-1)!.xg }];
}

/** The scorers' names, kept off the lines by making each corner a point without text. */
function scorerLabels(goals: readonly Step[], lines: readonly Step[][]): Plot.Markish {
  const labels = goals.map(({ minute, xg, goal }) => {
    const name = goal!.scorer + (goal!.when.endsWith("(og)") ? " (og)" : "");
    return { x: minute, y: xg, text: twoLines(name, LABEL.width, LABEL), radius: 6 };
  });
  const joins: Join[] = [];
  for (const line of lines) {
    const corners = line.slice(1).flatMap(({ minute }, i) => [line[i], { ...line[i], minute }]);
    corners.forEach(({ minute, xg }, i) => {
      if (i > 0) joins.push({ from: labels.length - 1, to: labels.length, width: 2 * LINE_WIDTH });
      labels.push({ x: minute, y: xg, text: "", radius: 0 });
    });
  }
  return pointLabels(labels, LABEL, joins, { endLabels: true });
}

export function racePlot(data: SeasonData, match: ValuedMatch): Plot.PlotOptions {
  const [{ home, away }, time, goals] = [
    match.match.sheet,
    timeline(match),
    matchGoals(data, match),
  ];
  const lines = [home, away].map((team) => raceSteps(team, match, goals, time));
  const steps = lines.flat();
  const scored = steps.filter(({ goal }) => goal);
  const ends = lines.map((line) => line.at(-1)!)
    .map(({ team, minute, xg }) => ({ x: minute, y: xg, text: xg.toFixed(2), color: team }));
  const at = { x: "minute", y: "xg" };
  return {
    marginRight: widest(ends.map(({ text }) => text), { bold: true }) + END_LABEL_GAP,
    x: { ...time.x, label: "Minute" },
    y: {
      label: "Expected goals so far",
      domain: [0, Math.max(1, ...ends.map(({ y }) => 1.1 * y))],
      grid: true,
      ticks: 6,
    },
    color: { domain: ends.map(({ color }) => color) },
    marks: [
      time.breaks(),
      Plot.line(steps, { ...at, stroke: "team", curve: "step-after", strokeWidth: LINE_WIDTH }),
      Plot.dot(scored, { ...at, r: 5.5, fill: "team", stroke: COLORS.background }),
      endLabels(ends, { bold: true }),
      scorerLabels(scored, lines),
    ],
  };
}
