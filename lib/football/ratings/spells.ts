import { matchLength } from "../model/clock.ts";
import type { Sheet, TeamSheet } from "../model/match.ts";

/** A player's time on the pitch in one match, in match minutes. */
export interface Spell {
  player: number;
  team: number;
  on: number;
  /** When the player went off or was sent off, or else the match's length. */
  off: number;
  starter: boolean;
  /** Came on or went off as a substitution. A sending-off is none. */
  substituted: boolean;
}

function teamSpells(team: TeamSheet, length: number): Spell[] {
  const spells = new Map<number, Spell>();
  const enter = (player: number, on: number, starter: boolean) => {
    if (spells.has(player)) return;
    spells.set(player, { player, team: team.id, on, off: length, starter, substituted: !starter });
  };
  for (const { id, starter } of team.players) if (starter) enter(id, 0, true);
  for (const { on, minute } of team.substitutions) if (on !== null) enter(on, minute, false);
  for (const { off, minute } of team.substitutions) {
    const spell = off === null ? undefined : spells.get(off);
    if (spell) Object.assign(spell, { off: Math.min(spell.off, minute), substituted: true });
  }
  for (const { id, redCard } of team.players) {
    const spell = spells.get(id);
    if (spell && redCard !== null) spell.off = Math.min(spell.off, redCard);
  }
  return [...spells.values()];
}

/** Everyone whom the sheet puts on the pitch, the home side first. */
export function spellsOf(sheet: Sheet): Spell[] {
  const length = matchLength(sheet);
  return [...teamSpells(sheet.home, length), ...teamSpells(sheet.away, length)];
}

/** Someone who comes on in stoppage time has played a minute. */
export function minutesOf(spell: Spell): number {
  return Math.max(1, spell.off - spell.on);
}
