import * as Plot from "@observablehq/plot";
import type { League } from "../../basketball/league.ts";
import { type SeasonOddsOptions, seasonOddsOptions } from "../../basketball/options.ts";
import { seasonOdds } from "../../basketball/season/odds.ts";
import { GOALS } from "../../basketball/season/simulate.ts";
import { percent } from "../../io/words.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { type ChartOptions, type Figure, figure } from "../kit/figure.ts";
import { truncate, widest } from "../kit/text.ts";
import { COLORS, SEQUENTIAL } from "../kit/theme.ts";
import { playoffOddsOptions } from "./options.ts";
import { RIGHT_MARGIN } from "./scope.ts";

type Row = Record<string, number> & Record<"team" | "conference", string>;

const HEADINGS = {
  top_seed: "Top seed",
  play_in: "Play-in",
  playoffs: "Play-offs",
  final: "Final",
  title: "Title",
};
const ROW_HEIGHT = 21;
/** Cells above this chance need white text. */
const DARK = 0.6;

/** While games are left, what every simulation reached is still not certain. */
function chanceText(chance: number, isOver: boolean): string {
  if (chance === 0) return "";
  return chance < 0.005
    ? "<1%"
    : chance > 0.995 && !(isOver && chance === 1)
    ? ">99%"
    : percent(chance);
}

/** Each team's chances of the top seed, the play-in, the play-offs, the final and the title. */
export function playoffOdds(league: League, given?: ChartOptions & SeasonOddsOptions): Figure {
  const options = parseOptions(playoffOddsOptions, given);
  const odds = seasonOdds(league, only(seasonOddsOptions, options));
  const groups = Map.groupBy(odds.teams.objects() as Row[], ({ conference }) => conference);
  // A conference's name has a line of its own.
  const lines = [...groups].flatMap(([name, own]) => groups.size > 1 ? [name, ...own] : own);
  const rows = lines.flatMap((row, y) => typeof row === "string" ? [] : [{ row, y }]);
  const goals = GOALS.filter((goal) => rows.some(({ row }) => row[goal] > 0));
  const cells = rows.flatMap(({ row, y }) =>
    goals.map((goal) => ({ x: HEADINGS[goal], y, chance: row[goal] }))
  );
  const wins = ({ row }: typeof rows[number]): string =>
    `${row.expected_wins.toFixed(0)} (${row.wins_low}–${row.wins_high})`;
  const isOver = rows.every(({ row }) => row.expected_wins === row.wins);
  const ink = ({ chance }: { chance: number }) => chance > DARK ? COLORS.background : COLORS.ink;
  return figure({
    title: `Play-off odds, ${odds.season}`,
    subtitle: [
      `From results up to ${odds.known_to}. On the right: expected wins, with an 80% range.`,
      odds.format,
      ...odds.assumptions,
    ].join(" "),
    credit: league.credit,
    legend: [],
    leastWidth: 560,
    plot: (width) => {
      const labels = lines.map((row) =>
        truncate(typeof row === "string" ? row.toUpperCase() : row.team, width / 3)
      );
      return {
        height: 40 + ROW_HEIGHT * lines.length,
        marginBottom: 8,
        marginLeft: widest(labels) + 14,
        marginRight: widest(rows.map(wins)) + 14,
        x: { domain: goals.map((goal) => HEADINGS[goal]), axis: "top", label: null, tickSize: 0 },
        y: {
          domain: [...lines.keys()],
          label: null,
          tickSize: 0,
          tickFormat: (i: number) => labels[i],
        },
        color: { ...SEQUENTIAL, domain: [0, 1] },
        marks: [
          Plot.cell(cells, { x: "x", y: "y", fill: "chance" }),
          Plot.text(cells, {
            x: "x",
            y: "y",
            text: ({ chance }) => chanceText(chance, isOver),
            fill: ink,
          }),
          Plot.text(rows, { y: "y", text: wins, ...RIGHT_MARGIN }),
        ],
      };
    },
  }, options);
}
