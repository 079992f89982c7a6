import * as Plot from "@observablehq/plot";
import { findTeam, type League } from "../../basketball/league.ts";
import { type TrendOptions, trendOptions } from "../../basketball/options.ts";
import { ratingTrend } from "../../basketball/ratings.ts";
import { UsageError } from "../../io/errors.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { type ChartOptions, emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { END_LABEL_GAP, endLabels } from "../kit/labels.ts";
import { truncate, widest } from "../kit/text.ts";
import { COLORS, PALETTE, REFERENCE_LINE } from "../kit/theme.ts";
import { powerTrendOptions } from "./options.ts";
import { NO_GAMES } from "./scope.ts";

type Row = Record<"team" | "season" | "date", string> & { rating: number };

const TITLE = "Team ratings from game to game";
const USUAL_TEAMS = 4;

/** The ratings of some `teams`, by default the four that end highest, among all the others'. */
export function powerTrend(league: League, given?: ChartOptions & TrendOptions): Figure {
  const { teams, ...options } = parseOptions(powerTrendOptions, given);
  const named = teams?.map((name) => findTeam(league, name));
  if (named && named.length > PALETTE.length) {
    throw new UsageError(`The chart has colours for ${PALETTE.length} teams, not ${named.length}.`);
  }
  const rows = ratingTrend(league, only(trendOptions, options)).objects() as Row[];
  const ends = [...new Map(rows.map((row) => [row.team, row])).values()]
    .sort((a, b) => b.rating - a.rating)
    .filter(({ team }, i) => named ? named.includes(team) : i < USUAL_TEAMS);
  if (ends.length === 0) return emptyFigure(TITLE, NO_GAMES, options);
  const shown = ends.map(({ team }) => team);
  const seasons = new Set([rows[0].season, rows.at(-1)!.season]);
  // No line is drawn across a summer.
  const at = {
    x: (row: Row) => new Date(row.date),
    y: "rating",
    z: (row: Row) => row.team + row.season,
  };
  return figure({
    title: TITLE,
    subtitle: `${[...seasons].join(" to ")}. The other teams are grey.`,
    credit: league.credit,
    legend: [],
    plot: (width) => {
      const labels = ends.map((row) => {
        const text = truncate(row.team, width / 3.5, { bold: true });
        return { x: at.x(row), y: row.rating, text, color: row.team };
      });
      const own = rows.filter(({ team }) => shown.includes(team));
      return {
        marginRight: widest(labels.map(({ text }) => text), { bold: true }) + END_LABEL_GAP + 4,
        x: { type: "utc", label: null, ticks: width / 110 },
        y: { label: "Points above an average team", grid: true, nice: true },
        color: { domain: shown },
        marks: [
          Plot.line(rows, { ...at, stroke: COLORS.faint, strokeWidth: 0.7, strokeOpacity: 0.5 }),
          Plot.ruleY([0], REFERENCE_LINE),
          Plot.line(own, { ...at, stroke: "team", strokeWidth: 2 }),
          Plot.dot(ends, { x: at.x, y: "rating", fill: "team", r: 2.5 }),
          endLabels(labels, { bold: true }),
        ],
      };
    },
  }, options);
}
