/** Players who play like a given one, and why. */
import type { z } from "zod";
import {
  type Columns,
  type RowType,
  type TypedTable,
  typedTable,
} from "../../../io/tables/typed.ts";
import { dot, mean, sum } from "../../../stats/arithmetic.ts";
import type { SeasonData } from "../../season_data.ts";
import { regularMinutes } from "../../values/players.ts";
import { PLAYER_STATS_COLUMNS, type PlayerLine } from "../tables/player_tables.ts";
import { chosenPlayers } from "../tables/selection.ts";
import { type Metric, metricNamed, ROLE_METRICS, STYLE, written } from "./metrics.ts";
import type { similarOptions } from "./options.ts";
import { noteFewMinutes, scoutingPool } from "./pool.ts";

type Likeness = PlayerLine & { similarity: number; alike: string; differs: string };

/** One metric of two players, each as standard deviations from the mean of the regulars. */
interface Trait {
  metric: Metric;
  own: number;
  model: number;
}

const REASONS = 3;
/** Where a player plays tells his job better than any one count, so it weighs as much as two. */
const PLACE_WEIGHT = 2;

const { player_id, name, short_name, team, role, age, minutes } = PLAYER_STATS_COLUMNS;

// deno-fmt-ignore
export const SIMILAR_COLUMNS = {
  name,
  short_name,
  team,
  role,
  age,
  minutes,
  similarity: ["float", "100 for the same figures, and 37 for two players taken at random", (l) => l.similarity],
  alike: ["text", "What sets both apart from the rest, his figure first", (l) => l.alike],
  differs: ["text", "Where they differ most", (l) => l.differs],
  player_id,
} satisfies Columns<Likeness>;

/** A player who is like another. */
export type SimilarRow = RowType<typeof SIMILAR_COLUMNS>;

/** Counts are skewed, and their roots are not, so that one large rate does not decide everything. */
function standardiser(
  metric: Metric,
  regulars: readonly PlayerLine[],
): (line: PlayerLine) => number {
  const isCount = metric.unit === "per_90" || metric.unit === "total";
  const evened = (line: PlayerLine) => {
    const value = metric.read(line);
    return value !== null && isCount ? Math.sign(value) * Math.sqrt(Math.abs(value)) : value;
  };
  const values = regulars.map(evened).filter((value) => value !== null);
  const middle = mean(values);
  const spread = Math.sqrt(mean(values.map((value) => (value - middle) ** 2)));
  return (line) => spread > 0 ? ((evened(line) ?? middle) - middle) / spread : 0;
}

/** How alike two players are on these metrics, each scaled by its spread among `regulars`. */
export function likeness(
  metrics: readonly Metric[],
  regulars: readonly PlayerLine[],
): (line: PlayerLine, model: PlayerLine) => { similarity: number; traits: Trait[] } {
  const scales = metrics.map((metric) => standardiser(metric, regulars));
  const weights = metrics.map(({ name }) => name in PLACE_WORDS ? PLACE_WEIGHT : 1);
  return (line, model) => {
    const traits = metrics
      .map((metric, i) => ({ metric, own: scales[i](line), model: scales[i](model) }));
    const apart = dot(weights, traits.map(({ own, model }) => (own - model) ** 2)) / sum(weights);
    // Two standard scores taken at random are 2 apart, in the mean square.
    return { similarity: 100 * Math.exp(-apart / 2), traits };
  };
}

const PLACE_WORDS: Record<string, [less: string, more: string]> = {
  mean_x: ["plays deep", "plays high up"],
  mean_width: ["plays centrally", "plays wide"],
};
const PLACE_DIFFERENCES: typeof PLACE_WORDS = {
  mean_x: ["plays deeper", "plays higher up"],
  mean_width: ["plays more centrally", "plays wider"],
};

function reasons(traits: Trait[], line: PlayerLine, model: PlayerLine): [string, string] {
  const figures = ({ metric }: Trait) =>
    `${metric.label.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())} ` +
    [line, model].map((one) => written(metric, metric.read(one))).join(" v ");
  // That neither player does something says less than what both do, so strengths come first.
  const shared = ({ metric, own, model }: Trait) =>
    (PLACE_WORDS[metric.name] && own < 0 ? -Math.max(own, model) : Math.min(own, model)) -
    Math.abs(own - model) / 2;
  const gap = ({ own, model }: Trait) => Math.abs(own - model);
  const [widest, ...rest] = traits.toSorted((a, b) => gap(b) - gap(a));
  const alike = (rest.length > 0 ? rest : traits).toSorted((a, b) => shared(b) - shared(a))
    .slice(0, REASONS).map((trait) =>
      PLACE_WORDS[trait.metric.name]?.[Number(trait.own > 0)] ?? figures(trait)
    );
  const place = PLACE_DIFFERENCES[widest.metric.name]?.[Number(widest.own > widest.model)];
  return [alike.join("; "), place ?? figures(widest)];
}

/** The candidates who are nearest to a player, with what the search went by. */
export function findSimilar(
  data: SeasonData,
  player: string | number,
  options: z.output<typeof similarOptions>,
): { model: PlayerLine; minMinutes: number; table: TypedTable<SimilarRow> } {
  const named = options.metrics?.map(metricNamed);
  const pool = scoutingPool(data, options);
  const [model, { minMinutes }] = [pool.profile(player), pool];
  noteFewMinutes(model, pool);
  const keeps = (line: PlayerLine) => data.player(line.player).role === "GK";
  const peers = pool.profiles.filter((line) => keeps(line) === keeps(model));
  const metrics = named?.length
    ? named
    : (keeps(model) ? [...ROLE_METRICS.GK, "mean_x"] : STYLE).map(metricNamed);
  // The scale does not follow the filters, so that they change who is listed and not how alike.
  const least = regularMinutes(peers);
  const measure = likeness(metrics, peers.filter(({ minutes }) => minutes >= least));
  const others = peers.filter((line) => line.player !== model.player);
  const found = chosenPlayers(data, others, { ...options, minMinutes }).map((line) => {
    const { similarity, traits } = measure(line, model);
    const [alike, differs] = reasons(traits, line, model);
    return { ...line, similarity, alike, differs };
  }).sort((a, b) => b.similarity - a.similarity || a.player - b.player);
  return { model, minMinutes, table: typedTable(found.slice(0, options.limit), SIMILAR_COLUMNS) };
}
