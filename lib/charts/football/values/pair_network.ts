import { topTeam } from "../../../football/stats/leaders.ts";
import { ranked, usualMinutes } from "../../../football/values/ranking.ts";
import { PAIR_MEASURES } from "../../../football/values/tables.ts";
import type { PairMeasure } from "../../../football/values/values.ts";
import { counted } from "../../../io/words.ts";
import type { ChartOptions, Figure } from "../../kit/figure.ts";
import { creditOf, nothingToDraw } from "../credit.ts";
import { roleColor, roleKey } from "../roles.ts";
import { nameOf, NO_MATCHES } from "../scope.ts";
import { labelledPlayers } from "../../../football/stats/short_names.ts";
import { network } from "../../kit/network.ts";
import { COLORS } from "../../kit/theme.ts";
import { modelNote, partsFrom, type ValuesSource } from "./source.ts";

export interface PairNetworkOptions extends ChartOptions {
  /** What the lines show; `joint_vaep` by default. */
  by?: PairMeasure;
}

const MEASURE_NAMES: Record<PairMeasure, string> = {
  joint_vaep: "joint VAEP",
  joint_modified_vaep: "joint modified VAEP",
  joi_per_90: "joint offensive impact per 90",
  jdi_per_90: "joint defensive impact per 90",
};

/** A team's 20 best pairs. By default the top team. */
export function pairNetwork(
  source: ValuesSource,
  team?: string | number,
  options: PairNetworkOptions = {},
): Figure {
  const parts = partsFrom(source);
  const { data, summary } = parts;
  const id = team === undefined ? topTeam(data) : data.teamNames.get(team).id;
  if (id === undefined) return nothingToDraw(data, "Best pairs", NO_MATCHES, options);
  const title = `${nameOf(data, { kind: "team", id })}: best pairs`;
  const { by = "joint_vaep" } = options;
  const minMinutes = usualMinutes(by, summary.players);
  const links = ranked(data, summary.pairs, PAIR_MEASURES, { by, team: id, minMinutes })
    .map((pair) => ({ source: pair.a, target: pair.b, weight: PAIR_MEASURES[by](pair) }))
    .filter(({ weight }) => weight > 0);
  const among = minMinutes > 0 ? ` with ${minMinutes} minutes together` : "";
  if (links.length === 0) {
    return nothingToDraw(data, title, `No pair${among} has a positive value.`, options);
  }
  const ids = new Set(links.flatMap(({ source, target }) => [source, target]));
  const players = labelledPlayers(data, [...ids]);
  const span = [links.at(-1)!, links[0]].map(({ weight }) => weight.toFixed(2)).join(" to ");
  return network({
    title,
    subtitle: `The ${counted(links.length, "pair")}${among} with the highest ` +
      `${MEASURE_NAMES[by]}; wider is higher. Dots are sized by VAEP. ${modelNote(parts)}`,
    credit: creditOf(data),
    legend: [...roleKey(players), { label: span, color: COLORS.primary, shape: "line" }],
    nodes: players.map((player) => ({
      id: player.id,
      label: player.label,
      size: Math.max(0, summary.players.find((one) => one.player === player.id)?.vaep ?? 0),
      color: roleColor(player),
    })),
    links,
  }, options);
}
