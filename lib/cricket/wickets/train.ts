/** Training a model to serve. */
import { DugoutError, UsageError } from "../../io/errors.ts";
import type { InPlayModel } from "../in_play/live.ts";
import type { Format } from "../match.ts";
import type { Play } from "./ball.ts";
import { type Fit, fitRows, TRAINING_STRIDE } from "./model.ts";
import { Records, type SavedRecords } from "./records.ts";
import { minuteRows, type Row, walk } from "./rows.ts";

/** All that serving needs. It survives `JSON.stringify`. */
export interface Model {
  format: Format;
  synthetic: boolean;
  matches: number;
  /** The first and the last day of play that it learnt from. */
  from: string;
  to: string;
  fit: Fit;
  /** The players' records after that day. */
  records: SavedRecords;
  /** The chance of winning, if it was trained on enough limited-overs matches with results. */
  inPlay?: InPlayModel;
}

/** The matches of `format`, which may be left out if there is only one. */
export function ofOneFormat(plays: readonly Play[], format: Format | undefined): Play[] {
  const chosen = plays.filter((play) => !format || play.format === format);
  const formats = [...new Set(chosen.map((play) => play.format))];
  if (formats.length === 1) return chosen;
  if (formats.length > 1) {
    throw new UsageError(`The matches are of several formats (${formats.join(", ")}); choose one.`);
  }
  throw new DugoutError(
    `There are no ball-by-ball matches${format ? ` of format ${format}` : ""}.`,
  );
}

/** The matches that were over before `date`. */
export function endedBefore(plays: readonly Play[], date: string): Play[] {
  const ended = plays.filter(({ last }) => last < date);
  if (ended.length > 0) return ended;
  throw new DugoutError(`No match ended before ${date}, so there is nothing to train on.`);
}

/** Trains on matches of one format. */
export function trainModel(plays: readonly Play[], synthetic: boolean): Model {
  const records = new Records();
  const rows: Row[][] = [];
  for (const { balls } of walk(plays, records)) {
    rows.push(minuteRows(balls, records, TRAINING_STRIDE));
  }
  const days = plays.flatMap(({ first, last }) => [first, last]).sort();
  return {
    format: plays[0].format,
    synthetic,
    matches: plays.length,
    from: days[0],
    to: days.at(-1)!,
    fit: fitRows(rows.flat()),
    records: records.save(),
  };
}
