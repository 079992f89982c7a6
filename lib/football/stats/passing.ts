import { sum } from "../../stats/arithmetic.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { EventResult, isPass } from "../model/kinds.ts";
import { hasPlace, type Place, placeOf } from "./places.ts";
import { passReceiver } from "./play/supply.ts";
import { forEachEvent, minutesFor, squadOf } from "./subjects.ts";

/** Who passed with whom among a team's eleven. */
export interface Passing {
  /** Each at the mean place of their accurate passes, which `passes` counts. */
  players: (Place & { id: number; passes: number })[];
  /** Passes in both directions, the lower id first. */
  pairs: { a: number; b: number; passes: number }[];
}

const ELEVEN = 11;

/**
 * The starting eleven whose players have most minutes in all these matches. The eleven with most
 * minutes each may never have played together, and lack a centre-back where three took turns.
 */
function elevenOf(team: number, matches: readonly SeasonMatch[]): number[] {
  const minutes = minutesFor(team, matches);
  const total = (ids: number[]) => sum(ids.map((id) => minutes.get(id) ?? 0));
  const elevens = matches.map(({ sheet }) =>
    (sheet.home.id === team ? sheet.home : sheet.away).players
      .filter(({ starter }) => starter).map(({ id }) => id)
  ).filter(({ length }) => length === ELEVEN);
  return elevens.sort((a, b) => total(b) - total(a))[0] ?? squadOf(team, matches).slice(0, ELEVEN);
}

/** The accurate open-play passes of a team's main starting eleven in these matches. */
export function passingOf(
  data: SeasonData,
  team: number,
  matches: readonly SeasonMatch[],
): Passing {
  const eleven = elevenOf(team, matches);
  const sums = new Map(eleven.map((id) => [id, { x: 0, y: 0, passes: 0 }]));
  const pairs = new Map<string, Passing["pairs"][number]>();
  forEachEvent(data, { kind: "team", id: team }, matches, (events, row) => {
    if (!isPass(events.kind[row]) || events.result[row] !== EventResult.success) return;
    const [passer, place] = [events.player[row], placeOf(events, row)];
    const own = sums.get(passer);
    if (!own || !hasPlace(place)) return;
    sums.set(passer, { x: own.x + place.x, y: own.y + place.y, passes: own.passes + 1 });
    const receiver = passReceiver(events, row);
    if (receiver === null || receiver === passer || !sums.has(receiver)) return;
    const [a, b] = [Math.min(passer, receiver), Math.max(passer, receiver)];
    pairs.set(`${a} ${b}`, { a, b, passes: (pairs.get(`${a} ${b}`)?.passes ?? 0) + 1 });
  });
  const players = [...sums].filter(([, { passes }]) => passes > 0)
    .map(([id, { x, y, passes }]) => ({ id, x: x / passes, y: y / passes, passes }));
  const placed = new Set(players.map(({ id }) => id));
  return {
    players,
    pairs: [...pairs.values()].filter(({ a, b }) => placed.has(a) && placed.has(b)),
  };
}
