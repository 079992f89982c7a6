/** Basketball-Reference's schedule export: the visitor first, and two columns named PTS. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { CsvTable } from "../../io/tables/csv_table.ts";
import { dayNumber } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import {
  datedRows,
  having,
  type Layout,
  type Listing,
  pointsOf,
  resultOf,
  stageOfWords,
  teamOf,
} from "./listing.ts";

const [VISITOR, HOME] = ["Visitor/Neutral", "Home/Neutral"];
/** No play-offs last longer, and the next season starts later. */
const POSTSEASON_DAYS = 100;
/** No season is longer: that of 2019-20 took 298 days to reach its play-in. */
const SEASON_DAYS = 300;

/** The text without the credit that ends an export. Lines keep their numbers. */
export function withoutCredit(text: string): string {
  return text.replace(
    /^"?Provided by .*Reference\.com.*(\s+Generated \d.*)?/gm,
    (credit) => credit.replace(/./g, ""),
  );
}

function isDivider(row: CsvRow): boolean {
  return /^playoffs$/i.test(row.text("Date"));
}

/** The columns of the home side's points and the visitor's. pandas and R rename the second. */
function pointsColumns(table: CsvTable): [name: string, occurrence: number][] {
  const places = table.header.flatMap((name, place) => /^pts[\W_\d]*$/i.test(name) ? [place] : []);
  if (places.length === 0) return [["PTS", 0], ["PTS", 1]];
  // Nothing but its place says whose a column is: both follow their teams, or both precede them.
  const teams = [HOME, VISITOR].map((name) => table.indexOf(name));
  const step = [1, -1].find((step) => teams.every((place) => places.includes(place + step)));
  if (!step) {
    throw new DugoutError(
      `${table.source}: cannot tell whose points are whose; expected a PTS column after each team`,
    );
  }
  return teams.map((place) => {
    const name = table.header[place + step];
    return [name, table.indexOf(name) === place + step ? 0 : 1];
  });
}

/** Tells stages apart in each season that has a "Playoffs" row or a "Play-In Game" note. */
function markStages(listings: Listing[], dividers: CsvRow[]): void {
  const openers = dividers.flatMap(({ line }) => listings.find(({ row }) => row.line > line) ?? []);
  const starts = [...openers, ...listings.filter(({ stage }) => stage === "play_in")]
    .map(({ date }) => dayNumber(date));
  for (const listing of listings) {
    const since = starts.map((start) => dayNumber(listing.date) - start);
    if (since.some((days) => days >= 0 && days < POSTSEASON_DAYS)) listing.stage ??= "playoffs";
    else if (since.some((days) => days < 0 && days > -SEASON_DAYS)) listing.stage ??= "regular";
  }
}

export const basketballReference: Layout = {
  provider: "Basketball-Reference",
  fits: having("Date", VISITOR, HOME),
  read(whole, reading): Listing[] {
    const games = whole.rows.filter((row) => !isDivider(row));
    const table = new CsvTable(whole.source, whole.header, games, ",");
    const columns = pointsColumns(table);
    const listings = datedRows(table, "Date", reading).map(({ row, date }): Listing => ({
      ...{ row, date },
      stage: stageOfWords(row.text("Notes")) === "play_in" ? "play_in" : null,
      home: teamOf(row, { name: HOME }),
      away: teamOf(row, { name: VISITOR }),
      neutral: /^at /i.test(row.text("Notes")),
      ...resultOf(row, reading, columns.map((column) => pointsOf(row, ...column))),
    }));
    markStages(listings, whole.rows.filter(isDivider));
    return listings;
  },
};
