import * as Plot from "@observablehq/plot";
import type { League } from "../../basketball/league.ts";
import { splitOptions } from "../../basketball/options.ts";
import { restSplits } from "../../basketball/splits.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { truncate, widest } from "../kit/text.ts";
import { COLORS, REFERENCE_LINE } from "../kit/theme.ts";
import { type BackToBackOptions, backToBackOptions } from "./options.ts";
import { NO_GAMES, RIGHT_MARGIN, scopeOf } from "./scope.ts";

type Row = Record<string, number> & Record<"team" | "venue" | "season", string>;

const TITLE = "Win rate on a back-to-back and when rested";
const SERIES = [
  { prefix: "rested", label: "Rested", color: COLORS.primary, dy: -4 },
  { prefix: "b2b", label: "Back-to-back", color: COLORS.accent, dy: 4 },
];
const ROW_HEIGHT = 24;

/** Raw win rates on a back-to-back and when rested, with intervals, by team, venue or season. */
export function backToBacks(league: League, given?: BackToBackOptions): Figure {
  const options = parseOptions(backToBackOptions, given);
  const { by } = options;
  const rows = restSplits(league, only(splitOptions, options)).objects() as Row[];
  if (rows.length === 0) return emptyFigure(TITLE, NO_GAMES, options);
  if (by === "team") rows.sort((a, b) => b.rested_win_rate - a.rested_win_rate);
  const record = (row: Row): string => `${row.b2b_wins} of ${row.b2b_games}`;
  return figure({
    title: TITLE,
    subtitle: `${scopeOf(league, options)}. Lines are 95% intervals, and nothing is held fixed. ` +
      "On the right: back-to-backs won.",
    credit: league.credit,
    legend: SERIES.map(({ label, color }) => ({ label, color, shape: "dot" })),
    plot: (width) => {
      const label = (text: string): string => truncate(text, width / 3);
      return {
        height: 60 + ROW_HEIGHT * Math.max(4, rows.length),
        marginTop: 8,
        marginLeft: widest(rows.map((row) => label(row[by]))) + 14,
        marginRight: widest(rows.map(record)) + 14,
        x: { label: "Games won", tickFormat: "~%", grid: true, nice: true, ticks: width / 110 },
        y: { type: "band", domain: rows.map((row) => row[by]), label: null, tickFormat: label },
        marks: [
          Plot.ruleX([0.5], REFERENCE_LINE),
          SERIES.map(({ prefix, color, dy }) => {
            const own = rows.filter((row) => row[`${prefix}_games`] > 0);
            const [x, x1, x2] = ["win_rate", "low", "high"].map((field) => `${prefix}_${field}`);
            return [
              Plot.ruleY(own, { y: by, x1, x2, dy, stroke: color, strokeOpacity: 0.55 }),
              Plot.dot(own, { y: by, x, dy, fill: color, r: 3.5 }),
            ];
          }),
          Plot.text(rows, { y: by, text: record, ...RIGHT_MARGIN }),
        ],
      };
    },
  }, options);
}
