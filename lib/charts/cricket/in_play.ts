import * as Plot from "@observablehq/plot";
import type { InPlay } from "../../cricket/in_play/chances.ts";
import { percent } from "../../io/words.ts";
import { parseOptions } from "../../options/parse.ts";
import { type Figure, figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import { COLORS, REFERENCE_LINE } from "../kit/theme.ts";

type Row = Record<"innings" | "balls" | "runs" | "wickets" | "chance", number>;

/** Which side was the favourite after every ball, and by how much. */
export function winChance(match: InPlay, options?: ChartOptions): Figure {
  const { teams, date, result, credit, ballsPerOver } = match;
  const rows = match.balls.objects() as Row[];
  const wickets = rows.filter((row, i) =>
    row.wickets > (row.innings === rows[i - 1]?.innings ? rows[i - 1].wickets : 0)
  );
  const ends = rows.filter((row, i) => row.innings !== rows[i + 1]?.innings);
  const at = { x: ({ balls }: Row) => balls / ballsPerOver, fx: "innings" };
  const shade = (pick: typeof Math.max, fill: string) =>
    Plot.areaY(rows, {
      ...at,
      y1: 0.5,
      y2: ({ chance }: Row) => pick(0.5, chance),
      fill,
      fillOpacity: 0.3,
    });
  return figure({
    title: `${teams.join(" v ")}, ${date}: the chance of winning`,
    subtitle: `${result}. After every ball, by a model of earlier matches.`,
    credit,
    legend: [
      { label: `${teams[0]} ahead`, color: COLORS.primary, opacity: 0.3 },
      { label: `${teams[1]} ahead`, color: COLORS.accent, opacity: 0.3 },
      { label: "Wicket", color: COLORS.ink, shape: "dot" },
    ],
    plot: {
      x: { label: "Overs", zero: true },
      y: {
        ...{ label: null, domain: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1], grid: true },
        tickFormat: (chance: number) => percent(Math.max(chance, 1 - chance)),
      },
      fx: { axis: null, padding: 0.06 },
      marks: [
        shade(Math.max, COLORS.primary),
        shade(Math.min, COLORS.accent),
        Plot.ruleY([0.5], REFERENCE_LINE),
        Plot.line(rows, { ...at, y: "chance", stroke: COLORS.ink, strokeWidth: 1.2 }),
        Plot.dot(wickets, { ...at, y: "chance", r: 3, fill: COLORS.ink }),
        Plot.text(ends, {
          fx: "innings",
          text: ({ innings, runs, wickets }: Row) => `${teams[innings - 1]} ${runs}/${wickets}`,
          ...{ frameAnchor: "top-left", dy: -19, fontWeight: "bold" } as const,
        }),
      ],
    },
  }, parseOptions(chartOptions, options));
}
