import type { ColumnTable } from "arquero";
import { dayNumber, parseDate } from "../io/tables/dates.ts";
import type { TypedTable } from "../io/tables/typed.ts";
import { parseOptions } from "../options/parse.ts";
import { estimatedChemistry, ratingOn } from "./ratings/estimates.ts";
import { SeasonData } from "./season_data.ts";
import {
  type NarrowOptions,
  narrowOptions,
  type OpenOptions,
  openOptions,
} from "./season_options.ts";
import type { Store } from "./store/store.ts";
import { chooseSeasons } from "./stats/competitions.ts";
import { actionsTable, shotsTable } from "./stats/tables/action_tables.ts";
import { clustersTable } from "./stats/tables/cluster_table.ts";
import { eventsTable } from "./stats/tables/event_table.ts";
import {
  competitionsTable,
  matchesTable,
  problemsTable,
  standingsTable,
} from "./stats/tables/match_tables.ts";
import { playerMatchesTable, playerStatsTable } from "./stats/tables/player_tables.ts";
import { possessionsTable } from "./stats/tables/possession_table.ts";
import {
  appearancesTable,
  chemistryTable,
  playersTable,
  squadsTable,
} from "./stats/tables/rating_tables.ts";
import type { SeasonRow } from "./stats/tables/rows.ts";
import { teamMatchesTable, teamStatsTable } from "./stats/tables/team_tables.ts";
import { currentValuation } from "./values/current.ts";

const DATA: unique symbol = Symbol("data");

/** What a store held when it was opened, as Arquero tables. Each is built when first used. */
export class Season {
  /** @internal */
  readonly [DATA]: SeasonData;
  readonly #tables = new Map<unknown, ColumnTable>();
  readonly #valuations = new Map<unknown, unknown>();
  readonly #narrowed = new Map<string, Season>();

  /** Use `football.open()`. */
  constructor(data: SeasonData) {
    this[DATA] = data;
  }

  #table<Table extends ColumnTable>(build: (data: SeasonData) => Table): Table {
    if (!this.#tables.has(build)) this.#tables.set(build, build(this[DATA]));
    return this.#tables.get(build) as Table;
  }

  /** A table that holds action values is built again once other models have been fitted. */
  #valued<Table extends ColumnTable>(build: (data: SeasonData) => Table): Table {
    const valuation = this[DATA].rated.length > 0 ? currentValuation(this[DATA]) : undefined;
    if (this.#valuations.get(build) !== valuation) this.#tables.delete(build);
    this.#valuations.set(build, valuation);
    return this.#table(build);
  }

  /** How a notebook shows it. */
  [Symbol.for("Deno.customInspect")](): string {
    const { matches, ratings, synthetic } = this[DATA];
    const what = synthetic ? "Synthetic sample season" : "Season";
    return `${what}: ${matches.length} matches, ${ratings.careers.size} players who have played`;
  }

  /**
   * Only the matches of one competition, one season or both, as if the store held no others: ratings,
   * chemistry and clusters are worked out again from those.
   */
  narrow(options: NarrowOptions): Season {
    const data = this[DATA];
    const chosen = chooseSeasons(data.competitions, parseOptions(narrowOptions, options));
    if (chosen.length === data.competitions.length) return this;
    // The same object each time, since requests keep their fitted models by it.
    const key = chosen.map((one) => data.competitions.indexOf(one)).join();
    if (!this.#narrowed.has(key)) this.#narrowed.set(key, new Season(data.narrow(chosen)));
    return this.#narrowed.get(key)!;
  }

  /** Whether this is the fictional sample league. */
  get synthetic(): boolean {
    return this[DATA].synthetic;
  }

  /** Everyone who is in the roster or has played, with their latest club, rating and profile. */
  get players(): TypedTable<SeasonRow<"players">> {
    return this.#table(playersTable);
  }

  /** Each player's matches, minutes and goals for each club or country that he has played for. */
  get squads(): TypedTable<SeasonRow<"squads">> {
    return this.#table(squadsTable);
  }

  /** Each player's metrics and rating in each rated match. */
  get appearances(): TypedTable<SeasonRow<"appearances">> {
    return this.#valued(appearancesTable);
  }

  /** Each pair that has met, as team-mates or as opponents. */
  get chemistry(): TypedTable<SeasonRow<"chemistry">> {
    return this.#table(chemistryTable);
  }

  /** Each season of each competition, the one with most matches first. */
  get competitions(): TypedTable<SeasonRow<"competitions">> {
    return this.#table(competitionsTable);
  }

  /** Every match, in kick-off order. */
  get matches(): TypedTable<SeasonRow<"matches">> {
    return this.#table(matchesTable);
  }

  /** Read from the store when first used, so during an ingest it may be ahead of the others. */
  get events(): TypedTable<SeasonRow<"events">> {
    return this.#table(eventsTable);
  }

  /** Every touch of the ball, with names, possession, phase and values. Places are in metres. */
  get actions(): TypedTable<SeasonRow<"actions">> {
    return this.#valued(actionsTable);
  }

  /** Every attempt at goal, with its xG, its outcome and who set it up. */
  get shots(): TypedTable<SeasonRow<"shots">> {
    return this.#valued(shotsTable);
  }

  /** Every spell that a team had on the ball. */
  get possessions(): TypedTable<SeasonRow<"possessions">> {
    return this.#valued(possessionsTable);
  }

  /** Each player's figures in each rated match. */
  get playerMatches(): TypedTable<SeasonRow<"playerMatches">> {
    return this.#valued(playerMatchesTable);
  }

  /** Each player's figures for each side and season, as totals and per 90 minutes. */
  get playerStats(): TypedTable<SeasonRow<"playerStats">> {
    return this.#valued(playerStatsTable);
  }

  /** Each team's figures in each rated match. */
  get teamMatches(): TypedTable<SeasonRow<"teamMatches">> {
    return this.#valued(teamMatchesTable);
  }

  /** Each team's figures for each season, as totals and per 90 minutes. */
  get teamStats(): TypedTable<SeasonRow<"teamStats">> {
    return this.#valued(teamStatsTable);
  }

  /** The league table of each competition and season, in the order of `competitions`. */
  get standings(): TypedTable<SeasonRow<"standings">> {
    return this.#table(standingsTable);
  }

  /** The kinds of player that k-means found. With too few players: one row, of plain means. */
  get clusters(): ColumnTable {
    return this.#table(clustersTable);
  }

  /** Records that were set aside, matches that are not whole, and lesser faults in the data. */
  get problems(): TypedTable<SeasonRow<"problems">> {
    return this.#table(problemsTable);
  }

  /** Rating ≈ constant + linear × age + quadratic × age². Null when ages are unknown. */
  get ageCurve(): { constant: number; linear: number; quadratic: number } | null {
    const terms = this[DATA].models.ageCurve.coefficients;
    return terms && { constant: terms[0], linear: terms[1], quadratic: terms[2] };
  }

  /** The id of the player with this name, short form or id. Throws unless exactly one fits. */
  playerId(player: string | number): number {
    return this[DATA].playerNames.get(player).id;
  }

  /** A player's expected rating on a date: the age curve plus the player's level. */
  ratingOn(player: string | number, date: string): number {
    return ratingOn(this[DATA], this[DATA].playerNames.get(player), dayNumber(parseDate(date)));
  }

  /** Two players' chemistry as requests use it, estimated where one has too few matches. */
  chemistryOf(a: string | number, b: string | number): number {
    const names = this[DATA].playerNames;
    return estimatedChemistry(this[DATA], names.get(a), names.get(b));
  }
}

/** The plain data behind a season. It is for this library's own use, and is no part of its API. */
export function dataOf(season: Season): SeasonData {
  return season[DATA];
}

/** The season in a store as it stands now, narrowed and with the aliases that `options` give. */
export function seasonOf(store: Store, options: OpenOptions = {}): Season {
  const { competition, season, aliases, onNotice } = parseOptions(openOptions, options);
  return new Season(SeasonData.read(store, { aliases, onNotice })).narrow({ competition, season });
}
