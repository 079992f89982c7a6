/** The forecast of one match, between two clubs or any two elevens. */
import type { ColumnTable } from "arquero";
import { isoDate } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { tableOf } from "../../io/tables/build.ts";
import { mean, sum } from "../../stats/arithmetic.ts";
import { TEAM_SIZE } from "../ratings/winning_chance.ts";
import { type Club, type Game, gamesBefore, type League } from "./league.ts";
import { standingAt, withStanding } from "./lineups.ts";
import { marketsTable } from "./markets.ts";
import { dayOf, type Model } from "./model.ts";
import type { MatchOptions } from "./options.ts";
import type { Pair } from "./result.ts";
import { chancesOf, type ScoreGrid, scoreGrid } from "./score_grid.ts";
import { expectedGoals, type Strength } from "./strengths/strengths.ts";

/** A club by name or id, or eleven players by name or id. */
export type Side = string | number | { name?: string; players: readonly (string | number)[] };

/** What a forecast takes one player to bring. */
export interface Member extends Strength {
  id: number;
  /** Where the player last played; null for someone who has not. */
  club: Club | null;
}

export interface Prediction {
  date: string;
  names: Pair<string>;
  means: Pair;
  grid: ScoreGrid;
  strengths: Pair<Strength>;
  /** Empty for a club. */
  members: Pair<Member[]>;
  matches: number;
  notes: string[];
}

/** A match's forecast. Chances run from 0 to 1. */
export interface MatchForecast {
  /** One row: `date`, `home`, `away`, `home_win`, `draw`, `away_win`, `home_goals`, `away_goals`. */
  summary: ColumnTable;
  /** A row for each score: `home_goals`, `away_goals`, `probability`. */
  grid: ColumnTable;
  /** A row for each bet: `market`, `line`, `selection`, `chance`, `fair_odds`. */
  markets: ColumnTable;
  /** What limits this forecast, and what it assumes. */
  notes: string[];
}

/** The standing of a newcomer, where starters have usually played two matches in three. */
const NEWCOMER = -2 / 3;
const STALE_DAYS = 365;
/** The club of a player who has played for none. The model takes a stranger as promoted. */
const NO_CLUB: Club = { id: NaN, name: "", aliases: [] };

/** The side that a player last played for in these leagues, before `day`. */
function latestSide(leagues: readonly League[], player: number, day: number): Club | null {
  const part = (game: Game) => game.match?.appearances.find((own) => own.player === player);
  const [latest] = leagues.flatMap(({ games }) =>
    games.findLast((g) => g.day < day && part(g)) ?? []
  )
    .sort((a, b) => b.day - a.day);
  return latest?.clubs.find(({ id }) => id === part(latest)!.team) ?? null;
}

/** Each player's club. Countries count only for an eleven most of whom have no club in the store. */
function squadOf({ leagues }: Model, ids: number[], day: number): Pick<Member, "id" | "club">[] {
  const among = (own: League[]) => ids.map((id) => ({ id, club: latestSide(own, id, day) }));
  const clubs = among(leagues.filter(({ international }) => !international));
  return 2 * clubs.filter(({ club }) => club).length > ids.length ? clubs : among(leagues);
}

function playersOf({ data }: Model, players: readonly (string | number)[]): number[] {
  if (!data) throw new DugoutError("Results alone name no players; an eleven needs a store.");
  const ids = players.map((player) => data.playerNames.get(player).id);
  if (ids.length === TEAM_SIZE && new Set(ids).size === TEAM_SIZE) return ids;
  throw new DugoutError(
    `An eleven needs ${TEAM_SIZE} different players, got ${new Set(ids).size} in ${ids.length}.`,
  );
}

function notesOn(model: Model, leagues: League[], members: Member[], day: number): string[] {
  const last = Math.max(
    ...leagues.map((league) => gamesBefore(league, day).at(-1)?.day ?? -Infinity),
  );
  const unknown = members.filter(({ club }) => club === null).length;
  return [
    last === -Infinity && `No match was played before ${isoDate(day)}, so this is only the prior.`,
    last > -Infinity && day - last > STALE_DAYS &&
    `The last result is of ${isoDate(last)}; strengths have faded towards the average since.`,
    new Set(leagues.map((league) => model.pyramid(league))).size > 1 &&
    "Different leagues are taken to be equally strong.",
    model.marketNote(leagues, day),
    unknown > 0 && `Players who have not played, taken as a promoted club's reserves: ${unknown}.`,
  ].filter((note) => typeof note === "string");
}

export function predict(model: Model, sides: Pair<Side>, options: MatchOptions): Prediction {
  const clubs = sides.map((side) => typeof side === "object" ? null : model.club(side));
  if (clubs[0] && clubs[0] === clubs[1]) {
    throw new DugoutError(`${clubs[0].name} cannot play itself.`);
  }
  const until = options.date === undefined ? Infinity : dayOf(options.date);
  const named = clubs.filter((club) => club !== null);
  const squads = sides.map((side) =>
    typeof side === "object" ? squadOf(model, playersOf(model, side.players), until) : []
  );
  const homes = new Map([
    ...squads.flat().flatMap(({ club }) =>
      club ? [[club, model.leagueOf([club], until)] as const] : []
    ),
    ...named.map((club) => [club, model.leagueOf([club, ...named], until)] as const),
  ]);
  const leagues = homes.size > 0 ? [...new Set(homes.values())] : model.leagues.slice(0, 1);
  const day = model.day(options.date, leagues);
  const strengthAt = (club: Club, league = homes.get(club)!) =>
    model.strengths(league, day).strength(club, day, league);
  const [a, b] = sides.map((side, i) => {
    if (typeof side !== "object") {
      return { name: clubs[i]!.name, strength: strengthAt(clubs[i]!), members: [] };
    }
    const members = squads[i].map(({ id, club }): Member => ({
      ...{ id, club },
      ...club
        ? withStanding(strengthAt(club), standingAt(club, gamesBefore(homes.get(club)!, day))(id))
        : withStanding(strengthAt(NO_CLUB, leagues[0]), NEWCOMER),
    }));
    const [attack, defence] = (["attack", "defence"] as const)
      .map((key) => mean(members.map((member) => member[key])));
    return { name: side.name ?? `Eleven ${i + 1}`, strength: { attack, defence }, members };
  });
  const all = leagues.map((league) =>
    model.strengths(league, day).conditions({
      day,
      neutral: options.neutral || league.neutral,
      clubs: named.length === 2 ? [named[0], named[1]] : undefined,
    }, league)
  );
  const [level, home] = (["level", "home"] as const).map((key) => mean(all.map((own) => own[key])));
  const strengths = [a.strength, b.strength] as const;
  const means = expectedGoals({ level, home }, strengths);
  const learnt = new Set(leagues.map((league) => model.strengths(league, day)));
  return {
    ...{ means, strengths, date: isoDate(day), names: [a.name, b.name], grid: scoreGrid(means) },
    members: [a.members, b.members],
    matches: sum([...learnt].map(({ matches }) => matches)),
    notes: notesOn(model, leagues, [...a.members, ...b.members], day),
  };
}

export function matchForecastOf({ date, names, means, grid, notes }: Prediction): MatchForecast {
  const cells = grid.flatMap((row, home) => row.map((chance, away) => ({ home, away, chance })));
  return {
    summary: tableOf([chancesOf(grid)], {
      date: () => date,
      home: () => names[0],
      away: () => names[1],
      home_win: (chances) => chances[0],
      draw: (chances) => chances[1],
      away_win: (chances) => chances[2],
      home_goals: () => means[0],
      away_goals: () => means[1],
    }),
    grid: tableOf(cells, {
      home_goals: ({ home }) => home,
      away_goals: ({ away }) => away,
      probability: ({ chance }) => chance,
    }),
    markets: marketsTable(grid),
    notes,
  };
}
