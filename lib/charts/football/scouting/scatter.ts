import * as Plot from "@observablehq/plot";
import { type ColumnTable, Table } from "arquero";
import type { z } from "zod";
import type { Season } from "../../../football/season.ts";
import { type CountName, COUNTS } from "../../../football/stats/tables/counts.ts";
import { tableFilters } from "../../../football/stats/tables/options.ts";
import { type Point, scatterTable, tablePoints } from "../../../football/stats/scouting/scatter.ts";
import { subjectOf } from "../../../football/stats/subjects.ts";
import { fold } from "../../../io/bytes/text.ts";
import { UsageError } from "../../../io/errors.ts";
import { capitalised, counted } from "../../../io/words.ts";
import { nearest } from "../../../names/spelling.ts";
import { parseOptions } from "../../../options/parse.ts";
import { mean } from "../../../stats/arithmetic.ts";
import { emptyFigure, type Figure, figure } from "../../kit/figure.ts";
import { pointLabels } from "../../kit/labels.ts";
import { COLORS, REFERENCE_LINE } from "../../kit/theme.ts";
import { seasonChart } from "../scope.ts";
import { seasonWords } from "./comparison.ts";
import { type ScatterOptions, scatterOptions } from "./options.ts";

type Options = z.output<typeof scatterOptions>;

/** The points of a chart, those of them to pick out, and how to say what they are. */
interface Cloud {
  options: Options;
  points: Point[];
  picked: Point[];
  about: string;
  /** How many rows lack one of the two numbers. */
  missing: number;
}

const NAMED = { outermost: 14, allOf: 30 };
const NAME_COLUMNS = ["short_name", "name", "player", "team"];

/** `Non-penalty xG per 90` for `npxg_per_90`, and `Field tilt` for `field_tilt`. */
function axisLabel(column: string): string {
  const [, base, against, rate] = /^(.*?)(_against)?(_per_90)?$/s.exec(column)!;
  const label = Object.hasOwn(COUNTS, base)
    ? COUNTS[base as CountName][0]
    : base === "ppda"
    ? "PPDA"
    : capitalised(base.replaceAll("_", " ") || column);
  return `${label}${against ? " against" : ""}${rate ? " per 90" : ""}`;
}

function labelColumn(table: ColumnTable, { label }: Options): string {
  const names = table.columnNames();
  if (label === undefined || names.includes(label)) {
    return label ?? NAME_COLUMNS.find((name) => names.includes(name)) ??
      names.find((name) => typeof table.get(name, 0) === "string") ?? "";
  }
  throw new UsageError(`label: no column "${label}". The nearest is "${nearest(label, names)}".`);
}

function pointsOrFail(points: Point[], name: string): Point[] {
  if (points.length > 0) return points;
  throw new UsageError(`highlight: "${name}" is not among the points.`);
}

function tableCloud(table: ColumnTable, given: ScatterOptions): Cloud {
  const options = parseOptions(scatterOptions, given);
  const [filter] = ["of", ...Object.keys(tableFilters.shape)].filter((key) => key in options);
  if (filter) {
    throw new UsageError(`"${filter}" goes with a season. Filter a table before it is drawn.`);
  }
  const points = tablePoints(table, { ...options, label: labelColumn(table, options) });
  const picked = (options.highlight ?? []).flatMap((name) =>
    pointsOrFail(points.filter(({ label }) => fold(label).includes(fold(name))), name)
  );
  const missing = table.numRows() - points.length;
  return { options, points, picked, about: counted(points.length, "row"), missing };
}

function seasonCloud(season: Season, given: ScatterOptions): Cloud {
  const { data, options } = seasonChart(season, scatterOptions, given);
  const { table, name, minMinutes } = scatterTable(data, options);
  const points = tablePoints(table, { ...options, label: labelColumn(table, options) }, name);
  const teams = options.of === "teams";
  const picked = (options.highlight ?? []).flatMap((asked) => {
    const { kind, id } = teams
      ? { kind: "team", id: data.teamNames.get(asked).id }
      : subjectOf(data, asked);
    return pointsOrFail(points.filter(({ row }) => row[`${kind}_id`] === id), asked);
  });
  const about = [
    counted(points.length, teams ? "team" : "player"),
    options.role && `(${options.role.join(", ")})`,
    minMinutes > 0 && `with ${counted(minMinutes, "minute")} or more`,
    seasonWords(data, options),
  ].filter(Boolean).join(" ");
  return { options, points, picked, about, missing: table.numRows() - points.length };
}

/** The points, the farthest from the middle of the cloud first. */
function outermostFirst(points: readonly Point[]): Point[] {
  const [across, up] = (["x", "y"] as const).map((axis) => {
    const middle = mean(points.map((point) => point[axis]));
    const variance = mean(points.map((point) => (point[axis] - middle) ** 2)) || 1;
    return (point: Point) => (point[axis] - middle) ** 2 / variance;
  });
  return points.toSorted((a, b) => across(b) + up(b) - across(a) - up(a));
}

/**
 * Any two columns of a table, or of a season's `player_stats` or `team_stats`, with the outermost
 * points named.
 *
 * ```ts
 * import { charts, football } from "dugout";
 * charts.scatter(await football.open({ sample: true }), { x: "npxg_per_90", y: "xa_per_90" });
 * ```
 */
export function scatter(source: Season | ColumnTable, given: ScatterOptions): Figure {
  const { options, points, picked, about, missing } = source instanceof Table
    ? tableCloud(source, given)
    : seasonCloud(source, given);
  const [x, y] = [options.x, options.y].map(axisLabel);
  const title = `${y} and ${x.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
  if (points.length === 0) return emptyFigure(title, "No row has both numbers.", options);
  const count = options.labels ?? (points.length <= NAMED.allOf ? points.length : NAMED.outermost);
  const named = new Set([...picked, ...outermostFirst(points).slice(0, count)]);
  const rest = points.filter((point) => !named.has(point));
  const at = { x: "x", y: "y" };
  return figure({
    title,
    subtitle: `${about}. The dashed lines are the medians.` +
      (missing > 0 ? ` Left out for want of a number: ${missing}.` : ""),
    legend: [],
    plot: (width) => ({
      height: Math.max(320, 0.72 * width),
      x: { label: x, nice: true, inset: 14, grid: true },
      y: { label: y, nice: true, inset: 14, grid: true },
      marks: [
        Plot.ruleX(points, Plot.groupZ({ x: "median" }, { x: "x", ...REFERENCE_LINE })),
        Plot.ruleY(points, Plot.groupZ({ y: "median" }, { y: "y", ...REFERENCE_LINE })),
        Plot.dot(rest, { ...at, r: 3.5, fill: COLORS.faint, fillOpacity: 0.75 }),
        Plot.dot(named, { ...at, r: 4.5, fill: COLORS.primary }),
        Plot.dot(picked, { ...at, r: 5.5, fill: COLORS.accent }),
        pointLabels(Array.from(named, ({ x, y, label }) => ({ x, y, text: label, radius: 5 }))),
      ],
    }),
  }, options);
}
