/** What a match is worth to a player, season by season. */
import { z } from "zod";
import { describeIssues } from "../../../io/bytes/json.ts";
import { DugoutError } from "../../../io/errors.ts";
import { sum } from "../../../stats/arithmetic.ts";
import { type Counts, type FantasySeason, type Position, POSITIONS } from "../data/model.ts";

/** What points are given for. `other` is own goals, and penalties saved and missed. */
export const PARTS = [
  "appearance",
  "goals",
  "assists",
  "clean_sheet",
  "conceded",
  "saves",
  "defensive",
  "bonus",
  "cards",
  "other",
] as const;
export type Parts = Record<typeof PARTS[number], number>;

/** The API's settings do not hold these. */
export const LONG_PLAY_MINUTES = 60;
export const SAVES_A_POINT = 3;
export const CONCEDED_A_POINT = 2;
export const DEFENSIVE_THRESHOLD = { GK: Infinity, DEF: 10, MID: 12, FWD: 12 };

/** Points under the API's names: one figure, or one for each of GK, DEF, MID and FWD. */
const FIRST_RULES = {
  short_play: 1,
  long_play: 2,
  goals_scored: [6, 6, 5, 4],
  assists: 3,
  clean_sheets: [4, 4, 1, 0],
  goals_conceded: [-1, -1, 0, 0],
  saves: 1,
  defensive_contribution: [0, 0, 0, 0],
  penalties_saved: 5,
  penalties_missed: -2,
  yellow_cards: -1,
  red_cards: -3,
  own_goals: -2,
  bonus: 1,
};
const CHANGES: [from: number, rules: Partial<typeof FIRST_RULES>][] = [
  [2024, { goals_scored: [10, 6, 5, 4] }],
  [2025, { defensive_contribution: [0, 2, 2, 2] }],
];

/** The points for each thing that a player of one position does. */
export type Tariff = Record<keyof typeof FIRST_RULES, number>;
export type Scoring = Record<Position, Tariff>;

const byPosition = z.object({ GKP: z.number(), DEF: z.number(), MID: z.number(), FWD: z.number() })
  .transform(({ GKP, DEF, MID, FWD }) => [GKP, DEF, MID, FWD]);
const rule = z.union([z.number(), byPosition], "expected points, or points by position").optional();
const configSchema = z.object({
  scoring: z.object(Object.fromEntries(Object.keys(FIRST_RULES).map((name) => [name, rule])))
    .optional(),
}).nullish();

/** A season's scoring: the API's own settings where it has them, and else the rules of its year. */
export function seasonScoring(
  { year, settings }: Pick<FantasySeason, "year" | "settings">,
): Scoring {
  const config = configSchema.safeParse(settings?.game_config);
  if (!config.success) {
    throw new DugoutError(`${settings!.source}: game_config.${describeIssues(config.error)}`);
  }
  const changes = CHANGES.filter(([from]) => year >= from).map(([, rules]) => rules);
  const rules: typeof FIRST_RULES = Object.assign(
    {},
    FIRST_RULES,
    ...changes,
    config.data?.scoring,
  );
  const tariff = (index: number) =>
    Object.entries(rules).map(([name, own]) => [name, Array.isArray(own) ? own[index] : own]);
  return Object.fromEntries(
    POSITIONS.map((position, index) => [position, Object.fromEntries(tariff(index))]),
  ) as Scoring;
}

/** What counts towards the defensive contribution, or null where it was not recorded. */
export function defensiveActions(counts: Counts, position: Position): number | null {
  const { clearances_blocks_interceptions: stops, tackles, recoveries } = counts;
  if (stops === null) return null;
  return stops + (tackles ?? 0) + (position === "DEF" ? 0 : recoveries ?? 0);
}

/** A match's points, by what they were given for. */
function scoreParts(counts: Counts, position: Position, scoring: Scoring): Parts {
  const tariff = scoring[position];
  const earned = (...names: (keyof Tariff & keyof Counts)[]) =>
    sum(names.map((name) => tariff[name] * counts[name]));
  const long = counts.minutes >= LONG_PLAY_MINUTES;
  const defended = (defensiveActions(counts, position) ?? 0) >= DEFENSIVE_THRESHOLD[position];
  return {
    appearance: long ? tariff.long_play : counts.minutes > 0 ? tariff.short_play : 0,
    goals: earned("goals_scored"),
    assists: earned("assists"),
    clean_sheet: earned("clean_sheets"),
    conceded: tariff.goals_conceded * Math.floor(counts.goals_conceded / CONCEDED_A_POINT),
    saves: tariff.saves * Math.floor(counts.saves / SAVES_A_POINT),
    defensive: defended ? tariff.defensive_contribution : 0,
    bonus: earned("bonus"),
    cards: earned("yellow_cards", "red_cards"),
    other: earned("own_goals", "penalties_saved", "penalties_missed"),
  };
}

/** A match's points. */
export function scorePoints(counts: Counts, position: Position, scoring: Scoring): number {
  return sum(Object.values(scoreParts(counts, position, scoring)));
}

/** The bonus of each who played in a match, from his `bps`. Ties share the better rank. */
export function bonusPoints(bps: readonly number[]): number[] {
  return bps.map((own) => Math.max(0, 3 - bps.filter((other) => other > own).length));
}
