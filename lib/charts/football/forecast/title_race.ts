import * as Plot from "@observablehq/plot";
import { DAY_MS } from "../../../io/tables/dates.ts";
import { UsageError } from "../../../io/errors.ts";
import { parseOptions } from "../../../options/parse.ts";
import { emptyFigure, type Figure, figure } from "../../kit/figure.ts";
import { END_LABEL_GAP, endLabels } from "../../kit/labels.ts";
import { truncate, widest } from "../../kit/text.ts";
import { PALETTE } from "../../kit/theme.ts";
import { type TitleRaceOptions, titleRaceOptions } from "./options.ts";

const RACES = {
  title: ["Title race", "winning the league"],
  top_four: ["Race for the top four", "finishing in the top four"],
  relegation: ["Relegation battle", "going down"],
} as const;

interface Point {
  club: string;
  date: Date;
  chance: number;
}

/** A club whose chance never reached this, once the opening weeks were over, was not in the race. */
const CONTENDER = 0.03;
/** Until then every club has about an even share, and one good result makes a contender. */
const OPENING_WEEKS = 6;
/** Under this width, names beside the lines would leave the lines no room, so there is a key. */
const NARROW = 480;
const WEEK = 7 * DAY_MS;

/** The clubs with the most chance over the season, as many as there are colours. */
function contenders(points: Point[]): Point[][] {
  const total = (line: Point[]) => line.reduce((sum, { chance }) => sum + chance, 0);
  const lines = [...Map.groupBy(points, ({ club }) => club).values()];
  // Whoever is there at the end belongs in the picture, however late they came.
  const ended = (line: Point[]) => Math.round(line.at(-1)!.chance);
  const later = (line: Point[]) => line.slice(Math.min(OPENING_WEEKS, line.length - 1));
  return lines.sort((a, b) => ended(b) - ended(a) || total(b) - total(a))
    .filter((line, i) => i === 0 || later(line).some(({ chance }) => chance >= CONTENDER))
    .slice(0, PALETTE.length);
}

function racePlot(lines: Point[][], width: number): Plot.PlotOptions {
  const ends = lines.map((line) => line.at(-1)!);
  const labels = width < NARROW ? [] : ends.map(({ club, date, chance }) => {
    const text = `${truncate(club, 185, { bold: true })} ${Math.round(100 * chance)}%`;
    return { x: date, y: chance, text, color: club };
  });
  const last = +ends[0].date;
  const at = { x: "date", y: "chance" };
  return {
    marginRight: widest(labels.map(({ text }) => text), { bold: true }) + END_LABEL_GAP + 4,
    x: {
      type: "utc",
      domain: [Math.min(+lines[0][0].date, last - WEEK), last],
      label: null,
      ticks: width / 110,
    },
    y: { domain: [0, 1], label: "Chance", grid: true, ticks: 5, tickFormat: "%" },
    color: { domain: ends.map(({ club }) => club) },
    marks: [
      Plot.line(lines.toReversed().flat(), { ...at, stroke: "club", strokeWidth: 2 }),
      Plot.dot(ends, { ...at, fill: "club", r: 2.5 }),
      endLabels(labels, { bold: true }),
    ],
  };
}

/** Clubs' chances from week to week, from the table that `forecaster.race` gives. */
export function titleRace(table: Iterable<object>, options: TitleRaceOptions = {}): Figure {
  const { outcome } = parseOptions(titleRaceOptions, options);
  const [title, event] = RACES[outcome];
  const rows = [...table] as ({ club: string; date: string } & Record<typeof outcome, number>)[];
  const missing = ["club", "date", outcome].find((key) => rows.some((row) => !(key in row)));
  if (missing) throw new UsageError(`A race's table needs a "${missing}" column.`);
  if (rows.length === 0) return emptyFigure(title, "There is no season to simulate.", options);
  const lines = contenders(
    rows.map((row) => ({ club: row.club, date: new Date(row.date), chance: row[outcome] }))
      .sort((a, b) => +a.date - +b.date),
  );
  return figure({
    title,
    subtitle:
      `Chance of ${event} for the main contenders, simulated each week from earlier matches.`,
    legend: (width) => width < NARROW ? [{ scale: "color", shape: "line" }] : [],
    plot: (width) => racePlot(lines, width),
  }, options);
}
