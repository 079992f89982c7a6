import { type ColumnTable, from } from "arquero";
import type { TypedTable } from "../../io/tables/typed.ts";
import { parseOptions } from "../../options/parse.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import type { ActionRow } from "../stats/tables/action_columns.ts";
import { actionsTable } from "../stats/tables/action_tables.ts";
import { bestEleven } from "./eleven.ts";
import { type Target, TARGETS } from "./model.ts";
import { calibrationOptions } from "./options.ts";
import type { ElevenOptions, RankingOptions, TopPlayersOptions } from "./options.ts";
import type { PairMeasure } from "./pairs.ts";
import { rankPairs, rankPlayers } from "./ranking.ts";
import { describeModels, type ValuesReport } from "./report.ts";
import { type Summary, summaryFor } from "./summary.ts";
import { elevenTable, matchPairsTable, pairsTable, playersTable } from "./tables.ts";
import type { Valuation, ValuedMatch } from "./valuation.ts";

const PARTS: unique symbol = Symbol("parts");

/** The plain data behind the tables. */
export interface ValuesParts {
  data: SeasonData;
  summary: Summary;
  /** By default all that are rated. Each call reads the store. */
  valued(matches?: readonly SeasonMatch[]): IteratorObject<ValuedMatch>;
}

/** What a season's actions, players and pairs are worth by one model, as Arquero tables. */
export class Values {
  /** @internal */
  readonly [PARTS]: ValuesParts;
  #actions: TypedTable<ActionRow> | undefined;
  #pairsByMatch: ColumnTable | undefined;

  /** Use `football.values()` or `football.fitValues()`. */
  constructor(data: SeasonData, valuation: Valuation) {
    const valued = (matches = data.rated) => valuation.valued(matches);
    this[PARTS] = { data, summary: summaryFor(data, valuation), valued };
  }

  [Symbol.for("Deno.customInspect")](): string {
    const { provenance } = this[PARTS].summary;
    return `Action values (${provenance.model}, k = ${provenance.k}): ${
      describeModels(provenance)
    }`;
  }

  /** How the values were made, and the accuracy of each model. It is what `values --json` prints. */
  get report(): ValuesReport {
    return this[PARTS].summary.report;
  }

  /** The report's accuracy, with a row for each label. */
  get accuracy(): ColumnTable {
    return from(TARGETS.map((label) => ({ label, ...this.report[label] })));
  }

  /** Every action of every rated match, in metres, with the acting team attacking x = 105. */
  get actions(): TypedTable<ActionRow> {
    return this.#actions ??= actionsTable(this[PARTS].data, {}, this[PARTS].valued);
  }

  /** Everyone who has played, with their totals for all sides, under their latest club. */
  get players(): ColumnTable {
    return playersTable(this[PARTS].data, this[PARTS].summary.players);
  }

  /** The same, with a row for each club or country that a player has played for. */
  get playersBySide(): ColumnTable {
    return playersTable(this[PARTS].data, this[PARTS].summary.sides);
  }

  /** Every two team-mates who have shared the pitch, with a row for each side where they did. */
  get pairs(): ColumnTable {
    return pairsTable(this[PARTS].data, this[PARTS].summary.pairs);
  }

  /** The same, with a row for each match. */
  get pairsByMatch(): ColumnTable {
    const { data, summary } = this[PARTS];
    return this.#pairsByMatch ??= matchPairsTable(data, summary.byMatch());
  }

  /** The best 20 players, by default by `vaep_per_90`. With `team`, by what they did for it. */
  topPlayers(options?: TopPlayersOptions): ColumnTable {
    const { data, summary } = this[PARTS];
    return playersTable(data, rankPlayers(data, summary, options));
  }

  /** The best 20 pairs, by default by `joint_vaep`. */
  topPairs(options?: RankingOptions<PairMeasure>): ColumnTable {
    const { data, summary } = this[PARTS];
    return pairsTable(data, rankPairs(data, summary, options).top);
  }

  /** The best eleven within the role rules, from the goalkeeper forwards. */
  bestEleven(options?: ElevenOptions): ColumnTable {
    const { data, summary } = this[PARTS];
    return elevenTable(data, bestEleven(data, summary, options));
  }

  /** Predictions in bins, with how often the outcome came, as `charts.calibration` takes them. */
  calibration(label?: Target): ColumnTable {
    const bins = this[PARTS].summary.calibration[parseOptions(calibrationOptions, { label }).label];
    return from(bins, ["predicted", "observed", "count"]);
  }
}

/** It is for this library's own use, and is no part of its API. */
export function partsOf(values: Values): ValuesParts {
  return values[PARTS];
}
