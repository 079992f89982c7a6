import * as Plot from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import { topScorer } from "../../football/stats/leaders.ts";
import {
  type MetricName,
  metricNamed,
  ROLE_METRICS,
  written,
} from "../../football/stats/scouting/metrics.ts";
import { percentileAmong, scoutingPool } from "../../football/stats/scouting/pool.ts";
import type { PlayerLine } from "../../football/stats/tables/player_tables.ts";
import { counted } from "../../io/words.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import { twoLines, widest } from "../kit/text.ts";
import { COLORS, REFERENCE_LINE } from "../kit/theme.ts";
import { ROLE_NAMES } from "./words.ts";
import { NO_MATCHES, playerTitle, seasonChart } from "./scope.ts";

const ROW_HEIGHT = 29;
const BADGE_RADIUS = 11.5;
const MEDIAN = 50;

/** The fuller list of a profile. Fouls stand apart, since more of them is no credit to anyone. */
// deno-fmt-ignore
const OUTFIELD: MetricName[] = [
  "non_penalty_goals_per_90", "npxg_per_90", "shots_per_90",
  "xa_per_90", "key_passes_per_90", "passes_into_box_per_90",
  "passes_per_90", "percent_passes_completed", "progressive_passes_per_90", "take_ons_won_per_90",
  "tackles_per_90", "interceptions_per_90", "aerials_won_per_90", "fouls_per_90",
];

/** How a player stands among his peers on one measure. */
interface Standing {
  measure: string;
  group: string;
  text: string;
  percentile: number;
}

function standing(name: MetricName, own: PlayerLine, peers: readonly PlayerLine[]): Standing[] {
  const metric = metricNamed(name);
  const value = metric.read(own);
  const percentile = percentileAmong(value, peers.map(metric.read));
  const text = written(metric, value) + (metric.unit === "per_90" ? " per 90" : "");
  const group = name === "fouls_per_90" ? "Discipline" : metric.group;
  return percentile === null ? [] : [{ measure: metric.label, group, text, percentile }];
}

function profilePlot(standings: Standing[], width: number): Plot.PlotOptions {
  const measures = standings.map(({ measure }) => measure);
  const label = (measure: string) => twoLines(measure, width / 4);
  const end = { x: "percentile", y: "measure" };
  const bar = { y: "measure", insetTop: 7, insetBottom: 7 };
  const gap = BADGE_RADIUS + 6;
  return {
    height: ROW_HEIGHT * standings.length + 44,
    marginTop: 2,
    marginLeft: widest(measures.map(label)) + gap,
    marginRight: widest(standings.map(({ text }) => text)) + gap,
    x: { domain: [0, 100], label: "Percentile", ticks: [0, 25, 50, 75, 100] },
    y: { domain: measures, label: null, tickSize: 0, tickPadding: gap, tickFormat: label },
    color: { domain: [...new Set(standings.map(({ group }) => group))] },
    marks: [
      Plot.barX(standings, { ...bar, x1: 0, x2: 100, fill: COLORS.wash }),
      Plot.barX(standings, { ...bar, x: "percentile", fill: "group", fillOpacity: 0.75 }),
      Plot.ruleX([MEDIAN], REFERENCE_LINE),
      Plot.dot(standings, {
        ...end,
        r: BADGE_RADIUS,
        fill: COLORS.background,
        stroke: "group",
        strokeWidth: 2,
      }),
      Plot.text(standings, {
        ...end,
        text: ({ percentile }) => percentile.toFixed(0),
        fontSize: 10,
        fontWeight: "bold",
      }),
      Plot.text(standings, { x: 100, y: "measure", text: "text", textAnchor: "start", dx: gap }),
    ],
  };
}

/** Where a player stands among the others of their role. By default the top scorer. */
export function percentileProfile(
  season: Season,
  player?: string | number,
  given: ChartOptions = {},
): Figure {
  const { data, options } = seasonChart(season, chartOptions, given);
  const id = player === undefined ? topScorer(data) : data.playerNames.get(player).id;
  if (id === undefined) return emptyFigure("Percentile profile", NO_MATCHES, options);
  const { role } = data.player(id);
  const peer = role ? ROLE_NAMES[role] : "player";
  const title = `${playerTitle(data, id, player)} among ${peer}s`;
  const career = data.ratings.careers.get(id);
  if (!career) return emptyFigure(title, "This player has no rated match.", options);
  const { profiles, profile, minMinutes } = scoutingPool(data, {});
  const peers = profiles.filter(({ player, minutes }) =>
    player !== id && minutes >= minMinutes && (role === null || data.player(player).role === role)
  );
  if (peers.length === 0) {
    return emptyFigure(title, `No other ${peer} has played enough to compare.`, options);
  }
  const standings = (role === "GK" ? ROLE_METRICS.GK : OUTFIELD)
    .flatMap((name) => standing(name, profile(id), peers));
  return figure({
    title,
    subtitle: `${counted(career.minutes, "minute")}, against ` +
      `${counted(peers.length, `other ${peer}`)} with ${minMinutes} or more. ` +
      "A longer bar means more, which is not always better." +
      (career.minutes < minMinutes ? " So few minutes make these rates unreliable." : ""),
    legend: [{ scale: "color" }, { label: "Median", color: COLORS.muted, shape: "dash" }],
    plot: (width) => profilePlot(standings, width),
  }, options);
}
