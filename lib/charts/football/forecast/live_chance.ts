import * as Plot from "@observablehq/plot";
import type { LiveChance } from "../../../football/forecast/live/chance.ts";
import { UsageError } from "../../../io/errors.ts";
import { percent } from "../../../io/words.ts";
import { parseOptions } from "../../../options/parse.ts";
import { emptyFigure, type Figure, figure } from "../../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../../kit/options.ts";
import { COLORS, HALO } from "../../kit/theme.ts";

const NEEDED = ["home", "away", "minute", "home_goals", "away_goals", "home_win", "draw"];
const FULL_TIME = 90;
/** Labels nearer than this, in pixels, go on different lines. */
const LABEL = { width: 30, lines: 3, height: 15 };

/** Each goal and red card, and the line that its label takes. */
function incidents(
  rows: LiveChance[],
  minutesAPixel: number,
): { minute: number; text: string; line: number }[] {
  const found: ReturnType<typeof incidents> = [];
  rows.slice(1).forEach((row, i) => {
    const rose = (...keys: (keyof LiveChance)[]) => keys.some((key) => row[key] > rows[i][key]);
    const text = rose("home_goals", "away_goals")
      ? `${row.home_goals}-${row.away_goals}`
      : rose("home_red_cards", "away_red_cards") && "Red";
    if (!text) return;
    const last = found.at(-1);
    const isNear = last && row.minute - last.minute < LABEL.width * minutesAPixel;
    found.push({ minute: row.minute, text, line: isNear ? (last.line + 1) % LABEL.lines : 0 });
  });
  return found;
}

/** Win, draw and loss through a match, from `forecaster.live` or the chances that `follow` gives. */
export function liveChance(table: Iterable<object>, given: ChartOptions = {}): Figure {
  const options = parseOptions(chartOptions, given);
  const rows = [...table] as LiveChance[];
  const missing = NEEDED.find((key) => rows.some((row) => !(key in row)));
  if (missing) throw new UsageError(`A table of live chances needs a "${missing}" column.`);
  const now = rows.at(-1);
  if (!now) return emptyFigure("Live chance", "The match has not begun.", options);
  const bands = [
    { label: now.home, color: COLORS.primary, y1: () => 0, y2: (row: LiveChance) => row.home_win },
    {
      label: "Draw",
      color: COLORS.faint,
      y1: "home_win",
      y2: (row: LiveChance) => row.home_win + row.draw,
    },
    {
      label: now.away,
      color: COLORS.accent,
      y1: (row: LiveChance) => row.home_win + row.draw,
      y2: () => 1,
    },
  ];
  const end = Math.max(FULL_TIME, now.minute);
  return figure({
    title: `${now.home} ${now.home_goals}-${now.away_goals} ${now.away}`,
    subtitle: `Chance of each result. At minute ${Math.floor(now.minute)}: ` +
      `${now.home} ${percent(now.home_win)}, draw ${percent(now.draw)}, ${now.away} ${
        percent(now.away_win)
      }.`,
    legend: bands.map(({ label, color }) => ({ label, color })),
    plot: (width) => {
      const marked = incidents(rows, end / width);
      return {
        x: { domain: [0, end], ticks: [0, 15, 30, 45, 60, 75, 90], label: "Minute" },
        y: { domain: [0, 1], ticks: 5, tickFormat: "%", label: "Chance" },
        marks: [
          bands.map(({ color, y1, y2 }) => Plot.areaY(rows, { x: "minute", y1, y2, fill: color })),
          Plot.ruleX(marked, { x: "minute", stroke: COLORS.background, strokeDasharray: "3 3" }),
          marked.map(({ minute, text, line }) =>
            Plot.text([text], {
              ...HALO,
              x: minute,
              frameAnchor: "top",
              dy: 4 + LABEL.height * line,
              fill: COLORS.ink,
            })
          ),
        ],
      };
    },
  }, options);
}
