/** The knock-outs of one simulation: a bracket, or play-offs as in the IPL. */
import type { Slot } from "./schedule.ts";
import { BRACKET, KNOCK_OUTS, type KnockOut } from "./stages.ts";

export interface KnockOuts {
  /** How many sides go into them. */
  qualifiers: number;
  /** Play-offs give the top two of four a second chance, or the first of three a bye. */
  playOffs: boolean;
}

/** A knock-out match. A final with no result has two winners. */
export interface Tie {
  stage: KnockOut;
  teams: [string, string];
  winners: string[];
}

/** Plays a match: true if the first side wins. */
type Play = (teams: [string, string], slot?: Slot) => boolean;

/** The seeds, from 0, in the order that pairs first with last and keeps the top two apart. */
function bracket(size: number): number[] {
  return size === 1 ? [0] : bracket(size / 2).flatMap((seed) => [seed, size - 1 - seed]);
}

/** A round's matches. Those that were played stand, even if the table would have it otherwise. */
function pairings(field: string[], rows: Slot[]): { teams: [string, string]; slot?: Slot }[] {
  const known = rows.filter(({ teams }) => teams);
  const [open, unknown] = [new Set(known), rows.filter(({ teams }) => !teams)];
  const waiting = field.filter((team) => !known.some(({ teams }) => teams!.includes(team)));
  return Array.from({ length: field.length / 2 }, (_, i) => {
    const due = field.slice(2 * i, 2 * i + 2);
    const slot = [...open].find(({ teams }) => teams!.some((team) => due.includes(team))) ??
      (open.size >= field.length / 2 - i ? [...open][0] : undefined);
    if (slot && open.delete(slot)) return { teams: slot.teams!, slot };
    return { teams: waiting.splice(0, 2) as [string, string], slot: unknown.shift() };
  });
}

/** The matches, in order. `rows` are the list's knock-out rows, and `seeds` has the best first. */
export function playKnockOuts(
  { qualifiers, playOffs }: KnockOuts,
  rows: Slot[],
  seeds: string[],
  play: Play,
): Tie[] {
  const ties: Tie[] = [];
  function decide(stage: KnockOut, teams: [string, string], slot?: Slot): string[] {
    const { outcome, winner } = slot?.decision ?? {};
    if (winner) return [winner];
    const goesOn = (team: string): boolean =>
      rows.some((row) =>
        KNOCK_OUTS.indexOf(row.stage as KnockOut) > KNOCK_OUTS.indexOf(stage) &&
        row.teams?.includes(team)
      );
    // The loser of the first qualifier plays again too, so a later match says nothing of it.
    const through = stage !== "qualifier 1" && teams.find(goesOn);
    if (through) return [through];
    if (outcome && stage === "final") return teams;
    if (outcome === "no result") return [seeds.find((team) => teams.includes(team))!];
    return [teams[play(teams, slot) ? 0 : 1]];
  }
  function round(stage: KnockOut, field: string[]): string[] {
    return pairings(field, rows.filter((row) => row.stage === stage)).flatMap(({ teams, slot }) => {
      const winners = decide(stage, teams, slot);
      ties.push({ stage, teams, winners });
      return winners;
    });
  }
  if (!playOffs) {
    let field = bracket(qualifiers).map((seed) => seeds[seed]);
    for (let size = qualifiers; size > 1; size /= 2) field = round(BRACKET[size], field);
  } else if (qualifiers === 3) {
    const [winner] = round("eliminator", seeds.slice(1, 3));
    round("final", [seeds.find((team) => !ties[0].teams.includes(team))!, winner]);
  } else {
    const [finalist] = round("qualifier 1", seeds.slice(0, 2));
    const { teams: top } = ties[0];
    const [winner] = round("eliminator", seeds.filter((team) => !top.includes(team)).slice(0, 2));
    const loser = top.find((team) => team !== finalist)!;
    round("final", [finalist, ...round("qualifier 2", [loser, winner])]);
  }
  return ties;
}
