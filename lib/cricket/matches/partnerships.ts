/** What each pair of batters added. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import { isFaced, isOut, totalRuns } from "../laws.ts";
import type { Innings } from "../match.ts";
import type { CricketData } from "../open.ts";
import { type RecordOptions, recordOptions } from "./options.ts";
import { countedInnings, playerId, selectAlike } from "./select.ts";

interface Stand {
  wicket: number;
  /** Places in `Match.people`, whoever came in earlier first, and the runs of each. */
  batters: number[];
  shares: number[];
  runs: number;
  balls: number;
  unbroken: boolean;
}

/** A retirement ends a pair's stand, unbroken, and another goes on for the same wicket. */
function stands({ balls, wickets }: Innings): Stand[] {
  const all: Stand[] = [];
  for (let i = 0, next = 0, down = 0; i < balls.length; i++) {
    const pair = [balls.batter[i], balls.nonStriker[i]];
    let stand = all.at(-1);
    if (!stand?.unbroken || !pair.every((own) => stand!.batters.includes(own))) {
      const batters = stand?.batters.includes(pair[1]) ? pair.toReversed() : pair;
      stand = { wicket: down + 1, batters, shares: [0, 0], runs: 0, balls: 0, unbroken: true };
      all.push(stand);
    }
    stand.runs += totalRuns(balls, i);
    stand.balls += Number(isFaced(balls, i));
    stand.shares[stand.batters.indexOf(pair[0])] += balls.runs[i];
    for (; wickets[next]?.ball === i; next++) {
      if (!isOut(wickets[next].kind)) continue;
      down++;
      stand.unbroken = false;
    }
  }
  return all;
}

/**
 * One row a partnership, the highest first; or those of one `match`, in order. `runs` has extras.
 *
 * @example cricket.partnerships(data, { player: "Virat Kohli", top: 5 })
 */
export function partnerships(data: CricketData, given?: RecordOptions): ColumnTable {
  const options = parseOptions(recordOptions, given);
  const id = playerId(data, options.player, options);
  const { matches, side, isWanted } = selectAlike(data, options, [id]);
  const rows = countedInnings(matches).filter(({ innings }) => isWanted(innings.team))
    .flatMap((own) => stands(own.innings).map((stand) => ({ ...own, ...stand })))
    .filter(({ match, batters }) => !id || batters.some((own) => match.people[own].id === id));
  if (!options.match) rows.sort((a, b) => b.runs - a.runs);
  return tableOf(rows.slice(0, options.top), {
    match_id: ({ match }) => match.id,
    date: ({ match }) => match.date,
    innings: ({ number }) => number,
    team: ({ innings }) => side(innings.team),
    wicket: ({ wicket }) => wicket,
    runs: ({ runs }) => runs,
    balls: ({ balls }) => balls,
    unbroken: ({ unbroken }) => unbroken,
    batter_1: ({ match, batters }) => match.people[batters[0]].name,
    batter_1_runs: ({ shares }) => shares[0],
    batter_2: ({ match, batters }) => match.people[batters[1]].name,
    batter_2_runs: ({ shares }) => shares[1],
  });
}
