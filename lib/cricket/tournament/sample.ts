/** A synthetic round robin for the sample's countries, to follow its last match. */
import { dayNumber, isoDate } from "../../io/tables/dates.ts";
import { pairKey } from "../names/sides.ts";
import { placeKeys } from "./grounds.ts";
import type { Fixture } from "./options.ts";
import type { Result } from "./result.ts";

const REST_DAYS = 30;
const ROUNDS_LEFT = 3;
/** This match, counted from 0, has no result row. */
const WASHED_OUT = 6;

/** Every side meets every other once, by the circle method. The number of sides is even. */
function roundRobin([fixed, ...circle]: string[]): string[][][] {
  return circle.map((_, round) => {
    const order = [fixed, ...circle.slice(round), ...circle.slice(0, round)];
    return order.slice(0, order.length / 2).map((team, i) => [team, order.at(-1 - i)!]);
  });
}

/** The fixtures, and the history with results for the first rounds, which repeat each pair's last meeting. */
export function sampleTournament(history: Result[]): { fixtures: Fixture[]; results: Result[] } {
  const last = history.at(-1)!;
  const ground = last.match!.venue!;
  const matchDay = (i: number): string => isoDate(dayNumber(last.date) + REST_DAYS + i);
  const rounds = roundRobin([...new Set(history.flatMap(({ teams }) => teams))].sort());
  const knockOuts = ["Semi-final", "Semi-final", "Final"].map((round) => ({ round }));
  const fixtures = [...rounds.flat().map(([team_1, team_2]) => ({ team_1, team_2 })), ...knockOuts]
    .map((row, i) => ({ ...row, ground, date: matchDay(i) }));
  const results = rounds.slice(0, -ROUNDS_LEFT).flat().flatMap((pair, i) => {
    const earlier = history.findLast(({ teams }) => pairKey(teams) === pairKey(pair));
    if (!earlier || i === WASHED_OUT) return [];
    return {
      ...earlier,
      id: null,
      date: matchDay(i),
      ended: matchDay(i),
      places: placeKeys(ground),
    };
  });
  return { fixtures, results: [...history, ...results] };
}
