/** What the pizza, the radar and the bars share: the figures, the colours and the words. */
import type { PlotOptions } from "@observablehq/plot";
import type { Season } from "../../../football/season.ts";
import type { SeasonData } from "../../../football/season_data.ts";
import { chooseSeasons } from "../../../football/stats/competitions.ts";
import type { Filters } from "../../../football/stats/tables/options.ts";
import { topScorer } from "../../../football/stats/leaders.ts";
import { compare, type Comparison, type Score } from "../../../football/stats/scouting/compare.ts";
import type { Metric } from "../../../football/stats/scouting/metrics.ts";
import type { Names } from "../../../football/stats/short_names.ts";
import { UsageError } from "../../../io/errors.ts";
import { counted } from "../../../io/words.ts";
import { emptyFigure, type Figure, figure } from "../../kit/figure.ts";
import { PALETTE } from "../../kit/theme.ts";
import { NO_MATCHES, seasonChart } from "../scope.ts";
import { ROLE_NAMES } from "../words.ts";
import { type ComparisonOptions, comparisonOptions } from "./options.ts";

/** How one kind of chart draws a comparison. */
interface Style {
  name: string;
  mostPlayers: number;
  fewestMetrics: number;
  leastWidth: number;
  plot(
    comparison: Comparison,
    width: number,
  ): PlotOptions;
}

const GROUP_COLORS: Record<Metric["group"], string> = {
  "Scoring": PALETTE[1],
  "Creating": PALETTE[4],
  "On the ball": PALETTE[0],
  "Defending": PALETTE[2],
  "In goal": PALETTE[3],
  "Overall": PALETTE[7],
};

/** One player is coloured by the part of the game, and several each by a colour of his own. */
export function scoreColor({ players }: Comparison, { player, metric }: Score): string {
  if (players.length === 1) return GROUP_COLORS[metric.group];
  return PALETTE[players.findIndex((line) => line.player === player)];
}

/** A metric's name. The subtitle says that counts are per 90, so a total must say that it is one. */
export function metricLabel({ label, unit }: Metric): string {
  return unit === "total" ? `${label}, total` : label;
}

/** Which matches count: `in Premier League 2017/18 from 2018-01-01`. */
export function seasonWords(data: SeasonData, filters: Filters): string {
  const { from, to, matches } = filters;
  const seasons = chooseSeasons(data.competitions, filters);
  return [
    matches && `in ${counted(matches.length, "match", "matches")}`,
    seasons.length === 1 && `in ${seasons[0].competition} ${seasons[0].season}`,
    from && `from ${from}`,
    to && `to ${to}`,
  ].filter(Boolean).join(" ");
}

function subtitle(data: SeasonData, { peers, metrics }: Comparison, options: Filters): string {
  const { count, roles, minMinutes } = peers;
  const who = roles.map((role) => `${ROLE_NAMES[role]}s`).join(" and ") || "players";
  const { minAge, maxAge, team } = options;
  const limits = [
    team && `of ${team.join(" and ")}`,
    minAge !== undefined && `aged ${minAge} or more`,
    maxAge !== undefined && `under ${maxAge + 1}`,
    `with ${counted(minMinutes, "minute")} or more`,
    seasonWords(data, options),
  ].filter(Boolean).join(" ");
  const rates = metrics.some(({ unit }) => unit === "per_90") ? " Counts are per 90 minutes." : "";
  return `Percentile among ${count} ${who} ${limits}.${rates}`;
}

/** Draws a comparison of these players; by default of the top scorer alone. */
export function comparisonFigure(
  style: Style,
  season: Season,
  asked: Names | undefined,
  given: ComparisonOptions,
): Figure {
  const { data, options } = seasonChart(season, comparisonOptions, given);
  const names = [asked ?? []].flat();
  if (names.length > style.mostPlayers) {
    throw new UsageError(`${style.name} shows at most ${style.mostPlayers} players.`);
  }
  if (data.rated.length === 0) return emptyFigure(style.name, NO_MATCHES, options);
  const comparison = compare(data, names.length > 0 ? names : [topScorer(data)!], options);
  const { players, metrics, scores } = comparison;
  if (metrics.length < style.fewestMetrics) {
    throw new UsageError(`${style.name} needs at least ${style.fewestMetrics} metrics.`);
  }
  const about = players.map(({ player, team, minutes }) => ({
    name: data.shortName(player),
    facts: `${data.shortTeamName(team)}, ${counted(minutes, "minute")}`,
  }));
  const [alone] = about.length === 1 ? about : [];
  const keys: Map<string, string> = alone
    ? new Map(scores.map((score) => [score.metric.group, scoreColor(comparison, score)]))
    : new Map(about.map(({ name, facts }, i) => [`${name} (${facts})`, PALETTE[i]]));
  return figure({
    title: about.map(({ name }) => name).join(about.length === 2 ? " v " : ", "),
    subtitle: `${alone ? `${alone.facts}. ` : ""}${subtitle(data, comparison, options)}`,
    legend: Array.from(keys, ([label, color]) => ({ label, color })),
    sides: players.map(({ team }) => data.shortTeamName(team)),
    leastWidth: style.leastWidth,
    plot: (width) => style.plot(comparison, width),
  }, options);
}
