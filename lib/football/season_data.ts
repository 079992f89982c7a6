import { CLUB_NAMES } from "./club_names.ts";
import type { Events } from "./model/events.ts";
import { fitSeason, storedModels } from "./ingest/refit.ts";
import type { Sheet } from "./model/match.ts";
import { type Named, NameIndex } from "../names/name_index.ts";
import { foldRatings, type Ratings } from "./ratings/careers.ts";
import type { Chemistry } from "./ratings/chemistry.ts";
import type { Models } from "./ratings/fit.ts";
import { type Player, unknownPlayer } from "./model/roster.ts";
import type { StoredSummary, StoreReader } from "./store/reader.ts";
import type { Store } from "./store/store.ts";

/** A match's sheet with its summary. */
export interface SeasonMatch extends StoredSummary {
  sheet: Sheet;
}

/** A team, with its name as match labels have it: `Arsenal` for `Arsenal FC`. */
interface SeasonTeam extends Named {
  id: number;
  shortName: string;
}

function teamsOf(reader: StoreReader, matches: readonly SeasonMatch[]): Map<number, SeasonTeam> {
  const labelled = new Map(
    matches.flatMap(({ sheet }) => [sheet.home, sheet.away]).map((t) => [t.id, t.name]),
  );
  const names = new Map([
    ...labelled,
    ...reader.teams().map(({ id, name }) => [id, name] as const),
  ]);
  return new Map(
    [...names].sort(([a], [b]) => a - b).map(([id, name]) => {
      const shortName = labelled.get(id) ?? name;
      return [id, { id, name, shortName, aliases: [shortName] }];
    }),
  );
}

/** One state of a store as plain data, which tables, requests and charts are made from. */
export class SeasonData {
  readonly revision: number;
  readonly synthetic: boolean;
  /** The players of the roster, as it came. `player` also covers those who are missing from it. */
  readonly roster: ReadonlyMap<number, Player>;
  readonly teams: ReadonlyMap<number, SeasonTeam>;
  /** In kick-off order. */
  readonly matches: readonly SeasonMatch[];
  readonly rated: readonly SeasonMatch[];
  /** Its `before` and `after` line up with `rated`. */
  readonly ratings: Ratings;
  #fit: { chemistry: Chemistry; models: Models } | undefined;
  #playerNames: NameIndex<Player & Named> | undefined;

  constructor(readonly store: Store, reader: StoreReader) {
    const state = reader.state();
    const sheets = new Map(reader.sheets().map((sheet) => [sheet.id, sheet]));
    this.revision = state.revision;
    this.synthetic = state.synthetic === true;
    this.roster = reader.players();
    this.matches = reader.summaries().map((summary) => {
      const sheet = sheets.get(summary.id);
      if (!sheet) throw reader.database.damaged(`match ${summary.id} is missing`);
      return { ...summary, sheet };
    });
    this.teams = teamsOf(reader, this.matches);
    this.rated = this.matches.filter(({ state }) => state === "rated");
    this.ratings = foldRatings(this.rated);
    const models = storedModels(reader);
    this.#fit = models && { chemistry: reader.chemistry(), models };
  }

  /** In the middle of an ingest the stored fit lags behind the matches, and is made here instead. */
  get #fitted(): { chemistry: Chemistry; models: Models } {
    return this.#fit ??= fitSeason(this.roster, this.rated, this.ratings);
  }

  get chemistry(): Chemistry {
    return this.#fitted.chemistry;
  }

  get models(): Models {
    return this.#fitted.models;
  }

  player(id: number): Player {
    return this.roster.get(id) ?? unknownPlayer(id);
  }

  /** Everyone who is in the roster or has played, by id. */
  players(): Player[] {
    const ids = new Set([...this.roster.keys(), ...this.ratings.careers.keys()]);
    return [...ids].sort((a, b) => a - b).map((id) => this.player(id));
  }

  get playerNames(): NameIndex<Player & Named> {
    const named = (player: Player) => ({
      ...player,
      aliases: player.shortName ? [player.shortName] : [],
    });
    return this.#playerNames ??= new NameIndex(this.players().map(named), "player");
  }

  get teamNames(): NameIndex<SeasonTeam> {
    return new NameIndex(this.teams.values(), "team", { vocabulary: CLUB_NAMES });
  }

  /** The team's name as the teams file has it, or else as the labels do. */
  teamName(id: number): string {
    return this.teams.get(id)?.name ?? `Team ${id}`;
  }

  /** The events of these matches. They are too many to hold, so each call reads the store. */
  events(matches: readonly { id: number }[]): Events[] {
    return this.store.read((reader) => matches.map(({ id }) => reader.events(id)));
  }
}
