import { type Named, NameIndex, type NameOptions } from "../names/name_index.ts";
import { CLUB_NAMES } from "./club_names.ts";
import { fitSeason, storedModels } from "./ingest/refit.ts";
import type { Events } from "./model/events.ts";
import { byKickoff, type Sheet } from "./model/match.ts";
import { type Player, unknownPlayer } from "./model/roster.ts";
import { foldRatings, type Ratings } from "./ratings/careers.ts";
import type { Chemistry } from "./ratings/chemistry.ts";
import type { Models } from "./ratings/fit.ts";
import { type CompetitionSeason, competitionSeasons } from "./stats/competitions.ts";
import { familiarName } from "./stats/familiar_names.ts";
import type { StoredSummary, StoreReader } from "./store/reader.ts";
import type { Store } from "./store/store.ts";

/** A match's sheet with its summary. */
export interface SeasonMatch extends StoredSummary {
  sheet: Sheet;
}

/** A club or a country. */
interface SeasonTeam extends Named {
  id: number;
  /** Its name as match labels have it: `Arsenal` for `Arsenal FC`. */
  shortName: string;
  country: boolean;
}

/** A side that a player has played for, and his figures there. */
export interface Side {
  team: number;
  country: boolean;
  matches: number;
  minutes: number;
  goals: number;
}

type Fit = { chemistry: Chemistry; models: Models };

function readTeams(reader: StoreReader, matches: readonly SeasonMatch[]): Map<number, SeasonTeam> {
  const listed = new Map(reader.teams().map(({ id, name }) => [id, name]));
  const teams = new Map<number, SeasonTeam>();
  const add = (id: number, shortName: string, country: boolean) =>
    teams.set(id, {
      id,
      name: listed.get(id) ?? shortName,
      shortName,
      aliases: [shortName],
      country,
    });
  for (const [id, name] of listed) add(id, name, false);
  for (const { sheet } of matches) {
    for (const { id, name } of [sheet.home, sheet.away]) add(id, name, sheet.international);
  }
  return new Map([...teams].sort(([a], [b]) => a - b));
}

/** One state of a store, or some of its matches, as the plain data that all else is made from. */
export class SeasonData {
  /** In kick-off order. */
  readonly matches: readonly SeasonMatch[];
  readonly rated: readonly SeasonMatch[];
  /** Its `before` and `after` line up with `rated`. */
  readonly ratings: Ratings;
  /** All of the store, however this is narrowed. What is saved in the store is made from that. */
  readonly whole: SeasonData;
  readonly #shortNames = new Map<number, string>();
  #fit: Fit | undefined;
  #sides: Map<number, Side[]> | undefined;
  #playerNames: NameIndex<Player & Named> | undefined;
  #teamNames: NameIndex<SeasonTeam> | undefined;

  private constructor(
    readonly store: Store,
    readonly revision: number,
    readonly synthetic: boolean,
    /** The players of the roster, as it came. `player` also covers those who are missing from it. */
    readonly roster: ReadonlyMap<number, Player>,
    readonly teams: ReadonlyMap<number, SeasonTeam>,
    /** The one with most matches, or else the later, first. */
    readonly competitions: readonly CompetitionSeason<SeasonMatch>[],
    readonly naming: NameOptions,
    whole?: SeasonData,
  ) {
    this.whole = whole ?? this;
    this.matches = competitions.flatMap(({ matches }) => matches).sort(byKickoff);
    this.rated = this.matches.filter(({ state }) => state === "rated");
    this.ratings = foldRatings(this.rated);
  }

  /** The store as it stands now. */
  static read(store: Store, naming: NameOptions): SeasonData {
    return store.read((reader) => {
      const { revision, synthetic } = reader.state();
      const sheets = new Map(reader.sheets().map((sheet) => [sheet.id, sheet]));
      const matches = reader.summaries().map((summary) => {
        const sheet = sheets.get(summary.id);
        if (!sheet) throw reader.database.damaged(`match ${summary.id} is missing`);
        return { ...summary, sheet };
      });
      const competitions = competitionSeasons(matches, synthetic ? "Sample league" : undefined);
      const [roster, teams] = [reader.players(), readTeams(reader, matches)];
      const data = new SeasonData(
        store,
        revision,
        !!synthetic,
        roster,
        teams,
        competitions,
        naming,
      );
      const models = storedModels(reader);
      data.#fit = models && { chemistry: reader.chemistry(), models };
      return data;
    });
  }

  /** What a store would give that held only these of `competitions`. */
  narrow(competitions: readonly CompetitionSeason<SeasonMatch>[]): SeasonData {
    const { store, revision, synthetic, roster, teams, naming, whole } = this;
    return new SeasonData(store, revision, synthetic, roster, teams, competitions, naming, whole);
  }

  /** The stored fit is of all matches, and lags behind them during an ingest. Then it is made here. */
  get #fitted(): Fit {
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
    const scorers = this.ratings.offSheet.map(({ player }) => player);
    const ids = new Set([...this.roster.keys(), ...this.ratings.careers.keys(), ...scorers]);
    return [...ids].sort((a, b) => a - b).map((id) => this.player(id));
  }

  /** The sides that a player has played for in rated matches, the latest last. */
  sides(player: number): readonly Side[] {
    if (this.#sides) return this.#sides.get(player) ?? [];
    this.#sides = new Map();
    for (const part of this.rated.flatMap(({ appearances }) => appearances)) {
      const { team } = part;
      const sides = this.#sides.get(part.player) ?? [];
      const side = sides.find((own) => own.team === team) ??
        { team, country: this.teams.get(team)!.country, matches: 0, minutes: 0, goals: 0 };
      side.matches++;
      side.minutes += part.minutes;
      side.goals += part.goals;
      this.#sides.set(part.player, [...sides.filter((own) => own !== side), side]);
    }
    for (const { player, team, goals } of this.ratings.offSheet) {
      const side = this.#sides.get(player)?.find((own) => own.team === team);
      if (side) side.goals += goals;
    }
    return this.sides(player);
  }

  /** The id of a player's latest club; of his country only if he has played for no club. */
  club(player: number): number | undefined {
    const sides = this.sides(player);
    return (sides.findLast(({ country }) => !country) ?? sides.at(-1))?.team;
  }

  /** The name of `club`, or null for one who has not played. */
  clubName(player: number): string | null {
    const club = this.club(player);
    return club === undefined ? null : this.teamName(club);
  }

  /** A player's name, with what tells him from his namesakes. */
  describePlayer(id: number): string {
    const club = this.clubName(id);
    return `${this.player(id).name} (id ${id}${club ? `, ${club}` : ""})`;
  }

  /** A player's name as fans say it. */
  shortName(player: number): string {
    // A table of pairs asks for each name hundreds of times.
    if (!this.#shortNames.has(player)) {
      this.#shortNames.set(player, familiarName(this.player(player)));
    }
    return this.#shortNames.get(player)!;
  }

  /** Finds players. Of several who fit a name, it is the one who has played. */
  get playerNames(): NameIndex<Player & Named> {
    const named = (player: Player) => ({
      ...player,
      aliases: [familiarName(player), player.shortName ?? []].flat(),
    });
    return this.#playerNames ??= new NameIndex(this.players().map(named), "player", {
      ...this.naming,
      hasPlayed: ({ id }) => this.ratings.careers.has(id),
      describe: ({ id }) => this.describePlayer(id),
    });
  }

  get teamNames(): NameIndex<SeasonTeam> {
    return this.#teamNames ??= new NameIndex(this.teams.values(), "team", {
      ...this.naming,
      vocabulary: CLUB_NAMES,
      hasPlayed: ({ id }) =>
        this.matches.some(({ sheet }) => [sheet.home.id, sheet.away.id].includes(id)),
    });
  }

  /** The team's name as the teams file has it, or else as the labels do. */
  teamName(id: number): string {
    return this.teams.get(id)?.name ?? `Team ${id}`;
  }

  /** A team's name as fans say it. */
  shortTeamName(id: number): string {
    return this.teams.get(id)?.shortName ?? this.teamName(id);
  }

  /** The events of these matches. They are too many to hold, so each call reads the store. */
  events(matches: readonly { id: number }[]): Events[] {
    return this.store.read((reader) => matches.map(({ id }) => reader.events(id)));
  }
}
