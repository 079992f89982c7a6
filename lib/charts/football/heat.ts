/** Three ways to show how thickly places lie on a pitch. */
import * as Plot from "@observablehq/plot";
import { LENGTH, WIDTH } from "../../football/model/pitch.ts";
import { densityOf, type Place } from "../../football/stats/places.ts";
import { clamp } from "../../stats/arithmetic.ts";
import { cellLabels } from "../kit/cells.ts";
import type { ColorKey } from "../kit/legend.ts";
import { initializedData } from "../kit/marks.ts";
import type { Layers } from "../kit/pitch_plot.ts";
import { COLORS } from "../kit/theme.ts";

/** Marks whose colour runs from 0 to `peak`. */
interface Heat extends Layers {
  peak: number;
  key: ColorKey;
}

/** Cells of about 1.5 m square, and a blur of about 4 m. */
const GRID = { columns: 70, rows: 45, blur: 2.7 };
const SHADES = 12;
/** In metres: the boxes and thirds along the pitch, and the wings, half-spaces and centre across. */
const ZONES = {
  x: [0, 16.5, 35, 52.5, 70, 88.5, LENGTH],
  y: [0, 13.84, 24.84, 43.16, 54.16, WIDTH],
};
/** From a hexagon's middle to its corners, in metres. */
const RADIUS = LENGTH / 30;

/**
 * Plot draws a grid along the image's axes even under a projection. Its outlines are taken as it makes
 * them, on a grid of 0 to 100 each way, and drawn as shapes, which turn with the pitch.
 */
function outlines(density: Float64Array, thresholds: number[]): { value: number }[] {
  const { columns: width, rows: height } = GRID;
  const grid = { width, height, x1: 0, x2: 100, y1: 0, y2: 100 };
  const mark = Plot.contour(density, { ...grid, thresholds, fill: Plot.identity });
  return initializedData(mark) as { value: number }[];
}

function smooth(places: readonly Place[]): Heat {
  const density = densityOf(places, GRID);
  const peak = Math.max(...density);
  const thresholds = Array.from({ length: SHADES }, (_, shade) => peak * shade / SHADES);
  const format = (times: number) => `${+times.toFixed(1)}×`;
  return {
    peak,
    key: { scale: "color", label: "Times the mean", format },
    under: Plot.geo(outlines(density, thresholds), { fill: ({ value }) => value }),
  };
}

function zones(places: readonly Place[]): Heat {
  const spans = (lines: number[], extent: number) =>
    lines.slice(1).map((line, i) => [100 * lines[i] / extent, 100 * line / extent]);
  const within = (place: number, [from, to]: number[]) =>
    place >= from && (place < to || to === 100);
  const cells = spans(ZONES.x, LENGTH).flatMap((along) =>
    spans(ZONES.y, WIDTH).map((across) => {
      const own = places.filter(({ x, y }) => within(x, along) && within(y, across));
      const [[x1, x2], [y1, y2]] = [along, across];
      return { x1, x2, y1, y2, share: 100 * own.length / places.length };
    })
  );
  const format = (share: number) => `${Math.round(share)}%`;
  const corners = { x1: "x1", x2: "x2", y1: "y1", y2: "y2" };
  return {
    peak: Math.max(...cells.map(({ share }) => share)),
    key: { scale: "color", label: "Share in the zone", format },
    under: Plot.rect(cells, { ...corners, fill: "share", stroke: COLORS.grass }),
    over: cellLabels(cells.filter(({ share }) => share >= 0.5), {
      x: ({ x1, x2 }) => (x1 + x2) / 2,
      y: ({ y1, y2 }) => (y1 + y2) / 2,
      text: ({ share }) => format(share),
      value: ({ share }) => share,
      halo: true,
    }),
  };
}

/** The middle of the hexagon that holds a place, in metres. One lies on the centre spot. */
function hexagonAt(place: Place): [x: number, y: number] {
  const [x, y] = [(place.x - 50) * LENGTH / 100, (place.y - 50) * WIDTH / 100];
  const [along, across] = [1.5 * RADIUS, Math.sqrt(3) * RADIUS];
  const [a, b] = [Math.floor(x / along), Math.floor(x / along) + 1].map((column) => {
    const shift = Math.abs(column % 2) / 2;
    return [column * along, (Math.round(y / across - shift) + shift) * across];
  });
  const nearest = Math.hypot(a[0] - x, a[1] - y) <= Math.hypot(b[0] - x, b[1] - y) ? a : b;
  return [nearest[0] + LENGTH / 2, nearest[1] + WIDTH / 2];
}

function hexagons(places: readonly Place[]): Heat {
  const cells = [...Map.groupBy(places.map(hexagonAt), String).values()].map((own) => {
    const [x, y] = own[0];
    const corners = Array.from({ length: 7 }, (_, i) => [
      100 * clamp(x + RADIUS * Math.cos(i * Math.PI / 3), 0, LENGTH) / LENGTH,
      100 * clamp(y + RADIUS * Math.sin(i * Math.PI / 3), 0, WIDTH) / WIDTH,
    ]);
    return { type: "Polygon", coordinates: [corners], count: own.length };
  });
  return {
    peak: Math.max(...cells.map(({ count }) => count)),
    key: { scale: "color", label: "In the hexagon", format: (count: number) => count.toFixed(0) },
    under: Plot.geo(cells, { fill: ({ count }) => count, stroke: COLORS.grass }),
  };
}

export const HEAT_STYLES = { smooth, zones, hexagons };
