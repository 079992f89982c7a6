import * as Plot from "@observablehq/plot";
import type { z } from "zod";
import { chosenMatch } from "../../../cricket/matches/select.ts";
import type { WicketBacktest } from "../../../cricket/wickets/backtest.ts";
import { dismissalOn, type Place, toPlay } from "../../../cricket/wickets/ball.ts";
import { SECONDS_PER_BALL } from "../../../cricket/wickets/clock.ts";
import { parseOptions } from "../../../options/parse.ts";
import { type Figure, figure } from "../../kit/figure.ts";
import { COLORS, REFERENCE_LINE } from "../../kit/theme.ts";
import { timelineOptions } from "../options.ts";

/** `match` is a tested match's id; by default the latest. */
export type WicketTimelineOptions = z.input<typeof timelineOptions>;

type Minute = Place & { match_id: string; forecast: number; alert: boolean };

const INNINGS_HEIGHT = 135;

/** The warning through each innings of a tested match, with its alerts and the wickets that fell. */
export function wicketTimeline(
  { matches, forecasts, threshold, from, credit }: WicketBacktest,
  given?: WicketTimelineOptions,
): Figure {
  const options = parseOptions(timelineOptions, given);
  const match = chosenMatch(matches, options.match, "tested ");
  const own = (forecasts.objects() as Minute[]).filter(({ match_id }) => match_id === match.id);
  const wickets = toPlay(match).balls().filter(dismissalOn);
  const innings = [...new Set(own.map((minute) => minute.innings))];
  const top = 1.15 * Math.max(threshold, ...own.map(({ forecast }) => forecast));
  const x = ({ over, ball }: Place): number => over + Math.min(1, ball / match.ballsPerOver);
  const at = { x, y: "forecast", fy: "innings" };
  return figure({
    title: `${match.teams.join(" v ")}, ${match.date}: wicket warning`,
    subtitle: "The chance of a wicket in the next five minutes, by a model of matches before " +
      `${from}. A ball is taken to last ${SECONDS_PER_BALL} s.`,
    credit,
    legend: [
      { label: "Chance", color: COLORS.primary, shape: "line" },
      { label: "Alert on", color: COLORS.accent, shape: "dot" },
      { label: "Threshold", color: COLORS.muted, shape: "dash" },
      { label: "Wicket", color: COLORS.ink, shape: "dot" },
    ],
    plot: {
      height: 70 + INNINGS_HEIGHT * innings.length,
      x: { label: "Overs", zero: true },
      y: { label: null, domain: [0, top], ticks: 4, tickFormat: "~%", grid: true },
      fy: { domain: innings, axis: null, padding: 0.22 },
      marks: [
        Plot.ruleY([threshold], REFERENCE_LINE),
        Plot.ruleX(wickets, { x, fy: "innings", stroke: COLORS.faint }),
        Plot.dot(wickets, { x, y: top, fy: "innings", r: 2.5, fill: COLORS.ink }),
        Plot.line(own, { ...at, stroke: COLORS.primary, strokeWidth: 1.2 }),
        Plot.dot(own.filter(({ alert }) => alert), { ...at, r: 1.6, fill: COLORS.accent }),
        Plot.text(innings, {
          fy: (n: number) => n,
          text: (n: number) => `Innings ${n}: ${match.innings[n - 1].team}`,
          frameAnchor: "top-left",
          dy: -19,
          fontWeight: "bold",
        }),
      ],
    },
  }, options);
}
