import type { Events } from "../model/events.ts";
import { NO_PLAYER } from "../model/ids.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { EventResult, isPass } from "../model/kinds.ts";
import { hasPlace, type Place, placeOf } from "./places.ts";
import { forEachEvent, squadOf } from "./subjects.ts";

/** Who passed with whom among a team's eleven. */
interface Passing {
  /** Each at the mean place of their accurate passes, which `passes` counts. */
  players: (Place & { id: number; passes: number })[];
  /** Passes in both directions, the lower id first. */
  pairs: { a: number; b: number; passes: number }[];
}

const OUTFIELD = 10;

/** The keeper and the ten others with most minutes; where roles are unknown, simply the eleven. */
function elevenOf(data: SeasonData, squad: readonly number[]): number[] {
  const keeper = squad.find((id) => data.player(id).role === "GK");
  const outfield = squad.filter((id) => data.player(id).role !== "GK");
  return keeper === undefined
    ? outfield.slice(0, OUTFIELD + 1)
    : [keeper, ...outfield.slice(0, OUTFIELD)];
}

/** Stands in for a receiver who is not named: whoever acts next for the team in that period. */
function nextTeamMate(events: Events, pass: number): number | undefined {
  for (let row = pass + 1; events.period[row] === events.period[pass]; row++) {
    if (events.team[row] === events.team[pass] && events.player[row] !== NO_PLAYER) {
      return events.player[row];
    }
  }
}

/** The accurate open-play passes of the eleven who played most in these matches. */
export function passingOf(
  data: SeasonData,
  team: number,
  matches: readonly SeasonMatch[],
): Passing {
  const eleven = elevenOf(data, squadOf(team, matches));
  const sums = new Map(eleven.map((id) => [id, { x: 0, y: 0, passes: 0 }]));
  const pairs = new Map<string, Passing["pairs"][number]>();
  forEachEvent(data, { kind: "team", id: team }, matches, (events, row) => {
    if (!isPass(events.kind[row]) || events.result[row] !== EventResult.success) return;
    const [passer, place] = [events.player[row], placeOf(events, row)];
    const sum = sums.get(passer);
    if (!sum || !hasPlace(place)) return;
    sums.set(passer, { x: sum.x + place.x, y: sum.y + place.y, passes: sum.passes + 1 });
    const receiver = events.details.receiver?.[row] ?? nextTeamMate(events, row);
    if (receiver === undefined || receiver === passer || !sums.has(receiver)) return;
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
