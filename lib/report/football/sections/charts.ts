/** The charts of ratings, of play on the pitch and of kinds of player. */
import * as charts from "../../../charts/mod.ts";
import type { Draft } from "../draft.ts";
import { type Content, grid } from "../../html.ts";

export function chartsSection(draft: Draft): Content {
  const { season } = draft;
  const team = draft.competitions[0].standings[0].team;
  // An id alone might be a player's too.
  const name = draft.data.teamName(team);
  const clustered = draft.data.models.clusters.fitted;
  // After one match there is no trend to draw, and a curve of age would be noise.
  const lasting = [...draft.data.ratings.careers.values()].some(({ days }) => days.length > 1);
  return grid(
    lasting && draft.chart("Rating trend", (options) => charts.ratingTrend(season, [], options)),
    lasting && season.ageCurve &&
      draft.chart("Age curve", (options) => charts.ageCurve(season, [], options)),
    draft.chart("Shot map", (options) => charts.shotMap(season, undefined, options)),
    draft.chart("Percentiles", (options) => charts.percentileProfile(season, undefined, options)),
    draft.chart("Pass network", (options) => charts.passNetwork(season, team, options)),
    draft.chart("Touches", (options) => charts.touchHeatmap(season, undefined, options)),
    draft.chart("Chemistry", (options) => charts.chemistryHeatmap(season, name, options)),
    clustered && draft.chart("Clusters", (options) => charts.clusterMap(season, [], options)),
  );
}
