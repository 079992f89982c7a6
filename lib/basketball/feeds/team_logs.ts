/** The NBA API's team game logs: one row for each team in a game. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { quote } from "../../io/tables/csv_table.ts";
import { parseSeason, type TeamBox } from "../game.ts";
import { gameBox, readBox } from "./box_scores.ts";
import * as cells from "./cells.ts";
import {
  datedRows,
  having,
  type Layout,
  type Listing,
  type Reading,
  resultOf,
  type TeamRef,
} from "./listing.ts";

interface Side {
  row: CsvRow;
  date: string;
  code: string;
  opponent: string;
  atHome: boolean;
  team: TeamRef;
  points: number | null;
  threes: string;
  box?: TeamBox;
  won: boolean | null;
}

const MATCHUP = /^(.+?)\s*(@|\svs?\.?\s)\s*(.+)$/i;

function sideOf({ row, date }: { row: CsvRow; date: string }): Side {
  const text = row.text("MATCHUP");
  const [, first, sign, second] = MATCHUP.exec(text) ??
    row.fail(`expected the likes of "BOS vs. PHI" or "PHI @ BOS", got ${quote(text)}`, "MATCHUP");
  // At a neutral site both rows may carry the same text, so the team can come second.
  const [code, opponent] = row.text("TEAM_ABBREVIATION") === second
    ? [second, first]
    : [first, second];
  return {
    ...{ row, date, code, opponent },
    atHome: sign !== "@",
    team: { id: cells.idOf(row, "TEAM_ID"), name: cells.textOf(row, "TEAM_NAME") || code },
    points: cells.pointsOf(row, "PTS"),
    threes: row.text("FG3_PCT"),
    box: readBox((count) => row.text(count), cells.pointsOf(row, "PTS")),
    won: cells.flagOf(row, "WL"),
  };
}

/** The row that the opponent would have, for a game with only one. */
function mirrored(side: Side, teams: Map<string, TeamRef>): Side {
  const lead = side.row.number("PLUS_MINUS");
  return {
    ...side,
    code: side.opponent,
    atHome: !side.atHome,
    team: teams.get(side.opponent) ?? { id: "", name: side.opponent },
    points: side.points === null || lead === null ? null : side.points - Math.round(lead),
    threes: "",
    box: undefined,
    won: side.won === null ? null : !side.won,
  };
}

function listingOf(sides: Side[], hasWinner: boolean, reading: Reading): Listing {
  const [home, away] = sides.toSorted((a, b) =>
    Number(b.atHome) - Number(a.atHome) || (a.code < b.code ? -1 : 1)
  );
  const { row, date } = home;
  const [id, seasonId] = [cells.idOf(row, "GAME_ID"), cells.idOf(row, "SEASON_ID")];
  // With a WL column, points without a winner are those of a game under way.
  const isOver = home.won !== null || !hasWinner;
  return {
    ...{ row, date, id },
    stamp: row.text("GAME_DATE"),
    season: parseSeason(row.text("SEASON_YEAR") || seasonId),
    stage: cells.stageOfSeasonId(seasonId),
    ...cells.readGameId(id),
    home: home.team,
    away: away.team,
    neutral: home.atHome === away.atHome,
    threesEdge: cells.threesEdgeOf(home.threes, away.threes),
    box: gameBox(row, home.box, away.box),
    ...resultOf(row, reading, isOver ? [home.points, away.points] : [null, null], home.won),
  };
}

export const teamLogs: Layout = {
  provider: "NBA.com",
  fits: having("GAME_DATE", "MATCHUP"),
  read(table, reading): Listing[] {
    const sides = datedRows(table, "GAME_DATE", reading).map(sideOf);
    const teams = new Map(sides.map(({ code, team }) => [code, team]));
    const games = Map.groupBy(sides, (side) => [side.date, side.code, side.opponent].sort().join());
    let halves = 0;
    const listings = [...games.values()].flatMap((rows) => {
      const [own, others] = Map.groupBy(rows, ({ code }) => code).values();
      if (!others) halves++;
      const other = others?.[0] ?? mirrored(own[0], teams);
      // Repeated rows go on as repeated games, which are counted and dropped with all others.
      const repeats = others && others.length > own.length
        ? others.map((side) => [own[0], side])
        : own.map((side) => [side, other]);
      return repeats.map((pair) => listingOf(pair, table.has("WL"), reading));
    });
    if (halves > 0) reading.note(cells.halfGamesNote(halves));
    return listings;
  },
};
