import { topTeam } from "../../../football/stats/leaders.ts";
import { PAIR_MEASURES, type PairMeasure } from "../../../football/values/pairs.ts";
import { rankPairs } from "../../../football/values/ranking.ts";
import { counted } from "../../../io/words.ts";
import { emptyFigure, type Figure } from "../../kit/figure.ts";
import { roleColor, roleKey } from "../roles.ts";
import { labelledPlayers } from "../../../football/stats/short_names.ts";
import { network } from "../../kit/network.ts";
import { COLORS } from "../../kit/theme.ts";
import { type PairNetworkOptions, pairNetworkOptions } from "../options.ts";
import { NO_MATCHES } from "../scope.ts";
import { valuesChart, type ValuesSource } from "./source.ts";

const MEASURE_NAMES: Record<PairMeasure, string> = {
  joint_vaep: "joint VAEP",
  joint_modified_vaep: "joint modified VAEP",
  joi_per_90: "joint offensive impact per 90",
  jdi_per_90: "joint defensive impact per 90",
};

/** A team's best pairs. By default 20, of the top team. */
export function pairNetwork(
  source: ValuesSource,
  team?: string | number,
  given: PairNetworkOptions = {},
): Figure {
  const { data, summary, options, modelNote } = valuesChart(source, pairNetworkOptions, given);
  const id = team === undefined ? topTeam(data) : data.teamNames.get(team).id;
  if (id === undefined) return emptyFigure("Best pairs", NO_MATCHES, options);
  const title = `${data.shortTeamName(id)}: best pairs`;
  const { by, limit, minMinutes: least } = options;
  const { top, minMinutes } = rankPairs(data, summary, { by, limit, minMinutes: least, team: id });
  const links = top
    .map((pair) => ({ source: pair.a, target: pair.b, weight: PAIR_MEASURES[by](pair) }))
    .filter(({ weight }) => weight > 0);
  const among = minMinutes > 0 ? ` with ${minMinutes} minutes together` : "";
  if (links.length === 0) {
    return emptyFigure(title, `No pair${among} has a positive value.`, options);
  }
  const ids = new Set(links.flatMap(({ source, target }) => [source, target]));
  const players = labelledPlayers(data, [...ids]);
  const squad = summary.sides.filter((value) => value.team === id);
  const span = [links.at(-1)!, links[0]].map(({ weight }) => weight.toFixed(2)).join(" to ");
  return network({
    title,
    subtitle: `The ${counted(links.length, "pair")}${among} with the highest ` +
      `${MEASURE_NAMES[by]}; wider is higher. Dots are sized by VAEP. ${modelNote}`,
    legend: [...roleKey(players), { label: span, color: COLORS.primary, shape: "line" }],
    nodes: players.map((player) => ({
      id: player.id,
      label: player.label,
      size: Math.max(0, squad.find((one) => one.player === player.id)?.vaep ?? 0),
      color: roleColor(player),
    })),
    links,
  }, options);
}
