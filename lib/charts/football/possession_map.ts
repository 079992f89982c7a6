import * as Plot from "@observablehq/plot";
import { z } from "zod";
import { clockLabel } from "../../football/model/clock.ts";
import type { Season } from "../../football/season.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { isCompleted } from "../../football/stats/play/definitions.ts";
import { games, type Play, possessionMatch } from "../../football/stats/play/plays.ts";
import { labelledPlayers, surnames } from "../../football/stats/short_names.ts";
import { isShot, Kind, Result } from "../../football/values/action_kinds.ts";
import { DugoutError } from "../../io/errors.ts";
import { counted } from "../../io/words.ts";
import { integer } from "../../options/fields.ts";
import { parseOptions } from "../../options/parse.ts";
import { emptyFigure, type Figure } from "../kit/figure.ts";
import { pointLabels } from "../kit/labels.ts";
import { pitchFigure } from "../kit/pitch.ts";
import { attackArrow } from "../kit/pitch_plot.ts";
import { COLORS, FONT_SIZE } from "../kit/theme.ts";
import { type PossessionMapOptions, possessionMapOptions } from "./options.ts";
import { PATH, START } from "./plays.ts";
import { NO_MATCHES, seasonChart } from "./scope.ts";

const STEP_RADIUS = 8;
const GOAL = { x2: () => 100, y2: () => 50 };
const KEY = [
  { label: "Pass", color: COLORS.primary, shape: "line" },
  { label: "Carry", color: COLORS.muted, shape: "dash" },
  { label: "Shot", color: COLORS.accent, shape: "line" },
  { label: "Not completed", color: COLORS.faint, shape: "line" },
] as const;

/** The plays of the team that had the ball: in this possession, or in the latest that scored. */
function possessionPlays(data: SeasonData, id: number | undefined): Play[] {
  const match = id === undefined
    ? data.rated.findLast(({ scorers }) => scorers.goals.length > 0) ?? data.rated.at(-1)
    : possessionMatch(data, id);
  const [game] = match ? games(data, [match]) : [];
  const latest = game?.plays.findLast(({ action }) => action.result === Result.goal) ??
    game?.plays.at(-1);
  const possession = game?.possessions[id ? id - game.firstPossession : latest?.possession ?? 0];
  if (!possession && id !== undefined) {
    throw new DugoutError(`No possession ${id}. Give a value of a table's \`possession\` column.`);
  }
  return game?.plays.slice(possession.first, possession.end)
    .filter(({ action }) => action.team === possession.team) ?? [];
}

function stepMarks(data: SeasonData, plays: readonly Play[]): Plot.Markish {
  const isCarry = ({ action }: Play) => action.kind === Kind.carry || action.kind === Kind.takeOn;
  const moves = ({ action }: Play) => action.x !== action.endX || action.y !== action.endY;
  // A player's run and the pass that ends it are one step, numbered where he lets go of the ball.
  const steps = plays.filter((play, i) =>
    plays[i + 1]?.action.player !== play.action.player || isShot(play.action.kind)
  );
  const ids = plays.map(({ action }) => action.player).filter(Boolean);
  const names = surnames(labelledPlayers(data, ids));
  const passes = plays.filter((play) => !isCarry(play) && !isShot(play.action.kind) && moves(play));
  const arrow = { ...PATH, strokeWidth: 1.8, headAngle: 45, insetEnd: 5 };
  const labels = steps.map((play) => ({
    x: START.x(play),
    y: START.y(play),
    radius: STEP_RADIUS,
    text: names.get(play.action.player) ?? "",
  }));
  const joins = steps.slice(1).map((_, i) => ({ from: i, to: i + 1, width: 3 }));
  const shots = plays.filter(({ action }) => isShot(action.kind));
  return [
    Plot.link(plays.filter(isCarry), {
      ...PATH,
      stroke: COLORS.muted,
      strokeWidth: 1.5,
      strokeDasharray: "4 3",
    }),
    Plot.arrow(passes, {
      ...arrow,
      stroke: ({ action }) => isCompleted(action) ? COLORS.primary : COLORS.faint,
    }),
    Plot.arrow(shots, { ...arrow, ...GOAL, stroke: COLORS.accent, strokeWidth: 2.6, insetEnd: 0 }),
    Plot.dot(steps, { ...START, r: STEP_RADIUS, fill: COLORS.ink, stroke: COLORS.background }),
    Plot.text(steps, {
      ...START,
      text: (_, i) => `${i + 1}`,
      fill: COLORS.background,
      fontSize: 9.5,
      fontWeight: "bold",
    }),
    pointLabels(labels, { size: FONT_SIZE.small }, joins),
  ];
}

/**
 * One possession, step by step. Give its id, from the `possession` column of `possessions`, `shots`
 * or `actions`. By default it is the move of the latest goal.
 */
export function possessionMap(
  season: Season,
  possession?: string | number,
  given: PossessionMapOptions = {},
): Figure {
  const { data, options } = seasonChart(season, possessionMapOptions, given);
  const { id } = parseOptions(z.object({ id: integer(1).optional() }), { id: possession });
  const plays = possessionPlays(data, id);
  if (plays.length === 0) return emptyFigure("Possession", NO_MATCHES, options);
  const [{ game, action: first }, { action: last, value }] = [plays[0], plays.at(-1)!];
  const team = data.shortTeamName(first.team);
  const ending = last.result === Result.goal ? "goal" : "shot";
  const title = isShot(last.kind) ? `${data.shortName(last.player)}'s ${ending}` : "possession";
  return pitchFigure({
    title: `${team}: ${title}, ${clockLabel(last.period, last.seconds)}`,
    subtitle: `${game.match.sheet.label}, on ${game.date}. ${counted(plays.length, "action")} in ` +
      counted(Math.round(last.seconds - first.seconds), "second") +
      (isShot(last.kind) ? `, ending in a shot worth ${value.xg.toFixed(2)} xG.` : "."),
    sides: [team],
    crowded: true,
    legend: [...KEY],
    layers: (_, view) => ({ over: [attackArrow(view), stepMarks(data, plays)] }),
  }, options);
}
