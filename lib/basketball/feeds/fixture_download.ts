/** fixturedownload.com's fixtures and results. Only a file's name tells the zone of its times. */
import type { CsvRow } from "../../io/tables/csv.ts";
import { quote } from "../../io/tables/csv_table.ts";
import { dateReadings, provenOrder } from "../../io/tables/dates.ts";
import { type ListedStage, stageOfWords, textOf } from "./cells.ts";
import { having, type Layout, rowLayout } from "./listing.ts";

function score(row: CsvRow): (number | null)[] {
  const text = textOf(row, "Result");
  if (text === "") return [null, null];
  const [, ...points] = /^(\d+) ?[-–:] ?(\d+)$/.exec(text) ??
    row.fail(`expected a score such as 110 - 102, got ${quote(text)}`, "Result");
  return points.map(Number);
}

/** The regular season's rounds have numbers, and later ones names. */
function roundStage(round: string): ListedStage {
  if (/^(round )?\d+([.,]0+)?$/i.test(round)) return "regular";
  return stageOfWords(round) ?? (/final/i.test(round) ? "playoffs" : null);
}

const fixtures = rowLayout({
  provider: "fixturedownload.com",
  fits: having("Round Number", "Date", "Home Team", "Away Team"),
  date: "Date",
  names: ["Home Team", "Away Team"],
  points: score,
  more: (row) => ({
    stamp: row.text("Date"),
    stage: roundStage(row.text("Round Number")),
    ground: row.text("Location"),
  }),
});

export const fixtureDownload: Layout = {
  ...fixtures,
  read(table, reading) {
    // The site writes the day first, but a spreadsheet may have turned its dates round.
    const tells = table.rows.some((row) => provenOrder(dateReadings(row.text("Date"))));
    const dateOrder = reading.dateOrder ?? (tells ? undefined : "dmy");
    return fixtures.read(table, { ...reading, dateOrder });
  },
};
