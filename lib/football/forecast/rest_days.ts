import type { ColumnTable } from "arquero";
import { tableOf } from "../../io/tables/build.ts";
import { restBefore } from "../../stats/rest.ts";
import { dateOf } from "../model/match.ts";
import { dataOf, type Season } from "../season.ts";
import type { NarrowOptions } from "../season_options.ts";

/**
 * Each team's rest before each of its played matches: whole days off, so 6 from Saturday to
 * Saturday, and null before its first. Matches that the store lacks, such as cup ties, count as rest.
 */
export function restDays(season: Season, options: NarrowOptions = {}): ColumnTable {
  const data = dataOf(season);
  // Rest is counted on every match, whichever of them are shown.
  const shown = new Set(dataOf(season.narrow(options)).matches.map(({ sheet }) => sheet));
  const sheets = data.matches.map(({ sheet }) => sheet).filter(({ status }) => status === "Played");
  const rests = restBefore(
    sheets.map((sheet) => ({ date: dateOf(sheet), home: sheet.home.id, away: sheet.away.id })),
  );
  const rows = sheets.flatMap((sheet, i) =>
    ([["home", "away"], ["away", "home"]] as const).map(([side, other]) => (
      { sheet, side, other, rest: rests[i] }
    ))
  );
  return tableOf(rows.filter(({ sheet }) => shown.has(sheet)), {
    match_id: ({ sheet }) => sheet.id,
    date: ({ sheet }) => dateOf(sheet),
    team: ({ sheet, side }) => data.teamName(sheet[side].id),
    opponent: ({ sheet, other }) => data.teamName(sheet[other].id),
    side: ({ side }) => side,
    rest_days: ({ rest, side }) => rest[side].days,
    opponent_rest_days: ({ rest, other }) => rest[other].days,
    goals_for: ({ sheet, side }) => sheet[side].score,
    goals_against: ({ sheet, other }) => sheet[other].score,
    team_id: ({ sheet, side }) => sheet[side].id,
  });
}
