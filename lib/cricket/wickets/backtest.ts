/** Testing the warning on matches that it has not seen. */
import type { ColumnTable } from "arquero";
import { type DateOrder, parseDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import type { Format, Match } from "../match.ts";
import type { CricketData } from "../open.ts";
import { type Ball, type Play, playOf, WICKET_TYPES } from "./ball.ts";
import { ASSUMED_CLOCK } from "./clock.ts";
import { chancesOf, type Fit, fitRows, TRAINING_STRIDE } from "./model.ts";
import { Records } from "./records.ts";
import { type Row, rowsOf, walk } from "./rows.ts";
import { type Judged, scoresOf, type WicketScores } from "./scores.ts";
import { endedBefore, ofOneFormat } from "./train.ts";

const TESTED_SHARE = 0.2;

export interface WicketBacktestOptions {
  /** Matches that start on this day or later are tested. By default, the last fifth. */
  from?: string;
  /** Matches that start after this day are left out. */
  to?: string;
  /** Needed when the data has several. */
  format?: Format;
  /** In place of the one that training chooses. */
  threshold?: number;
  dateOrder?: DateOrder;
}

/** A backtest's figures, as `cricket wickets backtest --json` prints them. */
export interface WicketReport extends WicketScores {
  threshold: number;
  format: Format;
  from: string;
  /** The matches and minutes that were tested. */
  matches: number;
  minutes: number;
  train_matches: number;
  /** Matches under way on `from`, which are neither trained on nor tested. */
  spanning_matches: number;
  credit: string;
  notes: string[];
}

export interface WicketBacktest {
  report: WicketReport;
  /** The tested matches, by date. */
  matches: Match[];
  /** A row for each tested minute of play: its latest ball, the chances, and what followed. */
  minutes: ColumnTable;
}

type Tested = Judged & { match: string; ball: Ball };

function minuteTable(minutes: Tested[]): ColumnTable {
  return tableOf(minutes, {
    match_id: ({ match }) => match,
    innings: ({ ball }) => ball.innings,
    over: ({ ball }) => ball.over,
    ball: ({ ball }) => ball.ball,
    probability: ({ probability }) => probability,
    ...Object.fromEntries(WICKET_TYPES.map((type) => [type, ({ types }: Tested) => types[type]])),
    alert: ({ alert }) => alert,
    outcome: ({ outcome }) => outcome,
  });
}

/** The model stays as it was on `from`, while the players' records go on growing. */
function testFrom(
  plays: Play[],
  from: string,
  given: number | undefined,
): { minutes: Tested[]; threshold: number } {
  const records = new Records();
  const training: Row[][] = [];
  const minutes: Tested[] = [];
  let fit: Fit | undefined;
  for (const { play, balls } of walk(plays, records)) {
    if (play.last < from) training.push(rowsOf(balls, records, TRAINING_STRIDE));
    if (play.first < from) continue;
    fit ??= fitRows(training.splice(0).flat());
    for (const { index, features, outcome } of rowsOf(balls, records)) {
      const { probability, types } = chancesOf(fit, features);
      const alert = probability >= (given ?? fit.threshold);
      minutes.push({ match: play.id, ball: balls[index], probability, types, alert, outcome });
    }
  }
  if (fit && minutes.length > 0) return { minutes, threshold: given ?? fit.threshold };
  throw new DugoutError(`No match with play starts on or after ${from}, so there is none to test.`);
}

/**
 * Trains the wicket warning on the matches that ended before `from`, and tests it on those that
 * start then or later.
 *
 * @example cricket.backtestWickets(await cricket.open("tests_json.zip"), { from: "2019-01-01" });
 */
export function backtestWickets(
  data: CricketData,
  options: WicketBacktestOptions = {},
): WicketBacktest {
  const [given, to] = [options.from, options.to].map((day) =>
    day && parseDate(day, options.dateOrder)
  );
  const plays = ofOneFormat(
    data.matches.filter(({ date }) => !to || date <= to).map(playOf),
    options.format ?? data.format,
  );
  const from = given || plays[Math.floor((1 - TESTED_SHARE) * plays.length)].first;
  const trained = endedBefore(plays, from).length;
  const { minutes, threshold } = testFrom(plays, from, options.threshold);
  const tested = new Set(minutes.map(({ match }) => match));
  const { calibration, types, ...scores } = scoresOf(minutes);
  const report = {
    ...scores,
    threshold,
    format: plays[0].format,
    from,
    matches: tested.size,
    minutes: minutes.length,
    train_matches: trained,
    spanning_matches: plays.filter(({ first }) => first < from).length - trained,
    calibration,
    types,
    credit: data.synthetic ? "Synthetic sample data" : "Data: Cricsheet",
    notes: [ASSUMED_CLOCK],
  };
  const matches = data.matches.filter(({ id, date }) => tested.has(id) && date >= from);
  return { report, matches, minutes: minuteTable(minutes) };
}

/** The match with this id, or the last one. `kind` says what they are, for the error. */
export function chosenMatch(matches: readonly Match[], id: string | undefined, kind = ""): Match {
  const match = id === undefined ? matches.at(-1) : matches.find((own) => own.id === String(id));
  if (match) return match;
  if (matches.length === 0) throw new DugoutError("There are no ball-by-ball matches.");
  const latest = matches.slice(-3).map((own) => `${own.id} (${own.teams.join(" v ")})`);
  throw new DugoutError(`No ${kind}match has the id ${id}. The latest are ${latest.join(", ")}.`);
}
