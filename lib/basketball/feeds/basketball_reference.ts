/** Basketball-Reference's schedule export: the visitor first, and two columns named PTS. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { CsvTable } from "../../io/tables/csv_table.ts";
import { dayNumber } from "../../io/tables/dates.ts";
import { DugoutError } from "../../io/errors.ts";
import { stageOfWords } from "./cells.ts";
import { having, type Layout, type Listing, rowLayout } from "./listing.ts";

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

/** The header with its columns of points named by side. pandas and R rename the second. */
function withSides(table: CsvTable): string[] {
  const places = table.header.flatMap((name, place) => /^pts[\W_\d]*$/i.test(name) ? [place] : []);
  if (places.length === 0) return table.header;
  // Nothing but its place says whose a column is: both follow their teams, or both precede them.
  const [home, away] = [HOME, VISITOR].map((name) => table.indexOf(name));
  const step = [1, -1].find((step) => [home, away].every((place) => places.includes(place + step)));
  if (step) return table.header.with(home + step, "Home PTS").with(away + step, "Visitor PTS");
  throw new DugoutError(
    `${table.source}: cannot tell whose points are whose; expected a PTS column after each team`,
  );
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

const schedule = rowLayout({
  provider: "Basketball-Reference",
  fits: having("Date", VISITOR, HOME),
  date: "Date",
  names: [HOME, VISITOR],
  points: ["Home PTS", "Visitor PTS"],
  more: (row) => ({
    stage: stageOfWords(row.text("Notes")) === "play_in" ? "play_in" : null,
    neutral: /^at /i.test(row.text("Notes")),
    ground: `${row.text("Notes")} ${row.text("Arena")}`,
  }),
});

export const basketballReference: Layout = {
  ...schedule,
  read(whole, reading): Listing[] {
    const games = whole.rows.filter((row) => !isDivider(row));
    const listings = schedule.read(
      new CsvTable(whole.source, withSides(whole), games, ","),
      reading,
    );
    markStages(listings, whole.rows.filter(isDivider));
    return listings;
  },
};
