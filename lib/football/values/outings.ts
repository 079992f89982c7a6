/** What each player did in one match, and what happened while he was on. */
import { minuteOf, PERIOD_STARTS } from "../model/clock.ts";
import type { Sheet } from "../model/match.ts";
import { minutesOf, type Spell, spellsOf } from "../ratings/spells.ts";
import { isDefensive, isOffensive, isRestart, isShot, Kind, Result } from "./action_kinds.ts";
import type { Action } from "./actions.ts";
import { noValue, type Outing, type Phase } from "./players.ts";
import type { ValuedAction } from "./vaep.ts";
import { isOnTarget } from "./xg.ts";

function phaseOfPlay(kind: number): Phase {
  if (isShot(kind)) return "shooting";
  if (isRestart(kind)) return "set_pieces";
  if (isDefensive(kind)) return "defending";
  return kind === Kind.pass || kind === Kind.cross ? "passing" : "carrying";
}

function count(outing: Outing, valued: ValuedAction): void {
  const { value, place } = outing;
  const { kind, result, x, y } = valued.action;
  value.actions++;
  value.vaep += valued.vaep;
  value.offensive += valued.offensive;
  value.defensive += valued.defensive;
  value.modified += valued.modified;
  value.possession += valued.possession;
  value.literal += valued.literal;
  value.xg += valued.xg;
  value.xt += valued.xt;
  value.shots += Number(isShot(kind));
  value.goals += Number(result === Result.goal);
  value[phaseOfPlay(kind)] += valued.vaep;
  if (kind === Kind.save) value.saving += valued.vaep;
  if (isOffensive(kind)) outing.impact += valued.vaep;
  if (isRestart(kind)) return;
  place.count++;
  place.x += (x - place.x) / place.count;
  place.y += (y - place.y) / place.count;
}

/** Stoppage time counts as the last minute of its period. */
function wasOn({ on, off }: Spell, { period, seconds }: Action): boolean {
  const minute = Math.min(minuteOf(period, Math.max(seconds, 0)), PERIOD_STARTS[period + 1] - 1);
  return on <= minute && minute < off;
}

/** Where no role tells, the keeper is whoever makes most of the saves and goal kicks. */
function keeperAmong(
  side: readonly Outing[],
  keepers: readonly number[],
  keeping: readonly number[],
): Outing | undefined {
  const named = side.find(({ spell }) => keepers.includes(spell.player));
  if (named) return named;
  const touches = side.map(({ spell }) => keeping.filter((id) => id === spell.player).length);
  return side[touches.indexOf(Math.max(1, ...touches))];
}

function countShots(
  outings: readonly Outing[],
  valued: readonly ValuedAction[],
  keepers: readonly number[],
): void {
  const keeping = valued.filter(({ action: { kind } }) =>
    kind === Kind.save || kind === Kind.goalKick
  )
    .map(({ action }) => action.player);
  for (const { action, xg, xgot } of valued) {
    const goal = action.result === Result.ownGoal ? -1 : Number(action.result === Result.goal);
    if (goal === 0 && xg === 0) continue;
    const present = outings.filter(({ spell }) => wasOn(spell, action));
    for (const { value } of present) {
      value.margin += (value.team === action.team ? 1 : -1) * (goal + xg) / 2;
    }
    if (!isOnTarget(action)) continue;
    const defending = present.filter(({ spell }) => spell.team !== action.team);
    const keeper = keeperAmong(defending, keepers, keeping);
    if (!keeper) continue;
    keeper.value.faced++;
    keeper.value.xgot += xgot;
    keeper.value.conceded += goal;
  }
}

/**
 * Everyone whom the sheet puts on the pitch. The actions of anyone else are credited to nobody.
 * `keepers` are those whose role is known to be that.
 */
export function matchOutings(
  sheet: Sheet,
  valued: readonly ValuedAction[],
  keepers: readonly number[] = [],
): Outing[] {
  const outings = new Map(
    spellsOf(sheet).map((spell): [number, Outing] => {
      const value = { ...noValue(spell.player, spell.team), matches: 1, minutes: minutesOf(spell) };
      return [spell.player, { spell, value, impact: 0, place: { x: 0, y: 0, count: 0 } }];
    }),
  );
  for (const one of valued) {
    const outing = outings.get(one.action.player);
    if (outing) count(outing, one);
  }
  countShots([...outings.values()], valued, keepers);
  return [...outings.values()];
}
