import type { ColumnTable } from "arquero";
import { tableOf } from "../../../io/tables/build.ts";
import { TRAITS } from "../../ratings/traits.ts";
import type { SeasonData } from "../../season_data.ts";

/** One row a cluster: the means that stand in for newcomers, and its middle in each trait's units. */
export function clustersTable(data: SeasonData): ColumnTable {
  const { fitted, clusters, scale } = data.models.clusters;
  type Cluster = typeof clusters[number];
  const trait = (i: number) => ({ centre }: Cluster) =>
    fitted && (scale.means[i] !== 0 || scale.deviations[i] !== 0)
      ? scale.means[i] + centre[i] * scale.deviations[i]
      : null;
  return tableOf(clusters, {
    cluster: (cluster) => clusters.indexOf(cluster),
    players: ({ size }) => size,
    mean_rating: ({ rating }) => rating,
    mean_chemistry: ({ chemistry }) => chemistry,
    mean_level: ({ level }) => level,
    ...Object.fromEntries(TRAITS.map((name, i) => [name, trait(i)])),
  });
}
