/** One match on one page: a column for each side, and between them what compares the two. */
import type { PlotOptions } from "@observablehq/plot";
import { LENGTH } from "../../../football/model/pitch.ts";
import { counted } from "../../../io/words.ts";
import { drawPlot } from "../../kit/figure.ts";
import { type Drawing, PADDING } from "../../kit/frame.ts";
import { legendBlock } from "../../kit/legend.ts";
import { pitchPlot, pitchScale } from "../../kit/pitch_plot.ts";
import { beside, type Block, paragraph, stack, textAt } from "../../kit/svg.ts";
import { textWidth, truncate, wrap } from "../../kit/text.ts";
import { COLORS, FONT_SIZE, PALETTE } from "../../kit/theme.ts";
import { passingMarks, passScale } from "../pass_network.ts";
import * as shots from "../shot_marks.ts";
import { bestPlayers } from "./best_players.ts";
import type { MatchFacts } from "./facts.ts";
import { keyFigures } from "./key_figures.ts";
import { momentumPlot } from "./momentum_plot.ts";
import { racePlot } from "./race_plot.ts";
import { scoreline } from "./scoreline.ts";
import { matchGoals } from "./timeline.ts";

/** The page's words, size and colours, with nothing left to a default. */
export type PageOptions = Omit<Drawing, "body" | "sides"> & { subtitle: string; credit: string };

/** Under this width, the page is one column. */
const THREE_COLUMNS = 960;
/** In metres, so that most matches' pages are of one height. */
const LEAST_DEPTH = 34;
const SIDE_SHARE = 0.3;
const GAP = { column: 28, row: 20 };
const HEADING = { size: 14, bold: true };
/** The room that a panel's heading takes. */
const HEADING_HEIGHT = 24;
/** In one column, and the least in three. */
const HEIGHTS = { race: 220, momentum: 130 };
const TIME_MARGINS = { marginTop: 8, marginBottom: 22, marginLeft: 30, marginRight: 44 };

function panel(title: string, note: string, content: Block, width: number): Block {
  const small = { size: FONT_SIZE.small };
  const heading = truncate(title, width, HEADING);
  const aside = textWidth(note, small) < width - textWidth(heading, HEADING) - 8 ? note : "";
  const markup = textAt(0, 14, heading, { "font-size": HEADING.size, "font-weight": "bold" }) +
    textAt(width, 14, aside, { "text-anchor": "end", "font-size": small.size, fill: COLORS.muted });
  return stack([{ markup, height: HEADING_HEIGHT }, content], 0);
}

/** A side's passes, shots and best players. The first two are on one scale with the other side's. */
function sidePanels(
  { game, sides }: MatchFacts,
  i: number,
  width: number,
  named: boolean,
): Block[] {
  const { name, figures, passing, players, shots: own } = sides[i];
  const color = PALETTE[i];
  const pitch = (view: Parameters<typeof pitchPlot>[1]) =>
    drawPlot({ clip: true, plot: pitchPlot(width, view) }, {}, width);
  const scale = { ...passScale(sides.map(({ passing }) => passing)), color };
  const all = sides.flatMap(({ shots }) => shots);
  const reach = Math.max(LEAST_DEPTH, shots.shotDepth(all));
  const depth = reach + shots.KEY_DEPTH;
  const shown = own.filter(({ action }) => LENGTH - action.x <= reach);
  const hidden = own.length > shown.length ? `; ${own.length - shown.length} further back` : "";
  const pixels = pitchScale(width, { depth });
  const radius = shots.shotRadius(all.length, 1.25 * pixels);
  const title = (what: string) => named ? `${name}: ${what.toLowerCase()}` : what;
  return [
    panel(
      title("Passing"),
      `Pairs with ${scale.least}+ passes`,
      pitch({ upright: true, over: passingMarks(game.data, passing, scale) }),
      width,
    ),
    panel(
      title("Shots"),
      `${counted(figures.shots, "shot")}, ${figures.xg.toFixed(2)} xG${hidden}`,
      stack([
        pitch({
          depth,
          over: [shots.sizeKey(radius, depth, pixels), shots.shotMarks(shown, radius, color)],
        }),
        legendBlock(shots.shotKey(color), undefined, width),
      ], 4),
      width,
    ),
    panel(title("Best players"), "Out of 10", bestPlayers(players, color, width), width),
  ];
}

/** Key figures, xG race and momentum. They stretch to `height`, if it is given. */
function middlePanels({ game, sides }: MatchFacts, width: number, height = 0): Block[] {
  const figures = keyFigures(sides.map(({ figures }) => figures), width);
  const used = figures.height + 3 * HEADING_HEIGHT + 2 * GAP.row;
  const stretch = Math.max(1, (height - used) / (HEIGHTS.race + HEIGHTS.momentum));
  const timed = ({ x, y, ...plot }: PlotOptions, height: number) => {
    const axes = { x: { ...x, label: null }, y: { ...y, label: null } };
    return drawPlot(
      { plot: { ...plot, ...TIME_MARGINS, ...axes, height: stretch * height } },
      {},
      width,
    );
  };
  return [
    panel("Key figures", "", figures, width),
    panel(
      "xG race",
      "Expected goals, by minute",
      timed(racePlot(game.data, game), HEIGHTS.race),
      width,
    ),
    panel(
      "Momentum",
      "Who threatened more; dots are goals",
      timed(momentumPlot(game.data, game), HEIGHTS.momentum),
      width,
    ),
  ];
}

function panels(facts: MatchFacts, width: number): Block {
  if (width + 2 * PADDING < THREE_COLUMNS) {
    const [home, away] = [0, 1].map((i) => sidePanels(facts, i, width, true));
    const pairs = [2, 1, 0].flatMap((part) => [home[part], away[part]]);
    return stack([...middlePanels(facts, width), ...pairs], GAP.row);
  }
  const side = SIDE_SHARE * width;
  const [home, away] = [0, 1].map((i) => stack(sidePanels(facts, i, side, false), GAP.row));
  const between = width - 2 * (side + GAP.column);
  const middle = stack(middlePanels(facts, between, home.height), GAP.row);
  return beside([home, middle, away], [side, between, side], GAP.column);
}

function centred(text: string, width: number, size: number, bold = false): Block {
  const paint = bold ? { "font-weight": "bold" } : { fill: COLORS.muted };
  const lines = wrap(text, width, { size, bold }).map((line, i) =>
    textAt(width / 2, size * (1 + 1.3 * i), line, {
      "text-anchor": "middle",
      "font-size": size,
      ...paint,
    })
  );
  return { markup: lines.join(""), height: 1.3 * size * lines.length };
}

/** The title is drawn only if it is the user's own, since the score says what ours would. */
export function matchPage(facts: MatchFacts, options: PageOptions, ownTitle: boolean): Drawing {
  const [{ game, sides }, width] = [facts, options.width - 2 * PADDING];
  const head = stack([
    centred(ownTitle ? options.title : "", width, FONT_SIZE.title, true),
    centred(options.subtitle, width, FONT_SIZE.subtitle),
    scoreline(game.match.sheet, matchGoals(game.data, game), width),
  ], 10);
  const notes = "Both sides attack upwards, on one scale. Passing shows the starters at the mean " +
    "place of their passes. Field tilt is the share of final-third passes. xG and marks are Dugout's.";
  const small = { size: FONT_SIZE.small };
  const foot = stack([notes, options.credit].map((text) => paragraph(text, width, small)), 2);
  const body = stack([head, panels(facts, width), foot], GAP.row);
  return { ...options, body, sides: sides.map(({ name }) => name) };
}
