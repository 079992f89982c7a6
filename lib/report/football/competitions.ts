/** What kind of thing a store holds, which decides what may be said of its results. */
import type { Sheet } from "../../football/model/match.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { playedSheets, type Standing, standings } from "../../football/stats/standings.ts";

/** The played matches of one competition in one season. */
export interface Competition {
  /** As `Season.narrow` takes it. */
  name: string;
  title: string;
  /** `club` is one club's matches only, and `matches` too few to be anything else. */
  kind: "league" | "cup" | "club" | "matches";
  /** In kick-off order. */
  sheets: Sheet[];
  /** For `club`, that club's row alone. */
  standings: Standing[];
}

const FEWEST_MATCHES = 3;
/** A league's clubs have games in hand, but not this many and half of all. */
const KNOCKED_OUT_EARLY = 3;

function kindOf(sheets: Sheet[], table: Standing[]): Competition["kind"] {
  if (sheets.length < FEWEST_MATCHES || table.length <= 2) return "matches";
  const played = table.map((row) => row.played);
  const [fewest, most] = [Math.min(...played), Math.max(...played)];
  if (most === sheets.length) return "club";
  const uneven = most - fewest >= KNOCKED_OUT_EARLY && most >= 2 * fewest;
  const cupTie = sheets.some(({ duration, international }) =>
    international || duration !== "Regular"
  );
  return uneven || cupTie ? "cup" : "league";
}

/** Each season of each competition in which a match has been played, the main one first. */
export function competitionsOf(data: SeasonData): Competition[] {
  return data.competitions.map(({ competition: name, season, matches }) => {
    const sheets = playedSheets(matches);
    const all = standings(sheets);
    const kind = kindOf(sheets, all);
    const table = kind === "club" ? all.filter((row) => row.played === sheets.length) : all;
    const title = `${kind === "club" ? data.shortTeamName(table[0].team) : name} ${season}`;
    return { name, title, kind, sheets, standings: table };
  }).filter(({ sheets }) => sheets.length > 0);
}
