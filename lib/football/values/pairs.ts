/** What two team-mates are worth together. */
import { isOffensive } from "./action_kinds.ts";
import { opensStretch } from "./actions.ts";
import { minutesTogether, type Outing } from "./players.ts";
import type { ValuedAction } from "./vaep.ts";

const SUMS = ["matches", "minutes", "links", "vaep", "modified", "joi", "jdi"] as const;

/** `a` is the lower id. `links` counts the times that one's action followed the other's. */
export type PairValue =
  & { a: number; b: number; team: number }
  & Record<typeof SUMS[number], number>;

type PairOf = (first: ValuedAction, second: ValuedAction) => PairValue | undefined;

function pairKey(one: number, other: number): string {
  return one < other ? `${one} ${other}` : `${other} ${one}`;
}

function teamMates(outings: readonly Outing[]): PairValue[] {
  return outings.flatMap(({ spell: one }) =>
    outings.filter(({ spell }) => spell.team === one.team && spell.player > one.player)
      .map(({ spell: other }) => ({
        a: one.player,
        b: other.player,
        team: one.team,
        matches: 1,
        minutes: minutesTogether(one, other),
        links: 0,
        vaep: 0,
        modified: 0,
        joi: 0,
        jdi: 0,
      }))
  );
}

/** Joint VAEP takes any two consecutive actions, and offensive impact only the offensive ones. */
function addLinks(valued: readonly ValuedAction[], pairOf: PairOf): void {
  for (let at = 1; at < valued.length; at++) {
    const [first, second] = [valued[at - 1], valued[at]];
    const pair = opensStretch(first.action, second.action) ? undefined : pairOf(first, second);
    if (!pair) continue;
    pair.links++;
    pair.vaep += first.vaep + second.vaep;
    pair.modified += first.modified + second.modified;
    if (isOffensive(first.action.kind) && isOffensive(second.action.kind)) {
      pair.joi += first.vaep + second.vaep;
    }
  }
}

/** The team-mates who shared the pitch in one match. Their `jdi` needs the season, and is still 0. */
export function pairsOf(outings: readonly Outing[], valued: readonly ValuedAction[]): PairValue[] {
  const pairs = teamMates(outings);
  const byPlayer = Map.groupBy(pairs, ({ a }) => a);
  addLinks(valued, ({ action: one }, { action: other }) => {
    if (one.team !== other.team) return undefined;
    const [low, high] = [Math.min(one.player, other.player), Math.max(one.player, other.player)];
    return byPlayer.get(low)?.find(({ b }) => b === high);
  });
  // Sheets give whole minutes, so two who combined may seem not to have met.
  for (const pair of pairs) if (pair.links > 0) pair.minutes = Math.max(1, pair.minutes);
  return pairs.filter(({ minutes }) => minutes > 0);
}

/** Sums pairs' matches, which come in kick-off order. */
export function pairTotals(parts: readonly PairValue[]): PairValue[] {
  const totals = new Map<string, PairValue>();
  for (const part of parts) {
    const key = pairKey(part.a, part.b);
    const total = totals.get(key);
    if (!total) {
      totals.set(key, { ...part });
      continue;
    }
    total.team = part.team;
    for (const sum of SUMS) total[sum] += part[sum];
  }
  return [...totals.values()].sort((one, other) => one.a - other.a || one.b - other.b);
}
