/** What each player's actions add up to. */
import { minutesOf, type Spell } from "../ratings/spells.ts";
import { keyed, totals } from "./records.ts";

/** The parts of the game between which a player's VAEP is divided. */
export const PHASES = ["passing", "carrying", "shooting", "set_pieces", "defending"] as const;
export type Phase = typeof PHASES[number];

// deno-fmt-ignore
export const SUMS = [
  "matches", "minutes", "actions", "vaep", "offensive", "defensive", "modified", "xg", "xt",
  "shots", "goals", ...PHASES, "possession", "literal", "saving", "faced", "xgot", "conceded", "margin",
] as const;

/**
 * A player's totals. `saving` is the VAEP of saves. A keeper `faced` shots on target worth `xgot`, and
 * `conceded` some. `margin` is the team's while the player was on: half goals, half expected goals.
 */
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
/** More of them, whose columns come last. */
export const LATER_MEASURES = {
  literal_modified_vaep: (p: PlayerValue): number => p.literal,
  goals_prevented: (p: PlayerValue): number => p.xgot - p.conceded,
};
export type PlayerMeasure = keyof typeof PLAYER_MEASURES | keyof typeof LATER_MEASURES;

/** VAEP, but with goals prevented in place of saves, of which a leaky keeper may make the most. */
export function netValue(p: PlayerValue): number {
  return p.vaep - p.saving + LATER_MEASURES.goals_prevented(p);
}

const NOTHING = { player: 0, team: 0, ...keyed(SUMS, () => 0) };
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

/** The totals of someone who has not played. */
export function noValue(player: number, team: number): PlayerValue {
  return { ...NOTHING, player, team };
}

export function playerTotals(parts: PlayerValue[], by: ("player" | "team")[]): PlayerValue[] {
  return totals(parts, by, SUMS);
}

/** The minutes after which a rate per 90 means something. */
export function regularMinutes(players: readonly { minutes: number }[]): number {
  const most = players.reduce((most, { minutes }) => Math.max(most, minutes), 0);
  return Math.min(REGULAR.minutes, Math.round(REGULAR.shareOfMost * most));
}

export function per90(total: number, minutes: number): number {
  return minutes > 0 ? 90 * total / minutes : 0;
}

/** The minutes that two players were both on the pitch. */
export function minutesTogether(a: Spell, b: Spell): number {
  return Math.max(0, Math.min(a.on + minutesOf(a), b.on + minutesOf(b)) - Math.max(a.on, b.on));
}
