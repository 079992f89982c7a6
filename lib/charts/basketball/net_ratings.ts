import * as Plot from "@observablehq/plot";
import { fourFactors } from "../../basketball/four_factors.ts";
import type { League } from "../../basketball/league.ts";
import { type Selection, selectionOptions } from "../../basketball/options.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { mean } from "../../stats/arithmetic.ts";
import { type ChartOptions, emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { pointLabels } from "../kit/labels.ts";
import { COLORS, FONT_SIZE, REFERENCE_LINE } from "../kit/theme.ts";
import { restEffectOptions } from "./options.ts";
import { NO_GAMES, scopeOf } from "./scope.ts";

type Row = { team: string; offensive_rating: number; defensive_rating: number };

const TITLE = "Offence and defence";

/** Each team's points scored against those allowed, per 100 possessions. */
export function netRatings(league: League, given?: ChartOptions & Selection): Figure {
  const options = parseOptions(restEffectOptions, given);
  const teams = (fourFactors(league, only(selectionOptions, options)).objects() as Row[])
    .map((row) => ({ x: row.offensive_rating, y: row.defensive_rating, text: row.team }));
  if (teams.length === 0) return emptyFigure(TITLE, NO_GAMES, options);
  const average = mean(teams.map(({ x }) => x));
  return figure({
    title: TITLE,
    subtitle: `${scopeOf(league, options, ({ box }) => box !== undefined)}. ` +
      "The best are at the top right. Dashes mark the average.",
    credit: league.credit,
    plot: (width) => ({
      height: Math.max(320, 0.75 * width),
      x: { label: "Points scored per 100 possessions", inset: 50, ticks: width / 110 },
      y: { label: "Points allowed per 100 possessions", inset: 20, reverse: true },
      marks: [
        Plot.ruleX([average], REFERENCE_LINE),
        Plot.ruleY([average], REFERENCE_LINE),
        Plot.dot(teams, { x: "x", y: "y", r: 4, fill: COLORS.primary }),
        pointLabels(teams, { size: FONT_SIZE.small }),
      ],
    }),
  }, options);
}
