/** What is kept of a season's values. */
import type { CalibrationBin } from "../../stats/scoring.ts";
import type { Accuracy } from "./accuracy.ts";
import type { Estimates, ModelName, Target } from "./model.ts";
import type { PairValue } from "./pairs.ts";
import type { PlayerValue } from "./players.ts";

/** How a season was valued, and how accurate each model was on it. */
export interface ValuesReport extends Record<Target, Accuracy> {
  model: ModelName;
  k: number;
  matches: number;
  /** The fewest matches that any of the models learnt from. */
  training_matches: number;
  /** Into how many parts the season was split; null when other stores were trained on. */
  folds: number | null;
  /** Whether this is the quick, less accurate fit that is made when none is saved. */
  rough: boolean;
  warnings: string[];
}

/** All that is known of a season's values but the single actions. It survives `JSON.stringify`. */
export interface Summary {
  report: ValuesReport;
  calibration: Record<Target, CalibrationBin[]>;
  /** One row a player, under his club. */
  players: PlayerValue[];
  /** One row for each side that a player has played for. */
  sides: PlayerValue[];
  /** One row for each side that a pair has played for. */
  pairs: PairValue[];
}

export interface Valuation {
  summary: Summary;
  estimatesOf(match: number): Estimates;
}
