// @ts-nocheck: tests need no types.
// Synthetic seasons of results in football-data.co.uk's layout.
import { join } from "node:path";
import { dayNumber, isoDate } from "../../lib/io/tables/dates.ts";
import { drawPoisson } from "../../lib/stats/poisson.ts";
import { seededRandom } from "../../lib/stats/random.ts";

export const CLUBS = "Ashby Brill Corfe Dent Eyam Frome Goole Hythe".split(" ");

/** A double round robin, a round a week from August. Earlier clubs are better, by `spread`. */
export function seasonRows(
  clubs = CLUBS,
  { year = 2020, seed = year, spread = 1.2, div = "X1" } = {},
) {
  const random = seededRandom(seed);
  const goals = (mean) => drawPoisson(random, mean);
  const last = clubs.length - 1;
  return Array.from(
    { length: 2 * last },
    (_, round) =>
      Array.from({ length: clubs.length / 2 }, (_, i) => {
        const pair = [i === 0 ? last : (round + i) % last, (round + last - i) % last];
        const [home, away] = round % 2 ? pair : pair.toReversed();
        const lead = spread * (away - home) / last;
        return {
          Div: div,
          Date: isoDate(dayNumber(`${year}-08-15`) + 7 * round),
          HomeTeam: clubs[home],
          AwayTeam: clubs[away],
          FTHG: goals(1.5 * Math.exp(lead)),
          FTAG: goals(1.1 * Math.exp(-lead)),
        };
      }),
  ).flat();
}

/** A season's matches as such rows. */
export function rowsOf(season, rename = (name) => name) {
  return season.matches.objects().filter(({ status }) => status === "Played").map((match) => ({
    Date: match.date,
    HomeTeam: rename(match.home),
    AwayTeam: rename(match.away),
    FTHG: match.home_goals,
    FTAG: match.away_goals,
  }));
}

/** Writes rows as `folder/name`, and gives that path. */
export function writeRows(folder, name, rows) {
  const lines = [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join());
  Deno.writeTextFileSync(join(folder, name), `${lines.join("\n")}\n`);
  return join(folder, name);
}
