import * as Plot from "@observablehq/plot";
import type { League } from "../../basketball/league.ts";
import { type RatingOptions, ratingOptions } from "../../basketball/options.ts";
import { ratings } from "../../basketball/ratings.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { type ChartOptions, type Figure, figure } from "../kit/figure.ts";
import { truncate, widest } from "../kit/text.ts";
import { COLORS, REFERENCE_LINE } from "../kit/theme.ts";
import { powerRatingOptions } from "./options.ts";
import { RIGHT_MARGIN } from "./scope.ts";

type Row = Record<"team" | "season" | "date", string> & Record<"wins" | "losses", number>;

const ROW_HEIGHT = 20;
/** A college season has hundreds of teams. */
const MOST_TEAMS = 40;

/** The teams' ratings from best to worst, with their intervals and their records. */
export function powerRatings(league: League, given?: ChartOptions & RatingOptions): Figure {
  const options = parseOptions(powerRatingOptions, given);
  const table = ratings(league, only(ratingOptions, options));
  const rows = table.objects({ limit: MOST_TEAMS }) as Row[];
  const record = ({ wins, losses }: Row): string => `${wins}–${losses}`;
  return figure({
    title: rows.length < table.numRows() ? `The ${rows.length} best-rated teams` : "Team ratings",
    subtitle: `${rows[0].season}, up to ${rows[0].date}. Lines are 95% intervals. ` +
      "On the right: the regular season's record.",
    credit: league.credit,
    plot: (width) => {
      const label = (text: string): string => truncate(text, width / 3);
      return {
        height: 60 + ROW_HEIGHT * Math.max(4, rows.length),
        marginTop: 8,
        marginLeft: widest(rows.map(({ team }) => label(team))) + 14,
        marginRight: widest(rows.map(record)) + 14,
        x: { label: "Points above an average team", grid: true, nice: true, ticks: width / 110 },
        y: { type: "band", domain: rows.map(({ team }) => team), label: null, tickFormat: label },
        marks: [
          Plot.ruleX([0], REFERENCE_LINE),
          Plot.ruleY(rows, { y: "team", x1: "low", x2: "high", stroke: COLORS.faint }),
          Plot.dot(rows, { y: "team", x: "rating", fill: COLORS.primary, r: 4 }),
          Plot.text(rows, { y: "team", text: record, ...RIGHT_MARGIN }),
        ],
      };
    },
  }, options);
}
