/** The leagues of a store or of files, each fitted as of any day. */
import { type DateOrder, dayNumber, parseDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { NameIndex } from "../../names/name_index.ts";
import { fold } from "../../io/bytes/text.ts";
import { CLUB_NAMES } from "../club_names.ts";
import { readResults, type ResultRow } from "./football_data.ts";
import type { SeasonData } from "../season_data.ts";
import { joinDivisions } from "./clubs.ts";
import { evidenceOf } from "./evidence.ts";
import {
  type Club,
  clubsOf,
  editionOn,
  gamesBefore,
  type League,
  storedLeagues,
} from "./league.ts";
import { type Standing, standingAt } from "./lineups.ts";
import { PlayValuer } from "./play.ts";
import { addHistory, type JoinOptions, leaguesIn } from "./sources.ts";
import { fitStrengths, type FittedStrengths } from "./strengths.ts";

/** Files, folders or archives in football-data.co.uk's CSV layout. */
export type Paths = string | readonly string[];

type Settings = JoinOptions & { history?: Paths; dateOrder?: DateOrder };

/** A league on the morning of a day. */
export interface Fit extends FittedStrengths {
  standingAt(club: Club): Standing;
}

export function dayOf(date: string): number {
  return dayNumber(parseDate(String(date)));
}

export class Model {
  leagues: League[] = [];
  #clubs: NameIndex<Club> | undefined;
  readonly #valuers = new Map<League, PlayValuer>();
  readonly #fits = new Map<League, { day: number; fit: Fit }>();

  /** `data` is null for a model of results alone. */
  private constructor(readonly data: SeasonData | null, readonly joining: Settings) {}

  static async load(source: SeasonData | Paths, options: Settings): Promise<Model> {
    const data = typeof source === "object" && "store" in source ? source : null;
    const model = new Model(data, options);
    model.leagues = data
      ? storedLeagues(data)
      : leaguesIn(await model.read(source as Paths), options);
    if (model.leagues.length === 0) throw new DugoutError("There are no matches to forecast from.");
    addHistory(model.leagues, await model.read(options.history ?? []), options);
    joinDivisions(model.leagues);
    return model;
  }

  read(paths: Paths, odds = false): Promise<ResultRow[][]> {
    const { dateOrder, onNotice } = this.joining;
    return readResults([paths].flat(), { dateOrder, odds, onNotice });
  }

  fit(league: League, day: number): Fit {
    const kept = this.#fits.get(league);
    if (kept?.day === day) return kept.fit;
    if (this.data && !this.#valuers.has(league)) {
      this.#valuers.set(league, new PlayValuer(this.data));
    }
    const earlier = gamesBefore(league, day);
    const plays = this.#valuers.get(league)?.playsOf(earlier) ?? new Map();
    const fit = {
      ...fitStrengths(league, evidenceOf(earlier, plays), day),
      standingAt: (club: Club) => standingAt(club, earlier, plays),
    };
    this.#fits.set(league, { day, fit });
    return fit;
  }

  /** The day of `date`, or else the one after the last result in these leagues. */
  day(date: string | undefined, leagues: readonly League[]): number {
    if (date !== undefined) return dayOf(date);
    return Math.max(...leagues.map(({ games, editions }) => {
      return games.length > 0 ? games.at(-1)!.day + 1 : editions[0].first;
    }));
  }

  /** The one club that a name, short form or id fits. */
  club(name: string | number): Club {
    this.#clubs ??= new NameIndex(new Set(this.leagues.flatMap(clubsOf)), "club", {
      ...this.joining,
      vocabulary: CLUB_NAMES,
      describe: (club) => `${club.name} (${club.id}, ${this.leagueOf([club]).name})`,
    });
    return this.#clubs.get(name);
  }

  /** The first club's league that has had most of them; then has most on `day`; then most games. */
  leagueOf(clubs: Club[], day = Infinity): League {
    const among = (members: Iterable<Club>) => new Set(members).intersection(new Set(clubs)).size;
    const ever = (league: League) => among(clubsOf(league));
    const now = (league: League) => among(editionOn(league, day).clubs);
    const games = (league: League) => league.games.filter((game) => among(game.clubs) > 0).length;
    return this.leagues.filter((league) => clubsOf(league).includes(clubs[0]))
      .sort((a, b) => ever(b) - ever(a) || now(b) - now(a) || games(b) - games(a))[0];
  }

  /** The league with this name, id, code or club; all of them if none is named. */
  select(name: string | number | undefined, date?: string): League[] {
    if (name === undefined) return this.leagues;
    const key = fold(String(name));
    const named = this.leagues.find((own) => fold(own.name) === key || own.divisions.has(key));
    try {
      return [named ?? this.leagueOf([this.club(name)], date ? dayOf(date) : Infinity)];
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      throw new DugoutError(`No league "${name}". ${this.choices()} ${error.message}`);
    }
  }

  choices(): string {
    const names = this.leagues.map((league) => `${league.name} (${clubsOf(league)[0].name}, …)`);
    return `Name one of its clubs, or one of: ${names.join(", ")}.`;
  }
}
