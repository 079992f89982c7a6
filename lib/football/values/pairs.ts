/** What two team-mates are worth together. */
import { isOffensive } from "./action_kinds.ts";
import { opensStretch } from "./actions.ts";
import { minutesTogether, type Outing, per90 } from "./players.ts";
import { totals } from "./records.ts";
import type { ValuedAction } from "./vaep.ts";

const SUMS = ["matches", "minutes", "links", "vaep", "modified", "joi", "jdi"] as const;

/** `a` is the lower id. `links` counts the times that one's action followed the other's. */
export type PairValue =
  & { a: number; b: number; team: number }
  & Record<typeof SUMS[number], number>;

/** What pairs can be ranked by. */
export const PAIR_MEASURES = {
  joint_vaep: (p: PairValue): number => p.vaep,
  joint_modified_vaep: (p: PairValue): number => p.modified,
  joi_per_90: (p: PairValue): number => per90(p.joi, p.minutes),
  jdi_per_90: (p: PairValue): number => per90(p.jdi, p.minutes),
};
export type PairMeasure = keyof typeof PAIR_MEASURES;

/** Two who shared these minutes of one match, and have done nothing yet. */
export function idlePair(a: number, b: number, team: number, minutes: number): PairValue {
  return { a, b, team, matches: 1, minutes, links: 0, vaep: 0, modified: 0, joi: 0, jdi: NaN };
}

function teamMates(outings: readonly Outing[]): PairValue[] {
  return outings.flatMap(({ spell: one }) =>
    outings.filter(({ spell }) => spell.team === one.team && spell.player > one.player)
      .map(({ spell: other }) =>
        idlePair(one.player, other.player, one.team, minutesTogether(one, other))
      )
  );
}

/** The team-mates who shared the pitch in one match. Their `jdi` needs the season, and is still NaN. */
export function matchPairs(
  outings: readonly Outing[],
  valued: readonly ValuedAction[],
): PairValue[] {
  const pairs = teamMates(outings);
  const byPlayer = Map.groupBy(pairs, ({ a }) => a);
  for (let at = 1; at < valued.length; at++) {
    const first = valued[at - 1], second = valued[at];
    const one = first.action, other = second.action;
    if (one.team !== other.team || opensStretch(one, other)) continue;
    const low = Math.min(one.player, other.player), high = Math.max(one.player, other.player);
    const pair = byPlayer.get(low)?.find(({ b }) => b === high);
    if (!pair) continue;
    pair.links++;
    pair.vaep += first.vaep + second.vaep;
    pair.modified += first.modified + second.modified;
    if (isOffensive(one.kind) && isOffensive(other.kind)) pair.joi += first.vaep + second.vaep;
    // Sheets give whole minutes, so two who combined may seem not to have met.
    pair.minutes = Math.max(1, pair.minutes);
  }
  return pairs.filter(({ minutes }) => minutes > 0);
}

export function pairTotals(parts: PairValue[], by: ("a" | "b" | "team")[]): PairValue[] {
  return totals(parts, by, SUMS);
}
