import type { Markish } from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { topTeam } from "../../football/stats/leaders.ts";
import { type Passing, passingOf } from "../../football/stats/passing.ts";
import { labelledPlayers, surnames } from "../../football/stats/short_names.ts";
import { counted } from "../../io/words.ts";
import { emptyFigure, type Figure } from "../kit/figure.ts";
import { networkMarks, type NetworkScale } from "../kit/network.ts";
import { pitchFigure } from "../kit/pitch.ts";
import { attackArrow } from "../kit/pitch_plot.ts";
import { COLORS } from "../kit/theme.ts";
import { type PitchChartOptions, pitchChartOptions } from "./options.ts";
import { roleColor, roleKey } from "./roles.ts";
import { NO_MATCHES, pitchScope, seasonChart } from "./scope.ts";

/** The most passes of a player and of a pair, and the fewest for which a pair has a line. */
type PassScale = NetworkScale & { size: number; weight: number; least: number };

/** A pair with less than this share of the busiest pair's passes would only add clutter. */
const LEAST_SHARE = 0.15;

/** One scale for all these networks. The side that passed least still has its main lines. */
export function passScale(networks: readonly Passing[]): PassScale {
  const most = (all: { passes: number }[]) => Math.max(1, ...all.map(({ passes }) => passes));
  const busiest = networks.map(({ pairs }) => most(pairs));
  const weight = Math.max(...busiest);
  return {
    size: most(networks.flatMap(({ players }) => players)),
    weight,
    least: Math.ceil(Math.min(LEAST_SHARE * weight, Math.min(...busiest) / 3)),
  };
}

/** With a colour in `scale`, the players have it too, in place of their roles'. */
export function passingMarks(data: SeasonData, passing: Passing, scale: PassScale): Markish {
  const names = surnames(labelledPlayers(data, passing.players.map(({ id }) => id)));
  const nodes = passing.players.map((player) => ({
    ...player,
    size: player.passes,
    label: names.get(player.id)!,
    color: scale.color ?? roleColor(data.player(player.id)),
  }));
  const links = passing.pairs.filter(({ passes }) => passes >= scale.least)
    .map(({ a, b, passes }) => ({ source: a, target: b, weight: passes }));
  return networkMarks(nodes, links, scale);
}

/**
 * Who passes with whom in a starting eleven, each where they pass from on average. Of several
 * matches it is the eleven whose players played most. By default the top team.
 */
export function passNetwork(
  season: Season,
  team?: string | number,
  given: PitchChartOptions = {},
): Figure {
  const { data, options } = seasonChart(season, pitchChartOptions, given);
  const id = team === undefined ? topTeam(data) : data.teamNames.get(team).id;
  if (id === undefined) return emptyFigure("Pass network", NO_MATCHES, options);
  const { matches, name, when, sides } = pitchScope(data, { kind: "team", id }, options);
  const title = `${name}: pass network`;
  const passing = passingOf(data, id, matches);
  if (passing.pairs.length === 0) return emptyFigure(title, `No passing in ${when}.`, options);
  const scale = passScale([passing]);
  const range = (scale.least < scale.weight ? `${scale.least} to ` : "") +
    counted(scale.weight, "pass", "passes");
  const who = matches.length > 1 ? "starting eleven with most minutes in all" : "starting eleven";
  return pitchFigure({
    title,
    subtitle: `${when}. The ${who}, at the mean place of their accurate passes and sized by ` +
      "how many.",
    sides,
    crowded: true,
    legend: [
      ...roleKey(passing.players.map(({ id }) => data.player(id))),
      { label: `${range} between a pair`, color: COLORS.primary, shape: "line", opacity: 0.7 },
    ],
    layers: (_, view) => ({ over: [attackArrow(view), passingMarks(data, passing, scale)] }),
  }, options);
}
