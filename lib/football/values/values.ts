import type { ColumnTable } from "arquero";
import { UsageError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { actionsTable } from "./action_table.ts";
import { bestEleven, type ElevenOptions } from "./eleven.ts";
import { actionsByMatch, matchValues, type ValuedMatch } from "./matches.ts";
import { type Target, TARGETS } from "./model.ts";
import { ranked, type RankingOptions, usualMinutes } from "./ranking.ts";
import {
  accuracyTable,
  matchPairsTable,
  PAIR_MEASURES,
  pairsTable,
  PLAYER_MEASURES,
  playersTable,
} from "./tables.ts";
import { valueActions } from "./vaep.ts";
import type { Summary, Valuation, ValuesReport } from "./valuation.ts";

const PARTS: unique symbol = Symbol("parts");

export type PlayerMeasure = keyof typeof PLAYER_MEASURES;
export type PairMeasure = keyof typeof PAIR_MEASURES;

/** The plain data behind the tables. */
export interface ValuesParts {
  data: SeasonData;
  summary: Summary;
  /** By default all that are rated. Each call reads the store. */
  valued(matches?: readonly SeasonMatch[]): Generator<ValuedMatch>;
}

/** What a season's actions, players and pairs are worth by one model, as Arquero tables. */
export class Values {
  /** @internal */
  readonly [PARTS]: ValuesParts;
  #actions: ColumnTable | undefined;
  #pairsByMatch: ColumnTable | undefined;

  /** Use `football.values()` or `football.fitValues()`. */
  constructor(data: SeasonData, { summary, estimatesOf }: Valuation) {
    function* valued(matches = data.rated): Generator<ValuedMatch> {
      for (const { match, actions } of actionsByMatch(data, matches)) {
        yield { match, valued: valueActions(actions, estimatesOf(match.id)) };
      }
    }
    this[PARTS] = { data, summary, valued };
  }

  [Symbol.for("Deno.customInspect")](): string {
    const { model, k, matches, rough } = this.report;
    return `Action values of ${matches} matches: ${model}, k = ${k}${rough ? ", rough fit" : ""}`;
  }

  /** How the values were made, and the accuracy of each model. It is what `values --json` prints. */
  get report(): ValuesReport {
    return this[PARTS].summary.report;
  }

  /** The report's accuracy, with a row for each label. */
  get accuracy(): ColumnTable {
    return accuracyTable(this.report);
  }

  /** Every action of every rated match, in metres, with the acting team attacking x = 105. */
  get actions(): ColumnTable {
    return this.#actions ??= actionsTable(this[PARTS].valued());
  }

  /** Everyone who has played. */
  get players(): ColumnTable {
    return playersTable(this[PARTS].data, this[PARTS].summary.players);
  }

  /** Every two team-mates who have shared the pitch. */
  get pairs(): ColumnTable {
    return pairsTable(this[PARTS].data, this[PARTS].summary.pairs);
  }

  /** The same, with a row for each match. */
  get pairsByMatch(): ColumnTable {
    const { data, valued } = this[PARTS];
    return this.#pairsByMatch ??= matchPairsTable(data, matchValues(data, valued()));
  }

  /** The best 20 players, by default by `vaep_per_90`. */
  topPlayers(options: RankingOptions<PlayerMeasure> = {}): ColumnTable {
    const { data, summary: { players } } = this[PARTS];
    const { by = "vaep_per_90", minMinutes = usualMinutes(by, players) } = options;
    const top = ranked(data, players, PLAYER_MEASURES, { ...options, by, minMinutes });
    return playersTable(data, top);
  }

  /** The best 20 pairs, by default by `joint_vaep`. */
  topPairs(options: RankingOptions<PairMeasure> = {}): ColumnTable {
    const { data, summary: { players, pairs } } = this[PARTS];
    const { by = "joint_vaep", minMinutes = usualMinutes(by, players) } = options;
    return pairsTable(data, ranked(data, pairs, PAIR_MEASURES, { ...options, by, minMinutes }));
  }

  /** The best eleven within the role rules, from the goalkeeper forwards. */
  bestEleven(options: ElevenOptions = {}): ColumnTable {
    const { data, summary } = this[PARTS];
    return tableOf(bestEleven(data, summary, options).members, {
      player_id: (p) => p.player,
      name: (p) => data.player(p.player).name,
      role: (p) => data.player(p.player).role,
      team: (p) => p.matches > 0 ? data.teamName(p.team) : null,
      minutes: (p) => p.minutes,
      vaep_per_90: PLAYER_MEASURES.vaep_per_90,
      worth: (p) => p.worth,
    });
  }

  /** Predictions in bins, with how often the outcome came, as `charts.calibration` takes them. */
  calibration(label: Target = "xg"): ColumnTable {
    if (!TARGETS.includes(label)) {
      throw new UsageError(`label: expected one of ${TARGETS.join(", ")}, got ${label}.`);
    }
    return tableOf(this[PARTS].summary.calibration[label], {
      predicted: (bin) => bin.predicted,
      observed: (bin) => bin.observed,
      count: (bin) => bin.count,
    });
  }
}

/** It is for this library's own use, and is no part of its API. */
export function partsOf(values: Values): ValuesParts {
  return values[PARTS];
}
