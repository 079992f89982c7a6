import { FIRST_CHEMISTRY } from "../../football/ratings/chemistry.ts";
import type { Season } from "../../football/season.ts";
import { emptyFigure, type Figure } from "../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../kit/options.ts";
import type { LegendItem } from "../kit/legend.ts";
import { network, type NetworkLink } from "../kit/network.ts";
import { COLORS } from "../kit/theme.ts";
import { chemistryGroup, type Group, NO_PAIRS, type TeamOrPlayers } from "./chemistry_group.ts";
import { roleColor, roleKey } from "./roles.ts";
import { seasonChart } from "./scope.ts";

/** Every pair would be a tangle, so each player brings their best few, and the group its worst. */
const BEST_EACH = 2;
const WORST = 4;

/**
 * Many pairs tie, above all at the cap. Of those, the pair whose players have fewest lines so far is
 * taken, so that nobody becomes a hub by where he stands in a list.
 */
function strongestLinks({ players, pairs }: Group): NetworkLink[] {
  const links = pairs.flatMap(({ a, b, chemistry = FIRST_CHEMISTRY }) => {
    const weight = Math.abs(chemistry - FIRST_CHEMISTRY);
    const [source, target] = [Math.min(a.id, b.id), Math.max(a.id, b.id)];
    return weight > 0 ? [{ source, target, weight, negative: chemistry < FIRST_CHEMISTRY }] : [];
  }).sort((a, b) => a.source - b.source || a.target - b.target);
  type Link = typeof links[number];
  const chosen = new Set<Link>();
  const joins = (link: Link, id: number) => link.source === id || link.target === id;
  const crowding = ({ source, target }: Link) =>
    [...chosen].filter((link) => joins(link, source) || joins(link, target)).length;
  const take = (among: Link[], count: number) => {
    for (const _ of among.slice(0, count)) {
      among.sort((a, b) =>
        b.weight - a.weight || +chosen.has(b) - +chosen.has(a) || crowding(a) - crowding(b)
      );
      chosen.add(among.shift()!);
    }
  };
  for (const { id } of players) {
    take(links.filter((link) => !link.negative && joins(link, id)), BEST_EACH);
  }
  take(links.filter(({ negative }) => negative), WORST);
  return [...chosen];
}

/** The key to the links of one sign, with the chemistry that they span. */
function linkKey(links: NetworkLink[], negative: boolean): LegendItem[] {
  const values = links.filter((link) => link.negative === negative)
    .map(({ weight }) => FIRST_CHEMISTRY + (negative ? -weight : weight));
  if (values.length === 0) return [];
  const ends = new Set([Math.min(...values), Math.max(...values)].map((end) => end.toFixed(2)));
  const label = `${negative ? "Worst" : "Best"}: ${[...ends].join(" to ")}`;
  const color = negative ? COLORS.accent : COLORS.primary;
  return [{ label, color, shape: negative ? "dash" : "line" }];
}

/** The best and worst partnerships in a team or a list of players. By default the top team. */
export function chemistryNetwork(
  season: Season,
  teamOrPlayers: TeamOrPlayers = [],
  given: ChartOptions = {},
): Figure {
  const { data, options } = seasonChart(season, chartOptions, given);
  const group = chemistryGroup(data, teamOrPlayers);
  if (group.pairs.every(({ chemistry }) => chemistry === undefined)) {
    return emptyFigure(group.title, NO_PAIRS, options);
  }
  group.players.sort((a, b) => a.id - b.id);
  const links = strongestLinks(group);
  return network({
    title: `${group.title} network`,
    subtitle: `${group.note} Lines show each player's ${BEST_EACH} best partners and up to ` +
      `${WORST} worst pairs, wider the further chemistry is from ${FIRST_CHEMISTRY}. ` +
      "Ties are shared out evenly. Dots are sized by minutes.",
    legend: [...roleKey(group.players), ...linkKey(links, false), ...linkKey(links, true)],
    nodes: group.players.map((player) => ({
      id: player.id,
      label: player.label,
      size: data.ratings.careers.get(player.id)?.minutes ?? 0,
      color: roleColor(player),
    })),
    links,
  }, options);
}
