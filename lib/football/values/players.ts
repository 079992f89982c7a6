/** What each player's actions add up to. */
import type { Sheet } from "../model/match.ts";
import { minutesOf, type Spell, spellsOf } from "../ratings/spells.ts";
import { isDefensive, isOffensive, isRestart, isShot, Kind, Result } from "./action_kinds.ts";
import type { ValuedAction } from "./vaep.ts";

/** The parts of the game between which a player's VAEP is divided. */
export const PHASES = ["passing", "carrying", "shooting", "set_pieces", "defending"] as const;
type Phase = typeof PHASES[number];

// deno-fmt-ignore
const SUMS = [
  "matches", "minutes", "actions", "vaep", "offensive", "defensive", "modified", "xg", "xt",
  "shots", "goals", ...PHASES,
] as const;

/** A player's totals. `team` is the latest that they played for. */
export type PlayerValue = { player: number; team: number } & Record<typeof SUMS[number], number>;

/** A player in one match. */
export interface Outing {
  spell: Spell;
  value: PlayerValue;
  /** The VAEP of the player's passes, crosses, carries, take-ons and shots. */
  impact: number;
  /** The mean place of the player's actions in open play, if there were any. */
  place: { x: number; y: number; count: number };
}

function phaseOf(kind: number): Phase {
  if (isShot(kind)) return "shooting";
  if (isRestart(kind)) return "set_pieces";
  if (isDefensive(kind)) return "defending";
  return kind === Kind.pass || kind === Kind.cross ? "passing" : "carrying";
}

/** The totals of someone who has not played. */
export function noValue(player: number, team: number): PlayerValue {
  return { player, team, ...Object.fromEntries(SUMS.map((sum) => [sum, 0])) } as PlayerValue;
}

function count(outing: Outing, valued: ValuedAction): void {
  const { value, place } = outing;
  const { kind, result, x, y } = valued.action;
  value.actions++;
  value.vaep += valued.vaep;
  value.offensive += valued.offensive;
  value.defensive += valued.defensive;
  value.modified += valued.modified;
  value.xg += valued.xg;
  value.xt += valued.xt;
  value.shots += Number(isShot(kind));
  value.goals += Number(result === Result.goal);
  value[phaseOf(kind)] += valued.vaep;
  if (isOffensive(kind)) outing.impact += valued.vaep;
  if (isRestart(kind)) return;
  place.count++;
  place.x += (x - place.x) / place.count;
  place.y += (y - place.y) / place.count;
}

/** Everyone whom the sheet puts on the pitch. The actions of anyone else are credited to nobody. */
export function outingsOf(sheet: Sheet, valued: readonly ValuedAction[]): Outing[] {
  const outings = new Map(
    spellsOf(sheet).map((spell): [number, Outing] => {
      const value = noValue(spell.player, spell.team);
      Object.assign(value, { matches: 1, minutes: minutesOf(spell) });
      return [spell.player, { spell, value, impact: 0, place: { x: 0, y: 0, count: 0 } }];
    }),
  );
  for (const one of valued) {
    const outing = outings.get(one.action.player);
    if (outing) count(outing, one);
  }
  return [...outings.values()];
}

/** Sums outings, which come in kick-off order, by player. */
export function playerTotals(outings: readonly Outing[]): PlayerValue[] {
  const totals = new Map<number, PlayerValue>();
  for (const { value } of outings) {
    const total = totals.get(value.player) ?? noValue(value.player, value.team);
    totals.set(value.player, total);
    total.team = value.team;
    for (const sum of SUMS) total[sum] += value[sum];
  }
  return [...totals.values()].sort((a, b) => a.player - b.player);
}

export function per90(total: number, minutes: number): number {
  return minutes > 0 ? 90 * total / minutes : 0;
}

/** The minutes that two or three players were all on the pitch. */
export function minutesTogether(...spells: Spell[]): number {
  let [from, to] = [0, Infinity];
  for (const spell of spells) {
    from = Math.max(from, spell.on);
    to = Math.min(to, spell.on + minutesOf(spell));
  }
  return Math.max(0, to - from);
}
