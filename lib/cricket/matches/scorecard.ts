/** One match's scorecard. */
import { type ColumnTable, from as fromRows } from "arquero";
import { parseOptions } from "../../options/parse.ts";
import { sum } from "../../stats/arithmetic.ts";
import { battingCard, bowlingCard } from "../careers/scorecard.ts";
import {
  ballsToOvers,
  inningsScore,
  isLegal,
  isOut,
  rateBalls,
  splitOvers,
  totalRuns,
} from "../laws.ts";
import type { Innings, Match } from "../match.ts";
import type { CricketData } from "../open.ts";
import { type SelectOptions, selectOptions } from "./options.ts";
import { ballCredit, selectMatches } from "./select.ts";
import { howOut, type MatchHeading, matchHeading } from "./words.ts";

/** Every table begins with `innings`, from 1. Super overs come last. */
export interface Scorecard extends MatchHeading {
  ballsPerOver: number;
  /** A row an innings: its score, each kind of extra, and who did not bat. */
  totals: ColumnTable;
  batting: ColumnTable;
  bowling: ColumnTable;
  /** The fall of each wicket. */
  wickets: ColumnTable;
  /** A row an over, from 1: its runs and wickets, and the score after it. */
  overs: ColumnTable;
  credit: string;
}

function totalRow(match: Match, innings: Innings): object[] {
  const { team, balls, penaltyRuns, declared, superOver } = innings;
  const score = inningsScore(match, innings);
  const extras = {
    byes: sum(balls.byes),
    leg_byes: sum(balls.legByes),
    wides: sum(balls.wides),
    no_balls: sum(balls.noBalls),
    penalty: sum(balls.penalty) + penaltyRuns.pre + penaltyRuns.post,
  };
  const batted = battingCard(innings);
  const others = superOver
    ? []
    : match.elevens[match.teams.indexOf(team)].filter((own) => !batted.has(own));
  return [{
    ...{ team, ...score, overs: ballsToOvers(score.balls, match.ballsPerOver) },
    run_rate: score.balls > 0 ? rateBalls([match]) * score.runs / score.balls : null,
    ...{ extras: sum(Object.values(extras)), ...extras, declared, super_over: superOver },
    did_not_bat: others.map((own) => match.people[own].name).join(", ") || null,
  }];
}

function battingRows(match: Match, innings: Innings): object[] {
  return Array.from(
    battingCard(innings),
    ([place, { runs, balls, fours, sixes, out, dismissal }]) => {
      const wicket = dismissal !== "not out" &&
        innings.wickets.findLast(({ player }) => player === place);
      return {
        batter: match.people[place].name,
        how_out: wicket ? howOut(match, innings, wicket) : "not out",
        ...{ out, runs, balls, fours, sixes, strike_rate: balls > 0 ? 100 * runs / balls : null },
      };
    },
  );
}

function bowlingRows(match: Match, innings: Innings): object[] {
  const { people, ballsPerOver } = match;
  return Array.from(
    bowlingCard(innings, ballsPerOver),
    ([place, { balls, maidens, runs, wickets }]) => ({
      bowler: people[place].name,
      ...{ overs: ballsToOvers(balls, ballsPerOver), balls, maidens, runs, wickets },
      economy: balls > 0 ? rateBalls([match]) * runs / balls : null,
    }),
  );
}

/** The runs of the deliveries `from` up to but not including `to`. */
function runsBetween({ balls }: Innings, from: number, to: number): number {
  let runs = 0;
  for (let i = from; i < to; i++) runs += totalRuns(balls, i);
  return runs;
}

function wicketRows({ people, ballsPerOver }: Match, innings: Innings): object[] {
  const { balls } = innings;
  return innings.wickets.filter(({ kind }) => isOut(kind)).map(({ ball, player }, i) => {
    let legal = 0;
    for (let j = ball; balls.over[j] === balls.over[ball]; j--) legal += Number(isLegal(balls, j));
    return {
      wicket: i + 1,
      score: innings.penaltyRuns.pre + runsBetween(innings, 0, ball + 1),
      batter: people[player].name,
      overs: `${balls.over[ball]}.${Math.min(legal, ballsPerOver)}`,
      balls: balls.over[ball] * ballsPerOver + Math.min(legal, ballsPerOver),
    };
  });
}

function overRows({ ballsPerOver }: Match, innings: Innings): object[] {
  let score = innings.penaltyRuns.pre;
  return splitOvers(innings, ballsPerOver).map(({ from, to, counted }) => {
    const [over, runs] = [innings.balls.over[from], runsBetween(innings, from, to)];
    const fallen = innings.wickets.filter(({ ball, kind }) =>
      ball >= from && ball < to && isOut(kind)
    );
    score += runs;
    return {
      over: over + 1,
      runs,
      wickets: fallen.length,
      score,
      balls: over * ballsPerOver + counted,
    };
  });
}

/**
 * The scorecard of `match`, or else of the latest match that fits the other options.
 *
 * @example cricket.scorecard(data, { team: "India", to: "2019-07-10" }).batting
 */
export function scorecard(data: CricketData, options?: SelectOptions): Scorecard {
  const match = selectMatches(data, parseOptions(selectOptions, options)).matches.at(-1)!;
  const table = (rows: (match: Match, innings: Innings) => object[]): ColumnTable =>
    fromRows(
      match.innings.flatMap((own, i) =>
        rows(match, own).map((row) => ({ innings: i + 1, ...row }))
      ),
    );
  return {
    ...matchHeading(match),
    ballsPerOver: match.ballsPerOver,
    totals: table(totalRow),
    batting: table(battingRows),
    bowling: table(bowlingRows),
    wickets: table(wicketRows),
    overs: table(overRows),
    credit: ballCredit(data),
  };
}
