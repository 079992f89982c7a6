/** The columns of `player_stats` as scouting uses them: named for a chart, and in groups. */
import { UsageError } from "../../../io/errors.ts";
import { nearest } from "../../../names/spelling.ts";
import type { Role } from "../../model/roster.ts";
import { type CountName, COUNTS } from "../tables/counts.ts";
import { PLAYER_FIGURES, type PlayerLine } from "../tables/player_tables.ts";

export type MetricName = keyof typeof PLAYER_FIGURES;

export interface Metric {
  name: MetricName;
  /** Without its unit. */
  label: string;
  unit: "per_90" | "total" | "percent" | "other";
  group: typeof GROUPS[number];
  read(line: PlayerLine): number | null;
}

export const GROUPS = [
  "Scoring",
  "Creating",
  "On the ball",
  "Defending",
  "In goal",
  "Overall",
] as const;

const GROUP_PATTERNS: [Metric["group"], RegExp][] = [
  ["In goal", /faced|conceded|save|prevented/],
  ["Scoring", /goals|xg|shots|box_actions/],
  ["Creating", /assists|xa|key_passes|into_box|crosses|corners/],
  ["On the ball", /passes|carries|take_ons/],
  ["Defending", /tackles|interceptions|clearances|ball_wins|aerials|defensive|fouls|cards/],
];

const LABELS: Record<string, string> = {
  minutes: "Minutes",
  percent_passes_completed: "Pass accuracy",
  percent_take_ons_won: "Take-on success",
  percent_saved: "Shots saved",
  mean_x: "Distance from own goal",
  mean_width: "Distance from the middle",
  rating: "Rating",
  match_rating: "Match rating",
};

const perNinety = (...names: CountName[]) => names.map((name): MetricName => `${name}_per_90`);

/** What a player of each role is usually judged by. */
// deno-fmt-ignore
export const ROLE_METRICS: Record<Role, MetricName[]> = {
  GK: [
    ...perNinety("saves", "goals_prevented"), "percent_saved",
    ...perNinety("passes"), "percent_passes_completed", ...perNinety("clearances", "ball_wins"),
  ],
  DF: [
    ...perNinety("npxg", "xa", "crosses", "passes"), "percent_passes_completed",
    ...perNinety("progressive_passes", "progressive_carries"),
    ...perNinety("tackles", "interceptions", "clearances", "aerials_won", "ball_wins"),
  ],
  MD: [
    ...perNinety("non_penalty_goals", "npxg", "xa", "key_passes", "passes_into_box"),
    "percent_passes_completed", ...perNinety("progressive_passes", "progressive_carries"),
    ...perNinety("take_ons_won", "tackles", "interceptions", "ball_wins"),
  ],
  FW: [
    ...perNinety("non_penalty_goals", "npxg", "shots", "box_actions"),
    ...perNinety("assists", "xa", "passes_into_box"), "percent_passes_completed",
    ...perNinety("progressive_carries", "take_ons_won", "aerials_won", "high_ball_wins"),
  ],
};

/** An outfield player's style: what he does and where, rather than the goals that came of it. */
// deno-fmt-ignore
export const STYLE: MetricName[] = [
  "mean_x", "mean_width", "percent_passes_completed",
  ...perNinety("npxg", "shots", "box_actions", "xa", "passes_into_box", "crosses"),
  ...perNinety("passes", "progressive_passes", "progressive_carries", "take_ons"),
  ...perNinety("tackles", "interceptions", "clearances", "aerials_won", "ball_wins", "fouls"),
];

/** Throws unless `name` is among `known`, and suggests the nearest. */
export function requireColumn(name: string, known: readonly string[], table: string): void {
  if (known.includes(name)) return;
  const close = nearest(name, known);
  throw new UsageError(
    `"${name}" is no column of numbers in ${table}.${close ? ` The nearest is "${close}".` : ""}`,
  );
}

/** The metric with this column's name. */
export function metricNamed(typed: string): Metric {
  const name = typed.trim() as MetricName;
  requireColumn(name, Object.keys(PLAYER_FIGURES), "player_stats");
  const count = COUNTS[name.replace(/_per_90$/, "") as CountName];
  const rate = name.endsWith("_per_90") ? "per_90" : "total";
  return {
    name,
    label: LABELS[name] ?? count[0],
    unit: count ? rate : name.startsWith("percent") ? "percent" : "other",
    group: GROUP_PATTERNS.find(([, pattern]) => pattern.test(name))?.[0] ?? "Overall",
    read: PLAYER_FIGURES[name][2],
  };
}

/** A metric's value as a chart or a sentence writes it. */
export function written({ unit }: Pick<Metric, "unit">, value: number | null): string {
  if (value === null) return "–";
  if (unit === "percent") return `${Math.round(value)}%`;
  if (unit !== "per_90" && Number.isInteger(value)) return String(value);
  return value.toFixed(Math.abs(value) < 1 ? 2 : 1).replace(/^-(?=[0.]+$)/, "");
}
