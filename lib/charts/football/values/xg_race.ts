import * as Plot from "@observablehq/plot";
import { matchLength } from "../../../football/model/clock.ts";
import { dateOf, type TeamSheet } from "../../../football/model/match.ts";
import type { SeasonData, SeasonMatch } from "../../../football/season_data.ts";
import { topTeam } from "../../../football/stats/leaders.ts";
import { matchesOf, matchNamed } from "../../../football/stats/subjects.ts";
import { endsInGoal, isShot, Result } from "../../../football/values/action_kinds.ts";
import type { ValuedAction } from "../../../football/values/vaep.ts";
import { emptyFigure, type Figure, figure } from "../../kit/figure.ts";
import { shortNames } from "../../../football/stats/short_names.ts";
import { END_LABEL_GAP, endLabels, type Join, pointLabels } from "../../kit/labels.ts";
import { twoLines, widest } from "../../kit/text.ts";
import { COLORS, FONT_SIZE, REFERENCE_LINE } from "../../kit/theme.ts";
import { type MatchOptions, xgRaceOptions } from "../options.ts";
import { NO_MATCHES } from "../scope.ts";
import { valuesChart, type ValuesSource } from "./source.ts";

/** A team's running total of xG. `scorer` marks a goal. */
interface Step {
  team: string;
  minute: number;
  xg: number;
  scorer?: string;
}

/** When each period begins on the match clock, and when the last one ends. */
const KICK_OFFS = [0, 45, 90, 105, 120];
const LINE_WIDTH = 2.5;
const LABEL = { size: FONT_SIZE.small, width: 105 };
const GOAL_KEY = { label: "Goal", color: COLORS.muted, shape: "dot" } as const;

function chosenMatch(
  data: SeasonData,
  team: string | number | undefined,
  match: string | number | undefined,
): SeasonMatch | undefined {
  const alone = team === undefined ? match : match === undefined ? team : undefined;
  const named = alone === undefined ? undefined : matchNamed(data, alone);
  if (named) return named;
  const id = team === undefined ? topTeam(data) : data.teamNames.get(team).id;
  return id === undefined ? undefined : matchesOf(data, { kind: "team", id }, match).at(-1);
}

/** Stoppage time would run into the next period, so it is drawn at the end of its own. */
function clockMinute({ action: { period, seconds } }: ValuedAction): number {
  return Math.min(KICK_OFFS[period - 1] + Math.max(seconds, 0) / 60, KICK_OFFS[period]);
}

function raceSteps(
  data: SeasonData,
  { id, name: team }: TeamSheet,
  valued: readonly ValuedAction[],
  length: number,
): Step[] {
  const steps: Step[] = [{ team, minute: 0, xg: 0 }];
  for (const one of valued) {
    const { kind, result, player } = one.action;
    const ownGoal = result === Result.ownGoal;
    if ((one.action.team === id) === ownGoal || !(isShot(kind) || endsInGoal(result))) continue;
    const step: Step = { team, minute: clockMinute(one), xg: steps.at(-1)!.xg + one.xg };
    if (ownGoal) step.scorer = "Own goal";
    else if (result === Result.goal) step.scorer = shortNames([data.player(player)]).get(player);
    steps.push(step);
  }
  return [...steps, { team, minute: length, xg: steps.at(-1)!.xg }];
}

/** The scorers' names, kept off the lines by making each corner a point without text. */
function scorerLabels(goals: readonly Step[], lines: readonly Step[][]): Plot.Markish {
  const labels = goals.map(({ minute, xg, scorer }) => (
    { x: minute, y: xg, text: twoLines(scorer!, LABEL.width, LABEL), radius: 6 }
  ));
  const joins: Join[] = [];
  for (const line of lines) {
    const corners = line.slice(1).flatMap(({ minute }, i) => [line[i], { ...line[i], minute }]);
    corners.forEach(({ minute, xg }, i) => {
      if (i > 0) joins.push({ from: labels.length - 1, to: labels.length, width: LINE_WIDTH });
      labels.push({ x: minute, y: xg, text: "", radius: 0 });
    });
  }
  return pointLabels(labels, LABEL, joins);
}

function racePlot(lines: Step[][], length: number): Plot.PlotOptions {
  const steps = lines.flat();
  const goals = steps.filter(({ scorer }) => scorer !== undefined);
  const ends = lines.map((line) => line.at(-1)!)
    .map(({ team, minute, xg }) => ({ x: minute, y: xg, text: xg.toFixed(2), color: team }));
  const at = { x: "minute", y: "xg" };
  const ticks = Array.from({ length: length / 15 + 1 }, (_, i) => 15 * i);
  return {
    marginRight: widest(ends.map(({ text }) => text), { bold: true }) + END_LABEL_GAP,
    x: { label: "Minute", domain: [0, length], ticks },
    y: {
      label: "Expected goals so far",
      domain: [0, Math.max(1, ...ends.map(({ y }) => 1.1 * y))],
      grid: true,
      ticks: 6,
    },
    color: { domain: ends.map(({ color }) => color) },
    marks: [
      Plot.ruleX(KICK_OFFS.filter((minute) => minute > 0 && minute < length), REFERENCE_LINE),
      Plot.line(steps, { ...at, stroke: "team", curve: "step-after", strokeWidth: LINE_WIDTH }),
      Plot.dot(goals, { ...at, r: 5.5, fill: "team", stroke: COLORS.background }),
      endLabels(ends, { bold: true }),
      scorerLabels(goals, lines),
    ],
  };
}

/**
 * Both teams' expected goals as a match went on. Name the match by its id or label, or name a team and
 * give `options.match`. By default it is the latest match, of the top team.
 */
export function xgRace(
  source: ValuesSource,
  teamOrMatch?: string | number,
  given: Omit<MatchOptions, "from" | "to"> = {},
): Figure {
  const { data, options, modelNote, ...parts } = valuesChart(source, xgRaceOptions, given);
  const match = chosenMatch(data, teamOrMatch, options.match);
  if (!match) return emptyFigure("xG race", NO_MATCHES, options);
  const [{ valued }] = parts.valued([match]);
  const { home, away, label } = match.sheet;
  const length = matchLength(match.sheet);
  return figure({
    title: `xG race: ${label}`,
    subtitle: `${dateOf(match)}. Each step is a shot; stoppage time is drawn at the end of its ` +
      `period. ${modelNote}`,
    legend: [{ scale: "color", shape: "line" }, GOAL_KEY],
    plot: racePlot([home, away].map((team) => raceSteps(data, team, valued, length)), length),
  }, options);
}
