/** The leagues of a store or of files, each fitted as of any day. */
import { type DateOrder, dayNumber, parseDate } from "../../io/tables/dates.ts";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { NameIndex } from "../../names/name_index.ts";
import { fold } from "../../io/bytes/text.ts";
import { readResults, type ResultRow } from "./football_data.ts";
import type { SeasonData } from "../season_data.ts";
import { likenessTo } from "./club_matching.ts";
import { evidenceOf } from "./evidence.ts";
import { type Club, clubsOf, gamesBefore, type League, storedLeagues } from "./league.ts";
import { type Standing, standingAt } from "./lineups.ts";
import { PlayValuer } from "./play.ts";
import { addHistory, type JoinOptions, leaguesIn } from "./sources.ts";
import { fitStrengths, type FittedStrengths } from "./strengths.ts";

/** Files, folders or archives in football-data.co.uk's CSV layout. */
export type Paths = string | readonly string[];

export interface ForecasterOptions {
  /** Other seasons' results, to learn from. What the main source has too counts once. */
  history?: Paths;
  /** For names that no rule matches: `{ "Name in a file": "Club" }`. */
  aliases?: Readonly<Record<string, string>>;
  dateOrder?: DateOrder;
  /** Told of files that are left out and clubs that came or went; by default that goes to standard error. */
  onNotice?(message: string): void;
}

/** A league on the morning of a day. */
export interface Fit extends FittedStrengths {
  standingAt(club: Club): Standing;
}

export function dayOf(date: string): number {
  return dayNumber(parseDate(String(date)));
}

/** The first and last day of a test. */
export function periodOf({ from, to }: { from: string; to?: string }): [number, number] {
  const [first, last] = [dayOf(from), to === undefined ? Infinity : dayOf(to)];
  if (last < first) throw new UsageError(`The test ends (${to}) before it begins (${from}).`);
  return [first, last];
}

export function checkCount(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new UsageError(`${name}: expected a whole number from ${least} to ${most}, got ${value}.`);
}

export class Model {
  leagues: League[] = [];
  readonly joining: JoinOptions;
  readonly #valuers = new Map<League, PlayValuer>();
  readonly #fits = new Map<League, { day: number; fit: Fit }>();

  /** `data` is null for a model of results alone. */
  private constructor(readonly data: SeasonData | null, readonly options: ForecasterOptions) {
    const aliases = Object.entries(options.aliases ?? {});
    this.joining = {
      aliases: new Map(aliases.map(([name, club]) => [fold(name), String(club)])),
      onNotice: options.onNotice ?? console.error,
    };
  }

  static async load(source: SeasonData | Paths, options: ForecasterOptions): Promise<Model> {
    const data = typeof source === "object" && "store" in source ? source : null;
    const model = new Model(data, options);
    const leagues = data
      ? storedLeagues(data)
      : leaguesIn(await model.read(source as Paths), model.joining);
    if (leagues.length === 0) throw new DugoutError("There are no matches to forecast from.");
    addHistory(leagues, await model.read(options.history ?? []), model.joining);
    model.leagues = leagues;
    return model;
  }

  read(paths: Paths, odds = false): Promise<ResultRow[][]> {
    const { options: { dateOrder }, joining: { onNotice } } = this;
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
    const clubs = [...new Set(this.leagues.flatMap(clubsOf))];
    const index = new NameIndex(clubs, "club");
    const { found } = index.find(name);
    if (found) return found;
    const alike = clubs.filter((club) => likenessTo(String(name), club) > 0);
    const same = alike.filter((club) => likenessTo(String(name), club) >= 1);
    return [alike, same].find((fits) => fits.length === 1)?.[0] ?? index.get(name);
  }

  /** The league that has most of these clubs, and then most games of the first. */
  leagueOf(...clubs: Club[]): League {
    const members = (league: League) => clubs.filter((c) => clubsOf(league).includes(c)).length;
    const games = (league: League) => league.games.filter((g) => g.clubs.includes(clubs[0])).length;
    return this.leagues.filter((league) => clubsOf(league).includes(clubs[0]))
      .sort((a, b) => members(b) - members(a) || games(b) - games(a))[0];
  }

  /** The league with this id, code or club; all of them if none is named. */
  select(name: string | number | undefined): League[] {
    if (name === undefined) return this.leagues;
    const key = fold(String(name));
    const named = this.leagues.find((own) => fold(own.name) === key || own.divisions.has(key));
    try {
      return [named ?? this.leagueOf(this.club(name))];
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
