/** What each player's actions add up to. */
import type { Sheet } from "../model/match.ts";
import { minutesOf, type Spell, spellsOf } from "../ratings/spells.ts";
import { isDefensive, isOffensive, isRestart, isShot, Kind, Result } from "./action_kinds.ts";
import { keyed, totals } from "./records.ts";
import type { ValuedAction } from "./vaep.ts";

/** The parts of the game between which a player's VAEP is divided. */
export const PHASES = ["passing", "carrying", "shooting", "set_pieces", "defending"] as const;
type Phase = typeof PHASES[number];

// deno-fmt-ignore
const SUMS = [
  "matches", "minutes", "actions", "vaep", "offensive", "defensive", "modified", "xg", "xt",
  "shots", "goals", ...PHASES,
] as const;

/** A player's totals. */
export type PlayerValue = { player: number; team: number } & Record<typeof SUMS[number], number>;

/** What players can be ranked by. */
export const PLAYER_MEASURES = {
  vaep: (p: PlayerValue): number => p.vaep,
  vaep_per_90: (p: PlayerValue): number => per90(p.vaep, p.minutes),
  modified_vaep: (p: PlayerValue): number => p.modified,
  modified_vaep_per_90: (p: PlayerValue): number => per90(p.modified, p.minutes),
  xg: (p: PlayerValue): number => p.xg,
  xt: (p: PlayerValue): number => p.xt,
};
export type PlayerMeasure = keyof typeof PLAYER_MEASURES;

const REGULAR = { minutes: 900, shareOfMost: 0.3 };

/** A player in one match. */
export interface Outing {
  spell: Spell;
  value: PlayerValue;
  /** The VAEP of the player's passes, crosses, carries, take-ons and shots. */
  impact: number;
  /** The mean place of the player's actions in open play, if there were any. */
  place: { x: number; y: number; count: number };
}

function phaseOfPlay(kind: number): Phase {
  if (isShot(kind)) return "shooting";
  if (isRestart(kind)) return "set_pieces";
  if (isDefensive(kind)) return "defending";
  return kind === Kind.pass || kind === Kind.cross ? "passing" : "carrying";
}

/** The totals of someone who has not played. */
export function noValue(player: number, team: number): PlayerValue {
  return { player, team, ...keyed(SUMS, () => 0) };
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
  value[phaseOfPlay(kind)] += valued.vaep;
  if (isOffensive(kind)) outing.impact += valued.vaep;
  if (isRestart(kind)) return;
  place.count++;
  place.x += (x - place.x) / place.count;
  place.y += (y - place.y) / place.count;
}

/** Everyone whom the sheet puts on the pitch. The actions of anyone else are credited to nobody. */
export function matchOutings(sheet: Sheet, valued: readonly ValuedAction[]): Outing[] {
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
  return [...outings.values()];
}

export function playerTotals(parts: PlayerValue[], by: ("player" | "team")[]): PlayerValue[] {
  return totals(parts, by, SUMS);
}

/** The minutes after which a rate per 90 means something. */
export function regularMinutes(players: readonly PlayerValue[]): number {
  const most = players.reduce((most, { minutes }) => Math.max(most, minutes), 0);
  return Math.min(REGULAR.minutes, Math.round(REGULAR.shareOfMost * most));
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
