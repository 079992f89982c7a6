/** A match as it went on. */
import type { PlotOptions } from "@observablehq/plot";
import { dateOf } from "../../../football/model/match.ts";
import type { SeasonData } from "../../../football/season_data.ts";
import type { ValuedMatch } from "../../../football/values/valuation.ts";
import { emptyFigure, type Figure, figure } from "../../kit/figure.ts";
import { COLORS } from "../../kit/theme.ts";
import { momentumPlot } from "../match/momentum_plot.ts";
import { racePlot } from "../match/race_plot.ts";
import { type MatchOptions, xgRaceOptions } from "../options.ts";
import { chosenMatch, NO_MATCHES } from "../scope.ts";
import { valuesChart, type ValuesSource } from "./source.ts";

interface MatchChart {
  name: string;
  howToRead: string;
  shape: "line" | "square";
  plot(data: SeasonData, match: ValuedMatch): PlotOptions;
}

const GOAL_KEY = { label: "Goal", color: COLORS.muted, shape: "dot" } as const;

function matchChart(
  { name, howToRead, shape, plot }: MatchChart,
  source: ValuesSource,
  teamOrMatch: string | number | undefined,
  given: unknown,
): Figure {
  const { data, options, modelNote, ...parts } = valuesChart(source, xgRaceOptions, given);
  const match = chosenMatch(data, teamOrMatch, options.match);
  if (!match) return emptyFigure(name, NO_MATCHES, options);
  const [valued] = parts.valued([match]);
  return figure({
    title: `${name}: ${match.sheet.label}`,
    subtitle: `${dateOf(match)}. ${howToRead} ${modelNote}`,
    legend: [{ scale: "color", shape }, GOAL_KEY],
    plot: plot(data, valued),
  }, options);
}

/**
 * Both teams' expected goals as a match went on. Name the match by its id or label, or name a team and
 * give `options.match`. By default it is the latest match, of the top team.
 */
export function xgRace(
  source: ValuesSource,
  teamOrMatch?: string | number,
  options: Omit<MatchOptions, "from" | "to"> = {},
): Figure {
  const howToRead = "Each step is a shot. A dashed line ends a period, after its stoppage time.";
  const chart = { name: "xG race", howToRead, shape: "line", plot: racePlot } as const;
  return matchChart(chart, source, teamOrMatch, options);
}

/** Which team threatened more, minute by minute. The match is named as for `xgRace`. */
export function momentum(
  source: ValuesSource,
  teamOrMatch?: string | number,
  options: Omit<MatchOptions, "from" | "to"> = {},
): Figure {
  const howToRead = "A bar points to the team whose passes, carries and shots threatened more.";
  const chart = { name: "Momentum", howToRead, shape: "square", plot: momentumPlot } as const;
  return matchChart(chart, source, teamOrMatch, options);
}
