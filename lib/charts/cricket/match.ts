/** Charts of one match's scoring. */
import * as Plot from "@observablehq/plot";
import type { Scorecard } from "../../cricket/matches/scorecard.ts";
import { parseOptions } from "../../options/parse.ts";
import { type Figure, figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import { COLORS, PALETTE } from "../kit/theme.ts";

type Row = Record<"innings" | "over" | "runs" | "wickets" | "score" | "balls", number>;
type Total = Row & { team: string; overs: string; super_over: boolean; declared: boolean };

const INNINGS_HEIGHT = 170;

/** The innings that are drawn, which no super over is, each with its score and its colour. */
function drawnInnings({ totals }: Scorecard): { innings: number; label: string; color: string }[] {
  return (totals.objects() as Total[]).filter((own) => !own.super_over).map((own, i) => ({
    innings: own.innings,
    label: `${own.team} ${own.runs}/${own.wickets}${own.declared ? "d" : ""} (${own.overs})`,
    color: PALETTE[i],
  }));
}

function ofInnings(table: Scorecard["overs"], number: number): Row[] {
  return (table.objects() as Row[]).filter(({ innings }) => innings === number);
}

/** Each side's score through its innings, with a dot for each wicket. */
export function worm(card: Scorecard, options?: ChartOptions): Figure {
  const drawn = drawnInnings(card);
  const at = { x: ({ balls }: Row) => balls / card.ballsPerOver, y: "score" };
  return figure({
    title: `${card.teams.join(" v ")}, ${card.date}: the worm`,
    subtitle: `${card.result}. A dot is a wicket.`,
    credit: card.credit,
    legend: drawn.map(({ label, color }) => ({ label, color, shape: "line" })),
    plot: {
      x: { label: "Overs", zero: true },
      y: { label: "Runs", zero: true, grid: true, nice: true },
      marks: drawn.flatMap(({ innings, color }) => {
        const wickets = ofInnings(card.wickets, innings);
        const path = [{ balls: 0, score: 0 }, ...ofInnings(card.overs, innings), ...wickets]
          .sort((a, b) => a.balls - b.balls || a.score - b.score);
        return [
          Plot.line(path, { ...at, stroke: color, strokeWidth: 2 }),
          Plot.dot(wickets, { ...at, r: 4, fill: color, stroke: COLORS.background }),
        ];
      }),
    },
  }, parseOptions(chartOptions, options));
}

/** The runs of each over as a bar, with a dot above it for each wicket. */
export function manhattan(card: Scorecard, options?: ChartOptions): Figure {
  const drawn = drawnInnings(card);
  const overs = drawn.flatMap(({ innings, color }) =>
    ofInnings(card.overs, innings).map((own) => ({ ...own, color }))
  );
  const step = Math.max(10, ...overs.map(({ runs }) => runs)) / 14;
  const wickets = overs.flatMap((own) =>
    Array.from({ length: own.wickets }, (_, i) => ({ ...own, y: own.runs + step * (i + 0.8) }))
  );
  return figure({
    title: `${card.teams.join(" v ")}, ${card.date}: runs in each over`,
    subtitle: `${card.result}. A dot is a wicket.`,
    credit: card.credit,
    legend: [],
    plot: {
      height: 70 + INNINGS_HEIGHT * drawn.length,
      x: { label: "Over", tickFormat: "d" },
      y: { label: null, zero: true, grid: true, nice: true, ticks: 4, tickFormat: "d" },
      fy: { domain: drawn.map(({ innings }) => innings), axis: null, padding: 0.2 },
      color: { type: "identity" },
      marks: [
        Plot.rectY(overs, {
          x1: ({ over }: Row) => over - 0.42,
          x2: ({ over }: Row) => over + 0.42,
          ...{ y: "runs", fy: "innings", fill: "color" },
        }),
        Plot.ruleY([0], { stroke: COLORS.faint }),
        Plot.dot(wickets, { x: "over", y: "y", fy: "innings", r: 3.2, fill: COLORS.ink }),
        Plot.text(drawn, {
          fy: "innings",
          text: "label",
          frameAnchor: "top-left",
          dy: -19,
          fontWeight: "bold",
        }),
      ],
    },
  }, parseOptions(chartOptions, options));
}
