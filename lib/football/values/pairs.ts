/** What two team-mates are worth together. */
import { isOffensive } from "./action_kinds.ts";
import { opensStretch } from "./actions.ts";
import { minutesTogether, type Outing, per90 } from "./players.ts";
import { keyed, totals } from "./records.ts";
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

const NOTHING = keyed(SUMS, () => 0);

function teamMates(outings: readonly Outing[]): PairValue[] {
  return outings.flatMap(({ spell: one }) =>
    outings.filter(({ spell }) => spell.team === one.team && spell.player > one.player)
      .map(({ spell: other }) => {
        const pair = { a: one.player, b: other.player, team: one.team };
        return { ...pair, ...NOTHING, matches: 1, minutes: minutesTogether(one, other) };
      })
  );
}

/** The team-mates who shared the pitch in one match. Their `jdi` needs the season, and is still 0. */
export function matchPairs(
  outings: readonly Outing[],
  valued: readonly ValuedAction[],
): PairValue[] {
  const pairs = teamMates(outings);
  const byPlayer = Map.groupBy(pairs, ({ a }) => a);
  for (let at = 1; at < valued.length; at++) {
    const [first, second] = [valued[at - 1], valued[at]];
    const [one, other] = [first.action, second.action];
    if (one.team !== other.team || opensStretch(one, other)) continue;
    const [low, high] = [Math.min(one.player, other.player), Math.max(one.player, other.player)];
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
