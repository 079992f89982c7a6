/** What kind of thing a store holds, which decides what may be said of its results. */
import { storedLeagues } from "../../football/forecast/league.ts";
import type { Sheet } from "../../football/model/match.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { standingsTable } from "../../football/stats/matches.ts";
import { DAY_MS } from "../../io/tables/dates.ts";

/** A row of `season.standings`. */
export interface Standing {
  position: number;
  team_id: number;
  played: number;
  won: number;
  drawn: number;
  lost: number;
  goals_for: number;
  goals_against: number;
  goal_difference: number;
  points: number;
  competition_id: number | null;
  season_id: number | null;
}

/** The played matches of one competition in one season. */
export interface Competition {
  title: string;
  /** `club` is one club's matches only, and `matches` too few to be anything else. */
  kind: "league" | "cup" | "club" | "matches";
  /** In kick-off order. */
  sheets: Sheet[];
  /** For `club`, that club's row alone. */
  standings: Standing[];
}

/** Match records carry no competition's name. These are the ids in Wyscout's public data set. */
const WYSCOUT_NAMES: Record<number, string> = {
  28: "World Cup",
  102: "European Championship",
  364: "Premier League",
  412: "Ligue 1",
  426: "Bundesliga",
  524: "Serie A",
  795: "La Liga",
};
const FEWEST_MATCHES = 3;
/** A league's clubs have games in hand, but not this many and half of all. */
const KNOCKED_OUT_EARLY = 3;
const YEAR = 366 * DAY_MS;

/** `2018`, `2017/18` or `2015–2018`. */
function yearsOf(sheets: readonly Sheet[]): string {
  const [first, last] = [sheets[0], sheets.at(-1)!].map(({ kickoff }) => new Date(kickoff));
  const [from, to] = [first.getUTCFullYear(), last.getUTCFullYear()];
  if (from === to) return String(from);
  return +last - +first < YEAR ? `${from}/${String(to).slice(2)}` : `${from}–${to}`;
}

/** A team's matches in kick-off order, each with its goals for and against. */
export function resultsOf(
  team: number,
  sheets: readonly Sheet[],
): { sheet: Sheet; scored: number; conceded: number }[] {
  return sheets.flatMap((sheet) => {
    const [own, other] = sheet.home.id === team
      ? [sheet.home, sheet.away]
      : [sheet.away, sheet.home];
    return own.id === team ? [{ sheet, scored: own.score, conceded: other.score }] : [];
  });
}

function kindOf(sheets: Sheet[], standings: Standing[], neutral: boolean): Competition["kind"] {
  if (sheets.length < FEWEST_MATCHES || standings.length <= 2) return "matches";
  const played = standings.map((row) => row.played);
  const [fewest, most] = [Math.min(...played), Math.max(...played)];
  if (most === sheets.length) return "club";
  const uneven = most - fewest >= KNOCKED_OUT_EARLY && most >= 2 * fewest;
  const extended = sheets.some(({ duration }) => duration !== "Regular");
  return neutral || uneven || extended ? "cup" : "league";
}

function nameOf(data: SeasonData, { provider, competition }: Sheet): string {
  if (data.synthetic) return "Sample league";
  if (competition === null) return "Football";
  return provider === "wyscout" && WYSCOUT_NAMES[competition] || `Competition ${competition}`;
}

/** Each season of each competition in the store; the one with most matches, or the later, first. */
export function competitionsOf(data: SeasonData): Competition[] {
  const rows = standingsTable(data).objects() as Standing[];
  const onNeutralGround = new Set(
    storedLeagues(data).flatMap(({ neutral, games }) =>
      neutral ? games.map(({ match }) => match!.sheet) : []
    ),
  );
  const played = data.matches.map(({ sheet }) => sheet).filter(({ status }) => status === "Played");
  const groups = Map.groupBy(played, ({ competition, season }) => `${competition} ${season}`);
  return [...groups].map(([key, sheets]): Competition => {
    const all = rows.filter((row) => `${row.competition_id} ${row.season_id}` === key);
    const kind = kindOf(sheets, all, onNeutralGround.has(sheets[0]));
    const standings = kind === "club" ? all.filter((row) => row.played === sheets.length) : all;
    const name = kind === "club"
      ? data.teams.get(standings[0].team_id)!.shortName
      : nameOf(data, sheets[0]);
    return { title: `${name} ${yearsOf(sheets)}`, kind, sheets, standings };
  }).reverse().sort((a, b) => b.sheets.length - a.sheets.length);
}
