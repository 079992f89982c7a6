/** Whole seasons, from the open games to the title. */
import { mean } from "../../stats/arithmetic.ts";
import { normal, type Random } from "../../stats/random.ts";
import { winChance } from "../win_model.ts";
import { type Format, PLAY_IN_PLACES } from "./format.ts";
import { afterPlayIn, finalists, type Tie } from "./playoffs.ts";
import type { Standings } from "./standings.ts";

/** What a team may reach. */
export const GOALS = ["top_seed", "play_in", "playoffs", "final", "title"] as const;

/** In how many seasons a team reached each goal, and each number of wins. */
export type Tally = Record<typeof GOALS[number], number> & { wins: number[] };

/** What a simulation starts from. */
export interface Outlook {
  format: Format;
  standings: Standings;
  /** Each team's strength in points, and how far off that may be. */
  strengths: { rating: number; deviation: number }[];
  homeAdvantage: number;
}

function playSeason(outlook: Outlook, groups: number[][], tallies: Tally[], random: Random): void {
  const { format: { playoffTeams, playIn, bestOf }, standings, homeAdvantage } = outlook;
  // One draw serves the whole season: a team that is better than its rating stays so.
  const drawn = outlook.strengths.map(({ rating, deviation }) => normal(random, rating, deviation));
  const average = mean(drawn);
  const strengths = drawn.map((own) => own - average);
  standings.play(strengths, random);
  tallies.forEach(({ wins }, team) =>
    wins[standings.wins[team]] = (wins[standings.wins[team]] ?? 0) + 1
  );

  // Playing every game of a series gives the same winner, whatever their order.
  const tie = (games: number): Tie => (host, guest) => {
    let won = 0;
    for (let game = 0; game < games; game++) {
      const court = game % 2 === 0 ? homeAdvantage : -homeAdvantage;
      won += Number(random() < winChance(strengths[host] - strengths[guest] + court));
    }
    return 2 * won > games ? host : guest;
  };
  const seriesIn = (order: number[]): Tie => (a, b) =>
    order.indexOf(a) < order.indexOf(b) ? tie(bestOf)(a, b) : tie(bestOf)(b, a);
  const reach = (goal: typeof GOALS[number], teams: number[]): void =>
    teams.forEach((team) => tallies[team][goal]++);
  const champion = (seeds: number[], order: number[], isLast: boolean): number => {
    const last = finalists(seeds, seriesIn(order));
    if (isLast) reach("final", last);
    return last.length > 1 ? seriesIn(order)(last[0], last[1]) : last[0];
  };

  const winners = groups.map((group) => {
    const order = standings.order(group, random);
    const seeds = playIn ? afterPlayIn(order, playoffTeams, tie(1)) : order.slice(0, playoffTeams);
    reach("top_seed", order.slice(0, 1));
    if (playIn) {
      reach("play_in", order.slice(playoffTeams - PLAY_IN_PLACES, playoffTeams + PLAY_IN_PLACES));
    }
    reach("playoffs", seeds);
    return champion(seeds, order, groups.length === 1);
  });
  const order = standings.order(winners, random);
  reach("title", [champion(order, order, groups.length > 1)]);
}

/** A tally for each team, of this many seasons. */
export function simulate(outlook: Outlook, seasons: number, random: Random): Tally[] {
  const { conferences } = outlook.format;
  const groups = [...Map.groupBy(conferences.keys(), (team) => conferences[team]).values()];
  const tallies = conferences.map((): Tally => (
    { top_seed: 0, play_in: 0, playoffs: 0, final: 0, title: 0, wins: [] }
  ));
  for (let season = 0; season < seasons; season++) playSeason(outlook, groups, tallies, random);
  return tallies;
}
