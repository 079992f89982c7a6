/** The in-play model, tested after every ball of matches that it has not seen. */
import { counted } from "../../io/words.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { mean } from "../../stats/arithmetic.ts";
import { type Backtest, nothingToTest, scoreBacktest } from "../../stats/backtest.ts";
import { fitLogistic, predictLogistic } from "../../stats/logistic.ts";
import { lastFifth } from "../../stats/walk_forward.ts";
import type { Format } from "../match.ts";
import { selectOptions } from "../matches/options.ts";
import { ballCredit, selectAlike } from "../matches/select.ts";
import type { CricketData } from "../open.ts";
import { endedBefore, examples, isPlayedOut, limitedBalls, walkMatches } from "./history.ts";
import { fitInPlay, outlook, type Row, trainingRows } from "./model.ts";
import { type InPlayBacktestOptions, inPlayBacktestOptions } from "./options.ts";
import { type Situation, situations } from "./situation.ts";

/** Wins of the side that batted first, forecast after every ball, by `brier` and `log_loss`. */
export interface InPlayBacktest extends Backtest {
  format: Format;
  matches: number;
  balls: number;
  trainMatches: number;
  /** The mean error of the first innings' projected total in runs, and that of its run rate's. */
  totalError: { forecast: number; run_rate: number };
  credit: string;
  notes: string[];
}

/** For each innings, a logistic regression on the runs made or needed, the balls and the wickets. */
function fitBaseline(rows: Row[]): (now: Situation) => number {
  const terms = (
    { runs, target, ballsLeft, wickets }: Situation,
  ) => [(target ?? 0) - runs, ballsLeft, wickets];
  const [first, chase] = [false, true].map((chasing) => {
    const own = rows.filter(({ now }) => chasing === (now.target !== null));
    return fitLogistic(own.map(({ now }) => terms(now)), own.map(({ won }) => Number(won)));
  });
  return (now) => predictLogistic(now.target === null ? first : chase, terms(now));
}

/**
 * Fits the model to the matches that ended before `from`, and forecasts every ball of the later ones
 * that were won without a revised target. Par and the ratings go on following earlier days.
 *
 * @example cricket.backtestInPlay(await cricket.open("ipl_json.zip"), { from: "2021-01-01" }).scores
 */
export function backtestInPlay(data: CricketData, given?: InPlayBacktestOptions): InPlayBacktest {
  const options = parseOptions(inPlayBacktestOptions, given);
  const notes: string[] = [];
  const filter = {
    ...only(selectOptions, options),
    from: undefined,
    onNotice: (own: string) => notes.push(own),
  };
  const { matches, format } = selectAlike(data, parseOptions(selectOptions, filter));
  const { from = lastFifth(matches)!.date, to = matches.at(-1)!.date } = options;
  const { recorded } = walkMatches(matches);
  const training = examples(endedBefore(recorded, from));
  const rows = trainingRows(training);
  const [fit, baseline] = [fitInPlay(rows), fitBaseline(rows)];
  const tested = recorded.filter((own) => own.match.date >= from && isPlayedOut(own));
  if (tested.length === 0) {
    throw nothingToTest(
      "decided match",
      options,
      matches.map(({ date }) => date),
    );
  }
  const trials = tested.flatMap(({ match, terms, setting }) => {
    const balls = limitedBalls(match, terms);
    const outcome = Number(match.outcome.winner === match.innings[0].team);
    return situations(balls, format).map((now, i) => {
      const { chance, projected } = outlook(fit, now, setting);
      const said = { forecast: chance, logistic: baseline(now), coin: 0.5 };
      return { match: match.id, outcome, said, ball: balls[i], now, projected, terms };
    });
  });
  const others = matches.filter(({ date }) => date >= from).length - tested.length;
  if (others > 0) {
    notes.push(
      `Left out, as tied, unfinished or with a revised target: ${
        counted(others, "match", "matches")
      }.`,
    );
  }
  const setting = trials.filter(({ now, terms }) =>
    now.target === null && now.balls > 0 && terms.whole
  );
  const error = (total: (trial: typeof trials[number]) => number): number =>
    mean(setting.map((own) => Math.abs(total(own) - own.terms.total)));
  return {
    ...scoreBacktest(trials, {
      ...{ from, to, measures: ["brier", "log_loss"] },
      columns: {
        match_id: ({ match }) => match,
        innings: ({ ball }) => ball.innings,
        over: ({ ball }) => ball.over,
        ball: ({ ball }) => ball.ball,
        projected_total: ({ projected }) => projected,
        won: ({ outcome }) => outcome,
      },
    }),
    ...{ format, matches: tested.length, balls: trials.length, trainMatches: training.length },
    totalError: {
      forecast: error(({ projected }) => projected),
      run_rate: error(({ now }) => now.runs * (1 + now.ballsLeft / now.balls)),
    },
    credit: ballCredit(data),
    notes,
  };
}
