// @ts-nocheck: tests need no types.
/** Synthetic results and fixture lists for four sides. */
import { openFiles } from "./cricket.ts";

const RESULTS_HEADER =
  "team,score,overs,result,innings,opposition,ground,start_date,target,target_overs";

const OPPOSITE = { won: "lost", lost: "won", tied: "tied", "n/r": "n/r" };

/** A match's two rows. A side is `"North 250/6 50"`, and `result` is the first one's. */
export function rows(date, first, second, result, { ground = "Oval", target = "," } = {}) {
  const [a, b] = [first.split(" "), second.split(" ")];
  return [
    [...a, result, 1, b[0], ground, date, ","],
    [...b, OPPOSITE[result], 2, a[0], ground, date, target],
  ].map((cells) => cells.join()).join("\n");
}

export function resultsList(...matches) {
  return [RESULTS_HEADER, ...matches, ""].join("\n");
}

const EARLIER = [
  rows("2019-03-01", "North 280/5 50", "South 200 41.2", "won"),
  rows("2019-03-05", "East 180 44", "West 181/4 39.1", "lost"),
];

/** With North v West on the 3rd washed out, North has 5 points, South and East 3, and West 1. */
export const GROUP = [
  rows("2020-06-01", "North 300/5 50", "South 200 40", "won"),
  rows("2020-06-02", "West 150 30", "East 151/2 25", "lost"),
  rows("2020-06-04", "South 240/9 50", "East 240/8 50", "tied"),
  rows("2020-06-05", "North 260/7 50", "East 250/9 50", "won"),
  rows("2020-06-06", "South 220/8 50", "West 210/9 50", "won"),
];

export const FIXTURES = `Round,Date,Location,Team 1,Team 2,Result
1,2020-06-01,Oval,North,South,
1,2020-06-02,Oval,east,West,
2,2020-06-03,Oval,North,West,
2,2020-06-04,Oval,South,East,
3,2020-06-05,Oval,North,East,
3,2020-06-06,Oval,South,West,
Final,2020-06-14,Oval,TBC,TBC,
`;

export function openCup(folder, matches = GROUP, fixtures = FIXTURES, more = {}) {
  const results = resultsList(...EARLIER, ...matches);
  return openFiles(folder, { "results.csv": results, "fixtures.csv": fixtures, ...more });
}

/** One column of a table, by team. */
export function byTeam(table, column) {
  return Object.fromEntries(table.objects().map((row) => [row.team, row[column]]));
}
