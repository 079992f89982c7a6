/** The leagues of a store or of files, and their clubs' strengths as of any day. */
import { dayNumber, parseDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { counted } from "../../io/words.ts";
import { NameIndex } from "../../names/name_index.ts";
import { fold } from "../../io/bytes/text.ts";
import { CLUB_NAMES } from "../club_names.ts";
import type { SeasonData } from "../season_data.ts";
import { type Club, clubsOf, editionOn, type League, meetingsIn, storedLeagues } from "./league.ts";
import type { JoinOptions } from "./results/placing.ts";
import { type DatedRow, readResults } from "./results/read.ts";
import type { ReadOptions } from "./results/row.ts";
import { joinFiles } from "./results/sources.ts";
import type { Strengths } from "./strengths/strengths.ts";
import { Timeline } from "./timeline.ts";

/** Files, folders or archives of results. */
export type Paths = string | readonly string[];

type Settings = JoinOptions & ReadOptions & { history?: Paths; fixtures?: Paths };

export function dayOf(date: string): number {
  return dayNumber(parseDate(String(date)));
}

export class Model {
  /** Each league's pyramid: the divisions that it exchanges clubs with, and itself. */
  #pyramids = new Map<League, League[]>();
  #clubs: NameIndex<Club> | undefined;
  readonly #timelines = new Map<League[], Timeline>();

  /** `data` is null for a model of results alone. */
  private constructor(readonly data: SeasonData | null, readonly joining: Settings) {}

  static async load(source: SeasonData | Paths, options: Settings): Promise<Model> {
    const data = typeof source === "object" && "store" in source ? source : null;
    const model = new Model(data, options);
    const files = {
      results: data ? [] : await model.read(source as Paths),
      history: await model.read(options.history ?? []),
      fixtures: await model.read(options.fixtures ?? []),
    };
    model.#pyramids = joinFiles(data ? storedLeagues(data) : [], files, options);
    return model;
  }

  /** Every league, with the divisions that are there only to learn from. */
  get all(): League[] {
    return [...this.#pyramids.keys()];
  }

  /** The leagues that are forecast. */
  get leagues(): League[] {
    return this.all.filter(({ history }) => !history);
  }

  read(paths: Paths): Promise<DatedRow[][]> {
    return readResults([paths].flat(), this.joining);
  }

  pyramid(league: League): League[] {
    return this.#pyramids.get(league)!;
  }

  /** The strengths in a league's pyramid on the morning of `day`. Use them before asking again. */
  strengths(league: League, day: number): Strengths<Club> {
    const pyramid = this.pyramid(league);
    if (!this.#timelines.has(pyramid)) {
      this.#timelines.set(pyramid, new Timeline(pyramid, this.data));
    }
    return this.#timelines.get(pyramid)!.on(day);
  }

  /** What is to be said if forecasts of these leagues learn from odds. */
  marketNote(leagues: readonly League[], day: number): string | null {
    const { length } = [...new Set(leagues.flatMap((league) => this.pyramid(league)))]
      .flatMap(({ games }) => games.filter((game) => game.market && game.day < day));
    return length === 0
      ? null
      : `Learnt from the odds of ${counted(length, "earlier match", "earlier matches")}, ` +
        "never a match's own; --no-market leaves them out.";
  }

  /** Says that note, if there is one, and gives whether there was. */
  tellMarket(leagues: readonly League[], date?: string): boolean {
    const note = this.marketNote(leagues, date === undefined ? Infinity : dayOf(date));
    if (note) this.joining.onNotice(note);
    return note !== null;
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
    this.#clubs ??= new NameIndex(new Set(this.all.flatMap(clubsOf)), "club", {
      ...this.joining,
      vocabulary: CLUB_NAMES,
      describe: (club) => `${club.name} (${club.id}, ${this.leagueOf([club]).name})`,
    });
    return this.#clubs.get(name);
  }

  /**
   * The first club's league. Its competition is the one that has had most of the clubs, then has most
   * on `day`, then most games. Its division there is the one that it is in, or was in last.
   */
  leagueOf(clubs: Club[], day = Infinity): League {
    const among = (members: Iterable<Club>) => new Set(members).intersection(new Set(clubs)).size;
    const ever = (league: League) => among(clubsOf(league));
    const now = (league: League) => among(editionOn(league, day).clubs);
    const games = (league: League) => league.games.filter((game) => among(game.clubs) > 0).length;
    const own = this.all.filter((league) => clubsOf(league).includes(clubs[0]))
      .sort((a, b) => ever(b) - ever(a) || now(b) - now(a) || games(b) - games(a));
    const seasons = this.pyramid(own[0]).flatMap((league) =>
      league.editions.filter((one) => one.clubs.has(clubs[0])).map((one) => ({ league, ...one }))
    ).sort((a, b) => a.first - b.first);
    return (seasons.find(({ last }) => day <= last + 1) ?? seasons.at(-1)!).league;
  }

  /** The league with this name, id, code, tournament or club; all of them if none is named. */
  select(name: string | number | undefined, date?: string): League[] {
    if (name === undefined) return this.leagues;
    const key = fold(String(name));
    const hosts = ({ international, editions }: League) =>
      international && [...new Set(editions.flatMap(meetingsIn).map((own) => own.tournament))]
        .some((own) => own && fold(own) === key);
    const named = this.all.find((own) =>
      fold(own.name) === key || own.divisions.has(key) || hosts(own)
    );
    try {
      return [named ?? this.leagueOf([this.club(name)], date ? dayOf(date) : Infinity)];
    } catch (error) {
      if (!(error instanceof DugoutError)) throw error;
      throw new DugoutError(`No league "${name}". ${this.choices()} ${error.message}`);
    }
  }

  /** `select` for several names. */
  selectAll(names: readonly string[] | undefined): League[] {
    return names ? [...new Set(names.flatMap((name) => this.select(name)))] : this.leagues;
  }

  choices(): string {
    const names = this.leagues.map((league) => `${league.name} (${clubsOf(league)[0].name}, …)`);
    return `Name one of its clubs, or one of: ${names.join(", ")}.`;
  }
}
