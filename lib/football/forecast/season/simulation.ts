/** Plays out the rest of a season many times. */
import { sum } from "../../../stats/arithmetic.ts";
import { normal, type Random, seededRandom } from "../../../stats/random.ts";
import type { Club, Meeting } from "../league.ts";
import type { Division, Pair } from "../result.ts";
import { drawScore } from "../score_grid.ts";
import { expectedGoals, type Strengths } from "../strengths/strengths.ts";
import { bracket, knownTies, type Play, playKnockout } from "./knockout.ts";
import type { Plan } from "./plan.ts";
import { pairKey } from "./stages.ts";
import { Table } from "./table.ts";

/** How one club's season went, over all the runs. */
export interface Outlook {
  plan: Plan;
  club: Club;
  group: string | null;
  played: number;
  points: number;
  /** In order, one for each run. */
  finalPoints: Float64Array;
  /** The share of runs that ended in each place of its table or group. */
  places: number[];
  /** The share in which it came first, in the top four, or into the knock-out. */
  title: number;
  topFour: number;
  knockout: number;
}

const TOP = 4;
const USUAL_CONDITIONS = { level: 0.25, home: 0.28 };
/** The variance that a club's quality gains, on average, over each match that it has left. */
const DRIFT_A_MATCH = 0.0002;

/** Gives a way to play matches with strengths drawn afresh from those that the results allow. */
function worlds(
  plan: Plan,
  strengths: Strengths<Club> | null,
  league: Division,
  random: Random,
): () => Play {
  const { clubs, day, schedule } = plan;
  const left = 2 * schedule.filter(({ goals }) => !goals).length / clubs.length;
  const known = clubs.map((club) => ({
    ...strengths?.strength(club, day, league) ?? { attack: 0, defence: 0 },
    deviation: strengths ? Math.sqrt(strengths.doubt(club, day, league) + DRIFT_A_MATCH * left) : 0,
  }));
  const usual = strengths?.conditions({ day }, league) ?? USUAL_CONDITIONS;
  const grounds = [usual, { ...usual, home: 0 }];
  return () => {
    const drawn = known.map(({ attack, defence, deviation }) => {
      const error = normal(random, 0, deviation) / 2;
      return { attack: attack + error, defence: defence + error };
    });
    return ([home, away], neutral = false, share = 1) => {
      const means = expectedGoals(grounds[+neutral], [drawn[home], drawn[away]]);
      return drawScore(random, [share * means[0], share * means[1]]);
    };
  };
}

/** Plays the round after a split. Gives the final order, in which no club leaves its half. */
function playSplit(
  plan: Plan,
  order: number[],
  table: Table,
  play: Play,
  random: Random,
): number[] {
  const { clubs, split, afterSplit } = plan;
  const known = new Map(afterSplit.filter(({ goals }) => goals).map((own) => [pairKey(own), own]));
  return [order.slice(0, split), order.slice(split)].flatMap((half) => {
    half.forEach((a, i) =>
      half.slice(i + 1).forEach((b, j) => {
        const match = known.get(pairKey({ clubs: [clubs[a], clubs[b]] }));
        const sides: Pair = (match ? match.clubs[0] === clubs[a] : j % 2 === 0) ? [a, b] : [b, a];
        table.record(sides, match?.goals ?? play(sides));
      })
    );
    return table.ranked(half, random);
  });
}

/** Each club's outlook. Without `strengths` all clubs are equal, which is a baseline. */
export function simulate(
  plan: Plan,
  strengths: Strengths<Club> | null,
  division: Division,
  { simulations: runs, seed }: { simulations: number; seed: number },
): Outlook[] {
  const { clubs, schedule, knockout, tiebreak } = plan;
  const numbers = (
    { clubs: [home, away] }: Meeting,
  ): Pair => [clubs.indexOf(home), clubs.indexOf(away)];
  const [start, table] = [new Table(clubs.length, tiebreak), new Table(clubs.length, tiebreak)];
  for (const [club, points] of plan.deductions) start.deduct(clubs.indexOf(club), points);
  for (const match of schedule) if (match.goals) start.record(numbers(match), match.goals);
  table.reset(start);
  for (const match of plan.afterSplit) if (match.goals) table.record(numbers(match), match.goals);
  const played = [...schedule, ...plan.afterSplit].filter(({ goals }) => goals);
  const outlooks = plan.groups.flatMap((group) =>
    group.clubs.map((club): Outlook => ({
      ...{ plan, club, group: group.name, title: 0, topFour: 0, knockout: 0 },
      played: played.filter((match) => match.clubs.includes(club)).length,
      points: table.points(clubs.indexOf(club)),
      finalPoints: new Float64Array(runs),
      places: group.clubs.map(() => 0),
    }))
  );

  const random = seededRandom(seed);
  const left = schedule.filter(({ goals }) => !goals).map((own) => ({
    ...own,
    sides: numbers(own),
  }));
  const groups = plan.groups.map((group) => group.clubs.map((club) => clubs.indexOf(club)));
  const [world, ties] = [worlds(plan, strengths, division, random), knownTies(plan)];
  const entrants = new Set(ties.flatMap(({ sides }) => sides));
  const ranked = (among: number[]) => table.ranked(among, random);
  for (let run = 0; run < runs; run++) {
    const play = world();
    table.reset(start);
    for (const { sides, neutral } of left) table.record(sides, play(sides, neutral));
    // Who is known to have gone through outranks who has not, whatever rule parted them.
    const through = (order: number[]) => order.sort((a, b) => +entrants.has(b) - +entrants.has(a));
    const decided = entrants.size === knockout?.sides ? through : (order: number[]) => order;
    const orders = groups.map((own) => decided(ranked(own)))
      .map((order) => plan.split ? playSplit(plan, order, table, play, random) : order);
    orders.forEach((order) => order.forEach((club, place) => outlooks[club].places[place]++));
    outlooks.forEach((own, club) => own.finalPoints[run] = table.points(club));
    const field = knockout && bracket(orders, knockout.sides, (own) => decided(ranked(own)));
    const rounds = field
      ? playKnockout(plan, field, ties, play, random)
      : [[], orders[0].slice(0, TOP), [], orders[0].slice(0, 1)];
    outlooks[rounds.at(-1)![0]].title++;
    for (const club of rounds.at(-3) ?? rounds[0]) outlooks[club].topFour++;
    for (const club of rounds[0]) outlooks[club].knockout++;
  }
  return outlooks.map((own) => ({
    ...own,
    finalPoints: own.finalPoints.sort(),
    places: own.places.map((count) => count / runs),
    ...{ title: own.title / runs, topFour: own.topFour / runs, knockout: own.knockout / runs },
  }));
}

/** The chance of ending in the top so many places, or with a negative number the bottom. */
export function chanceOfPlaces({ places }: Outlook, count: number): number {
  return Number(sum(count < 0 ? places.slice(count) : places.slice(0, count)).toFixed(12));
}
