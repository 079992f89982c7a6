import * as Plot from "@observablehq/plot";
import { LENGTH, WIDTH } from "../../football/model/pitch.ts";
import { COLORS } from "./theme.ts";

/** In metres. */
const PENALTY_AREA = { depth: 16.5, width: 40.32 };
const GOAL_AREA = { depth: 5.5, width: 18.32 };
const GOAL = { depth: -1.8, width: 7.32 };
const PENALTY_SPOT = 11;
const CIRCLE_RADIUS = 9.15;
/** The ground that is drawn around the lines. */
const SURROUND = 3;
const ARC_STEPS = 48;

type Point = [x: number, y: number];

/** Which part of the pitch is drawn, and which way up. */
export interface PitchView {
  /** With the attacked goal at the top. */
  upright?: boolean;
  /** Only this many metres from that goal's line, upright. */
  depth?: number;
}

function arc([x, y]: Point, radius: number, from: number, to: number): Point[] {
  return Array.from({ length: ARC_STEPS + 1 }, (_, i) => {
    const angle = from + (to - from) * i / ARC_STEPS;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** The lines of the half from x = 0 to the half-way line, in metres. */
function halfMarkings(): Point[][] {
  const [middle, halfway, quarter] = [WIDTH / 2, LENGTH / 2, Math.PI / 2];
  const box = ({ depth, width }: typeof GOAL): Point[] => {
    const [near, far] = [middle - width / 2, middle + width / 2];
    return [[0, near], [depth, near], [depth, far], [0, far], [0, near]];
  };
  const opening = Math.acos((PENALTY_AREA.depth - PENALTY_SPOT) / CIRCLE_RADIUS);
  return [
    ...[{ depth: halfway, width: WIDTH }, PENALTY_AREA, GOAL_AREA, GOAL].map(box),
    arc([PENALTY_SPOT, middle], CIRCLE_RADIUS, -opening, opening),
    arc([halfway, middle], CIRCLE_RADIUS, quarter, 3 * quarter),
    arc([0, 0], 1, 0, quarter),
    arc([0, WIDTH], 1, -quarter, 0),
    ...[PENALTY_SPOT, halfway].map((x) => arc([x, middle], 0.1, 0, 4 * quarter)),
  ];
}

function markings(): Plot.Markish {
  const own = halfMarkings();
  const attacking = own.map((line) => line.map(([x, y]): Point => [LENGTH - x, y]));
  const points = [...attacking, ...own].flatMap((line, z) =>
    line.map(([x, y]) => ({ x: 100 * x / LENGTH, y: 100 * y / WIDTH, z }))
  );
  const style = { stroke: COLORS.faint, strokeWidth: 1.3, curve: "linear" } as const;
  return Plot.line(points, { x: "x", y: "y", z: "z", ...style, ariaDescription: "pitch" });
}

/**
 * Turns the pitch upright. As a projection, it leaves x and y their meaning in users' marks. It does
 * not clip, since Plot would drop a whole arrow that has one end outside.
 */
function uprightProjection(pixelsPerMetre: number): Plot.ProjectionOptions {
  const pixels = (place: number, metres: number) =>
    (SURROUND + place / 100 * metres) * pixelsPerMetre;
  const type: Plot.ProjectionFactory = () => ({
    stream: (sink: Record<string, (...point: number[]) => void>) => ({
      point: (x: number, y: number) => sink.point(pixels(y, WIDTH), pixels(100 - x, LENGTH)),
      lineStart: () => sink.lineStart(),
      lineEnd: () => sink.lineEnd(),
      polygonStart: () => sink.polygonStart(),
      polygonEnd: () => sink.polygonEnd(),
    }),
  });
  return { type, clip: false };
}

export function isUpright({ upright, depth }: PitchView): boolean {
  return Boolean(upright) || depth !== undefined;
}

/** How many pixels a metre has on a pitch that is drawn `width` pixels wide. */
export function pitchScale(width: number, view: PitchView): number {
  return width / ((isUpright(view) ? WIDTH : LENGTH) + 2 * SURROUND);
}

/** Says which way the team attacks, beside a pitch that lies on its side. Upright, it is plain. */
export function attackArrow(view: PitchView): Plot.Markish {
  const place = { x: "x", y: "y", text: () => "Attack →", fontSize: 9.5, fill: COLORS.muted };
  return isUpright(view) ? null : Plot.text([{ x: 50, y: 100 + 50 * SURROUND / WIDTH }], place);
}

/** Marks under a pitch's lines, and over them. */
export interface Layers {
  under?: Plot.Markish;
  over?: Plot.Markish;
}

/**
 * Plot's options for a pitch `width` pixels wide, to be drawn clipped. Marks use the places of
 * events: x and y from 0 to 100, attacking towards x = 100, y = 0 on the left wing.
 */
export function pitchPlot(width: number, view: PitchView & Layers = {}): Plot.PlotOptions {
  const pixelsPerMetre = pitchScale(width, view);
  const down = isUpright(view) ? view.depth ?? LENGTH : WIDTH;
  const scale = (metres: number): Plot.ScaleOptions => {
    const beyond = 100 * SURROUND / metres;
    return { domain: [-beyond, 100 + beyond], axis: null };
  };
  return {
    height: (down + 2 * SURROUND) * pixelsPerMetre,
    margin: 0,
    ...isUpright(view)
      ? { projection: uprightProjection(pixelsPerMetre) }
      : { x: scale(LENGTH), y: { ...scale(WIDTH), reverse: true } },
    marks: [Plot.frame({ fill: COLORS.grass, rx: 6 }), view.under, markings(), view.over],
  };
}
