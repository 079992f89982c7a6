/** Batter against bowler. A pair seldom has a hundred balls, so its record is mostly luck. */
import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { parseOptions } from "../../options/parse.ts";
import type { Match, Person } from "../match.ts";
import type { CricketData } from "../open.ts";
import { type MatchupOptions, matchupOptions } from "./options.ts";
import { countedInnings, playerId, selectAlike } from "./select.ts";
import { Tally } from "./tally.ts";

/** How many balls of the expected rate a record starts with. Chosen on the IPL before 2021. */
const PRIOR_BALLS = {
  runs: { player: 300, pair: 150 },
  wickets: { player: 1000, pair: 600 },
};

type Figure = keyof typeof PRIOR_BALLS;

interface Pair {
  batter: Person;
  bowler: Person;
  own: Tally;
}

function shrunk(own: Tally, figure: Figure, expected: number, balls: number): number {
  return (own[figure] + expected * balls) / (own.balls + balls);
}

function pairsIn(matches: Match[], bats: (team: string) => boolean = () => true): Pair[] {
  const pairs = new Map<string, Pair>();
  for (const { match: { people }, innings } of countedInnings(matches)) {
    if (!bats(innings.team)) continue;
    for (let i = 0; i < innings.balls.length; i++) {
      const [batter, bowler] = [people[innings.balls.batter[i]], people[innings.balls.bowler[i]]];
      const key = `${batter.id}\n${bowler.id}`;
      if (!pairs.has(key)) pairs.set(key, { batter, bowler, own: new Tally() });
      pairs.get(key)!.own.add(innings, i, "duel");
    }
  }
  return [...pairs.values()];
}

/** Gives the rate a ball that a pair's records against everyone else suggest. */
function expectation(pairs: Pair[], figure: Figure): (pair: Pair) => number {
  const sums = new Map<string, { amount: number; balls: number }>();
  for (const { batter, bowler, own } of pairs) {
    for (const key of ["all", `batter ${batter.id}`, `bowler ${bowler.id}`]) {
      const { amount = 0, balls = 0 } = sums.get(key) ?? {};
      sums.set(key, { amount: amount + own[figure], balls: balls + own.balls });
    }
  }
  const all = sums.get("all")!;
  const [usual, prior] = [all.amount / all.balls, PRIOR_BALLS[figure].player];
  return ({ batter, bowler, own }) => {
    const [a, b] = [`batter ${batter.id}`, `bowler ${bowler.id}`].map((key) => sums.get(key)!)
      .map(({ amount, balls }) =>
        (amount - own[figure] + usual * prior) / (balls - own.balls + prior)
      );
    return usual > 0 ? a * b / usual : 0;
  };
}

/**
 * One row for each batter and bowler who have met, the most balls first. `usual_` is what their
 * records against others suggest, and `shrunk_` is that, moved as far as their own meetings warrant.
 *
 * @example cricket.matchups(data, { batter: "Virat Kohli", bowler: "JJ Bumrah" })
 */
export function matchups(data: CricketData, given?: MatchupOptions): ColumnTable {
  const options = parseOptions(matchupOptions, given);
  const [batter, bowler] = [options.batter, options.bowler].map((own) =>
    playerId(data, own, options)
  );
  const { matches, format, isWanted } = selectAlike(data, options, [batter, bowler]);
  const rows = pairsIn(matches, isWanted)
    .filter((own) =>
      (batter ?? own.batter.id) === own.batter.id && (bowler ?? own.bowler.id) === own.bowler.id
    )
    .sort((a, b) => b.own.balls - a.own.balls).slice(0, options.top);
  if (rows.length === 0) options.onNotice("No such ball was bowled in the matches that fit.");
  // The players are judged on all like matches so far, whichever of them were asked for.
  const women = matches[0].gender === "female";
  const everyone = pairsIn(
    data.matches.filter((own) =>
      own.format === format && (own.gender === "female") === women &&
      own.date <= (options.to ?? own.date)
    ),
  );
  const [runs, wickets] = (["runs", "wickets"] as const).map((figure) => {
    const usual = expectation(everyone, figure);
    return {
      usual,
      shrunk: (pair: Pair) => shrunk(pair.own, figure, usual(pair), PRIOR_BALLS[figure].pair),
    };
  });
  const inverse = (rate: number): number | null => rate > 0 ? 1 / rate : null;
  return tableOf(rows, {
    batter: ({ batter }) => batter.name,
    bowler: ({ bowler }) => bowler.name,
    balls: ({ own }) => own.balls,
    runs: ({ own }) => own.runs,
    outs: ({ own }) => own.wickets,
    dots: ({ own }) => own.dots,
    boundaries: ({ own }) => own.boundaries,
    strike_rate: ({ own }) => own.perBall(100 * own.runs),
    usual_strike_rate: (pair) => 100 * runs.usual(pair),
    shrunk_strike_rate: (pair) => 100 * runs.shrunk(pair),
    usual_balls_per_out: (pair) => inverse(wickets.usual(pair)),
    shrunk_balls_per_out: (pair) => inverse(wickets.shrunk(pair)),
  });
}
