import { restFactors as effectTable } from "../../basketball/four_factors.ts";
import type { League } from "../../basketball/league.ts";
import { type Selection, selectionOptions } from "../../basketball/options.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { type ChartOptions, emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { restEffectOptions } from "./options.ts";
import { effectPlot } from "./rest_effect.ts";
import { scopeOf } from "./scope.ts";

type Row = { measure: string } & Record<"effect" | "effect_low" | "effect_high", number>;

const TITLE = "What tired teams do worse";
/** Turnovers are turned round, so that left is always worse. */
const FACTORS: Record<string, [label: string, scale: number]> = {
  effective_fg: ["Shooting\n(effective FG%)", 100],
  turnover_rate: ["Keeping the ball\n(fewer turnovers)", -100],
  offensive_rebound_rate: ["Rebounding", 100],
  free_throw_rate: ["Free throws made\nper shot", 100],
};

/** What a back-to-back does to a team's edge over its opponent in each of the four factors. */
export function restFactors(league: League, given?: ChartOptions & Selection): Figure {
  const options = parseOptions(restEffectOptions, given);
  const [net, ...factors] = effectTable(league, only(selectionOptions, options)).objects() as Row[];
  if (net.effect === null) return emptyFigure(TITLE, "There are too few games to tell.", options);
  const rows = factors.map(({ measure, effect, effect_low, effect_high }) => {
    const [y, scale] = FACTORS[measure];
    return { y, effect: scale * effect, low: scale * effect_low, high: scale * effect_high };
  });
  const [value, low, high] = [net.effect, net.effect_low, net.effect_high]
    .map((points) => points.toFixed(1).replace("-", "−"));
  return figure({
    title: TITLE,
    subtitle: `${scopeOf(league, options, ({ box }) => box !== undefined)}. A back-to-back ` +
      `changes net rating by ${value} (${low} to ${high}), with strength and venue held fixed. ` +
      "Lines are 95% intervals.",
    credit: league.credit,
    plot: (width) => effectPlot(rows, "Edge over the opponent, in percentage points", width),
  }, options);
}
