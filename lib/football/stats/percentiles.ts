import { type Events, hasTag, isAttempt } from "../model/events.ts";
import type { Career } from "../ratings/careers.ts";
import { metricsOf } from "../ratings/metrics.ts";
import type { SeasonData } from "../season_data.ts";
import { EventKind, Flight, isPass } from "../model/kinds.ts";
import { Period, Tag } from "../model/vocabulary.ts";
import { meanRating } from "./leaders.ts";

/** How one player stands among their peers on one measure. */
export interface Standing {
  measure: string;
  group: string;
  unit: "rating" | "per_90" | "share";
  value: number;
  /** The share of peers with less, ties counting half, from 0 to 100. */
  percentile: number;
}

const COUNTED = {
  attempts: isAttempt,
  passes: (events, row) => isPass(events.kind[row]),
  longPasses: (events, row) =>
    events.kind[row] === EventKind.pass && events.flight[row] === Flight.high,
  chances: (events, row) => hasTag(events, row, Tag.keyPass) || hasTag(events, row, Tag.assist),
  interceptions: (events, row) => hasTag(events, row, Tag.interception),
  saves: (events, row) => events.kind[row] === EventKind.save && !hasTag(events, row, Tag.conceded),
  conceded: (events, row) => hasTag(events, row, Tag.conceded),
} satisfies Record<string, (events: Events, row: number) => boolean>;

type Counts = Record<keyof typeof COUNTED, number>;
type Totals = Career & Counts;
type Measure = [name: string, group: string, unit: Standing["unit"], of: (t: Totals) => number];

const RATING: Measure = ["Mean rating", "Overall", "rating", meanRating];
const PASSING: Measure[] = [
  ["Passes", "Passing", "per_90", (t) => t.passes],
  ["Long or high passes", "Passing", "per_90", (t) => t.longPasses],
  ["Pass accuracy", "Passing", "share", (t) => metricsOf(t.tally).pass_accuracy],
];
const OUTFIELD_MEASURES: Measure[] = [
  RATING,
  ["Goals", "Attack", "per_90", (t) => t.goals],
  ["Shots", "Attack", "per_90", (t) => t.attempts],
  ["Key passes and assists", "Attack", "per_90", (t) => t.chances],
  ...PASSING,
  ["Duels", "Winning the ball", "per_90", (t) => t.tally.duels],
  ["Duel effectiveness", "Winning the ball", "share", (t) => metricsOf(t.tally).duel_effectiveness],
  ["Interceptions", "Winning the ball", "per_90", (t) => t.interceptions],
  ["Fouls", "Winning the ball", "per_90", (t) => t.tally.fouls],
];
const KEEPER_MEASURES: Measure[] = [
  RATING,
  ["Saves", "Goalkeeping", "per_90", (t) => t.saves],
  ["Shots saved", "Goalkeeping", "share", (t) => t.saves / (t.saves + t.conceded || 1)],
  ...PASSING,
];

/** Rates from fewer minutes than this are mostly luck. A short season asks for a share instead. */
const PEER_MINUTES = 450;
const PEER_SHARE_OF_MOST = 0.3;

function totalsOf(data: SeasonData, ids: readonly number[]): Map<number, Totals> {
  const tests = Object.entries(COUNTED) as [keyof Counts, typeof isAttempt][];
  const blank = Object.fromEntries(tests.map(([name]) => [name, 0])) as Counts;
  const totals = new Map(ids.map((id) => [id, { ...data.ratings.careers.get(id)!, ...blank }]));
  for (const match of data.rated) {
    const [events] = data.events([match]);
    for (let row = 0; row < events.length; row++) {
      const own = totals.get(events.player[row]);
      if (!own || events.period[row] === Period.shootOut) continue;
      for (const [name, test] of tests) if (test(events, row)) own[name]++;
    }
  }
  return totals;
}

/** The others of a player's role, or of any if it is unknown, who have played `minutes` or more. */
export function peersOf(data: SeasonData, player: number): { ids: number[]; minutes: number } {
  const { role } = data.player(player);
  const careers = [...data.ratings.careers];
  const most = careers.reduce((most, [, { minutes }]) => Math.max(most, minutes), 0);
  const minutes = Math.min(PEER_MINUTES, Math.round(PEER_SHARE_OF_MOST * most));
  const ids = careers.filter(([id, career]) =>
    id !== player && career.minutes >= minutes && (role === null || data.player(id).role === role)
  ).map(([id]) => id);
  return { ids, minutes };
}

/** Where a player who has played stands among `peers`, on the measures that suit their role. */
export function percentilesOf(
  data: SeasonData,
  player: number,
  peers: readonly number[],
): Standing[] {
  const totals = totalsOf(data, [player, ...peers]);
  const measures = data.player(player).role === "GK" ? KEEPER_MEASURES : OUTFIELD_MEASURES;
  return measures.map(([measure, group, unit, of]) => {
    const valueOf = (id: number) => {
      const own = totals.get(id)!;
      return unit === "per_90" ? 90 * of(own) / own.minutes : of(own);
    };
    const value = valueOf(player);
    const below = peers.reduce((sum, id) => sum + (1 + Math.sign(value - valueOf(id))) / 2, 0);
    return { measure, group, unit, value, percentile: 100 * below / peers.length };
  });
}
