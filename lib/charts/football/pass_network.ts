import type { Season } from "../../football/season.ts";
import { topTeam } from "../../football/stats/leaders.ts";
import { passingOf } from "../../football/stats/passing.ts";
import { counted } from "../../io/words.ts";
import { emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { LEAST_NETWORK_WIDTH, networkMarks } from "../kit/network.ts";
import { pitchPlot } from "../kit/pitch.ts";
import { COLORS } from "../kit/theme.ts";
import { roleColor, roleKey } from "./roles.ts";
import { labelledPlayers } from "../../football/stats/short_names.ts";
import { type MatchOptions, matchOptions } from "./options.ts";
import { NO_MATCHES, pitchScope, seasonChart } from "./scope.ts";

/** A pair with less than this share of the busiest pair's passes would only add clutter. */
const LEAST_SHARE = 0.2;

/**
 * Who passes with whom among the eleven who played most, each where they pass from on average. The
 * receiver of a pass is taken to be the team's next player to act. By default the top team.
 */
export function passNetwork(
  season: Season,
  team?: string | number,
  given: MatchOptions = {},
): Figure {
  const { data, options } = seasonChart(season, matchOptions, given);
  const id = team === undefined ? topTeam(data) : data.teamNames.get(team).id;
  if (id === undefined) return emptyFigure("Pass network", NO_MATCHES, options);
  const { matches, name, when } = pitchScope(data, { kind: "team", id }, options);
  const title = `${name}: pass network`;
  const { players, pairs } = passingOf(data, id, matches);
  if (pairs.length === 0) return emptyFigure(title, `No passing in ${when}.`, options);
  const most = Math.max(...pairs.map(({ passes }) => passes));
  const least = Math.ceil(LEAST_SHARE * most);
  const labelled = labelledPlayers(data, players.map(({ id }) => id));
  const nodes = players.map((player, i) => (
    { ...player, size: player.passes, label: labelled[i].label, color: roleColor(labelled[i]) }
  ));
  const links = pairs.filter(({ passes }) => passes >= least)
    .map(({ a, b, passes }) => ({ source: a, target: b, weight: passes }));
  const range = `${least < most ? `${least} to ` : ""}${counted(most, "pass", "passes")}`;
  return figure({
    title,
    subtitle: `${when}, attacking from left to right. Those who played most, at the mean place ` +
      "of their accurate passes and sized by how many.",
    leastWidth: LEAST_NETWORK_WIDTH,
    legend: [
      ...roleKey(labelled),
      { label: `${range} between a pair`, color: COLORS.primary, shape: "line", opacity: 0.7 },
    ],
    plot: (width) => pitchPlot(width, { over: networkMarks(nodes, links) }),
  }, options);
}
