import * as Plot from "@observablehq/plot";
import type { MatchForecast } from "../../../football/forecast/match_forecast.ts";
import { UsageError } from "../../../io/errors.ts";
import { percent } from "../../../io/words.ts";
import { parseOptions } from "../../../options/parse.ts";
import { type Figure, figure } from "../../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../../kit/options.ts";
import { truncate } from "../../kit/text.ts";
import { COLORS, SEQUENTIAL } from "../../kit/theme.ts";

interface Cell {
  home_goals: number;
  away_goals: number;
  probability: number;
}

/** The last row and column hold this many goals or more. */
const MOST_GOALS = 5;
/** White text needs a cell at least this dark, as a share of the darkest. */
const DARK = 0.62;

function cellsOf(grid: Cell[]): { home: number; away: number; chance: number }[] {
  const capped = (cell: Cell) =>
    [cell.home_goals, cell.away_goals].map((n) => Math.min(n, MOST_GOALS));
  return [...Map.groupBy(grid, (cell) => capped(cell).join()).values()].map((own) => {
    const [home, away] = capped(own[0]);
    return { home, away, chance: own.reduce((sum, { probability }) => sum + probability, 0) };
  });
}

/** The chance of each score, from what `forecaster.match` gives. */
export function scoreGrid(forecast: MatchForecast, options: ChartOptions = {}): Figure {
  if (!forecast?.grid) throw new UsageError("Expected what `forecaster.match(home, away)` gives.");
  const value = (column: string) => forecast.summary.get(column, 0);
  const [home, away] = [value("home"), value("away")];
  const cells = cellsOf(forecast.grid.objects() as Cell[]);
  const top = Math.max(...cells.map(({ chance }) => chance));
  const at = { x: "away", y: "home" };
  const axis = (name: string, width: number) => ({
    label: `${truncate(name, width - 140)} goals`,
    tickFormat: (goals: number) => goals === MOST_GOALS ? `${goals}+` : String(goals),
    tickSize: 0,
    padding: 0.05,
  });
  return figure({
    title: `${home} v ${away}`,
    subtitle:
      `Chance of each score, as of ${value("date")}. ${home} ${percent(value("home_win"))}, ` +
      `draw ${percent(value("draw"))}, ${away} ${percent(value("away_win"))}.`,
    width: 560,
    legend: [{ label: "Draws", color: COLORS.accent, shape: "line" }],
    plot: (width) => ({
      height: 0.85 * width,
      marginTop: 4,
      x: axis(away, width),
      y: { ...axis(home, 0.85 * width), reverse: true },
      color: { ...SEQUENTIAL, domain: [0, top] },
      marks: [
        Plot.cell(cells, { ...at, fill: "chance" }),
        Plot.cell(cells.filter((cell) => cell.home === cell.away && cell.home < MOST_GOALS), {
          ...at,
          stroke: COLORS.accent,
          strokeWidth: 1.5,
        }),
        [false, true].map((dark) =>
          Plot.text(cells.filter(({ chance }) => (chance > DARK * top) === dark), {
            ...at,
            text: ({ chance }) => percent(chance, width < 400 ? 0 : 1),
            fill: dark ? COLORS.background : COLORS.ink,
          })
        ),
      ],
    }),
  }, parseOptions(chartOptions, options));
}
