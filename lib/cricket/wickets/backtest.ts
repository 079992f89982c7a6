/** Testing the warning on matches that it has not seen. */
import { parseOptions } from "../../options/parse.ts";
import * as released from "../../released/backtests.ts";
import { mean } from "../../stats/arithmetic.ts";
import { type Backtest, nothingToTest, scoreBacktest, type Trial } from "../../stats/backtest.ts";
import { lastFifth } from "../../stats/walk_forward.ts";
import type { Format, Match } from "../match.ts";
import { ballCredit } from "../matches/select.ts";
import type { CricketData } from "../open.ts";
import { type Ball, type Play, toPlay, WICKET_TYPES } from "./ball.ts";
import { ASSUMED_CLOCK } from "./clock.ts";
import { type Fit, fitRows, predictWicket, TRAINING_STRIDE } from "./model.ts";
import { type WicketBacktestOptions, wicketBacktestOptions } from "./options.ts";
import { Records } from "./records.ts";
import { minuteRows, type Row, walk } from "./rows.ts";
import { type Judged, scoreMinutes, type WicketScores } from "./scores.ts";
import { endedBefore, ofOneFormat } from "./train.ts";

/** A wicket in the next five minutes, for each minute of play, scored by `brier` and `auc`. */
export interface WicketFigures extends Backtest, Omit<WicketScores, "calibration"> {
  threshold: number;
  format: Format;
  /** The tested matches, by date. */
  matches: Match[];
  train_matches: number;
  /** Matches under way on `from`, which are neither trained on nor tested. */
  spanning_matches: number;
  credit: string;
  notes: string[];
}

/** What `backtestWickets` gives. */
export interface WicketBacktest extends WicketFigures, released.ReleasedWickets<WicketFigures> {}
/** @deprecated The backtest has these figures itself. */
export type WicketReport = WicketBacktest["report"];

type Minute = Trial & { ball: Ball; judged: Judged };

/** The model stays as it was on `from`, while the players' records go on growing. */
function testFrom(
  plays: Play[],
  from: string,
  given: number | undefined,
): { minutes: Minute[]; threshold: number } {
  const records = new Records();
  const training: Row[] = [];
  const minutes: Minute[] = [];
  let fit: Fit | undefined, base_rate: number | undefined;
  for (const { play, balls } of walk(plays, records)) {
    if (play.last < from) training.push(...minuteRows(balls, records, TRAINING_STRIDE));
    if (play.first < from) continue;
    base_rate ??= mean(training.map(({ outcome }) => Number(outcome !== null)));
    fit ??= fitRows(training.splice(0));
    for (const { index, features, outcome } of minuteRows(balls, records)) {
      const { probability, types } = predictWicket(fit, features);
      minutes.push({
        match: play.id,
        outcome: Number(outcome !== null),
        said: { forecast: probability, base_rate },
        ball: balls[index],
        judged: { probability, types, outcome, alert: probability >= (given ?? fit.threshold) },
      });
    }
  }
  if (fit && minutes.length > 0) return { minutes, threshold: given ?? fit.threshold };
  throw nothingToTest("match with play", { from }, plays.map(({ first }) => first));
}

/**
 * Trains the wicket warning on the matches that ended before `from`, and tests it on those that
 * start then or later.
 *
 * @example cricket.backtestWickets(await cricket.open("tests_json.zip"), { from: "2019-01-01" });
 */
export function backtestWickets(data: CricketData, given?: WicketBacktestOptions): WicketBacktest {
  const options = parseOptions(wicketBacktestOptions, given);
  const begun = data.matches.filter(({ date }) => !options.to || date <= options.to);
  const plays = ofOneFormat(begun.map(toPlay), options.format ?? data.format);
  const { from = lastFifth(plays)!.first, to = plays.at(-1)!.first } = options;
  const trained = endedBefore(plays, from).length;
  const { minutes, threshold } = testFrom(plays, from, options.threshold);
  const tested = new Set(minutes.map(({ match }) => match));
  const types = WICKET_TYPES.map((type) => [type, ({ judged }: Minute) => judged.types[type]]);
  return released.wickets({
    ...scoreMinutes(minutes.map(({ judged }) => judged)),
    ...scoreBacktest(minutes, {
      ...{ from, to, measures: ["brier", "auc"] },
      columns: {
        match_id: ({ match }) => match,
        innings: ({ ball }) => ball.innings,
        over: ({ ball }) => ball.over,
        ball: ({ ball }) => ball.ball,
        ...Object.fromEntries(types),
        alert: ({ judged }: Minute) => judged.alert,
        outcome: ({ judged }: Minute) => judged.outcome,
      },
    }),
    threshold,
    format: plays[0].format,
    matches: begun.filter(({ id, date }) => tested.has(id) && date >= from),
    train_matches: trained,
    spanning_matches: plays.filter(({ first }) => first < from).length - trained,
    credit: ballCredit(data),
    notes: [ASSUMED_CLOCK],
  });
}
