import * as Plot from "@observablehq/plot";
import type { League } from "../../basketball/league.ts";
import { teamOptions, type TeamSelection } from "../../basketball/options.ts";
import { winRates } from "../../basketball/splits.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { type ChartOptions, emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { COLORS, DIVERGING, FONT_SIZE } from "../kit/theme.ts";
import { restGridOptions } from "./options.ts";
import { NO_GAMES, scopeOf } from "./scope.ts";

type Cell = Record<"games" | "win_rate" | "low" | "high", number>;

const TITLE = "Win rate by rest against the opponent's";
/** Colours end this far from an even chance, and past `dark` they need white text. */
const REACH = { full: 0.2, dark: 0.15 };

/** The raw win rate for each pairing of own and opposing days of rest, with counts and intervals. */
export function restGrid(league: League, given?: ChartOptions & TeamSelection): Figure {
  const options = parseOptions(restGridOptions, given);
  const cells = winRates(league, only(teamOptions, options)).objects() as Cell[];
  if (cells.length === 0) return emptyFigure(TITLE, NO_GAMES, options);
  const percent = (share: number): string => (100 * share).toFixed(0);
  const at = { x: "opponent_rest", y: "rest" };
  const ink = ({ win_rate }: Cell): string =>
    Math.abs(win_rate - 0.5) > REACH.dark ? COLORS.background : COLORS.ink;
  return figure({
    title: TITLE,
    subtitle: `${scopeOf(league, options)}. Under each rate: its 95% interval and its ` +
      "team-games. Nothing is held fixed.",
    credit: league.credit,
    width: 600,
    legend: [],
    plot: {
      height: 380,
      marginTop: 8,
      x: { type: "band", label: "Opponent's days of rest" },
      y: { type: "band", label: "Own days of rest" },
      color: { ...DIVERGING, domain: [0.5 - REACH.full, 0.5 + REACH.full], clamp: true },
      marks: [
        Plot.cell(cells, { ...at, fill: "win_rate", rx: 4 }),
        Plot.text(cells, {
          ...at,
          text: (cell: Cell) => `${percent(cell.win_rate)}%`,
          fill: ink,
          fontSize: FONT_SIZE.title,
          dy: -15,
        }),
        Plot.text(cells, {
          ...at,
          text: ({ low, high, games }: Cell) =>
            `${percent(low)}–${percent(high)}%\n${games.toLocaleString("en")}`,
          fill: ink,
          fontSize: FONT_SIZE.small,
          lineHeight: 1.2,
          dy: 13,
        }),
      ],
    },
  }, options);
}
