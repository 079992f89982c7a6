import { clamp, sum } from "../../stats/arithmetic.ts";
import type { Events } from "../model/events.ts";
import type { SeasonData, SeasonMatch } from "../season_data.ts";
import { EventKind } from "../model/kinds.ts";
import { Period } from "../model/vocabulary.ts";
import { forEachEvent, type Subject } from "./subjects.ts";

/** From 0 to 100, with the acting team attacking towards x = 100. */
export interface Place {
  x: number;
  y: number;
}

/** A pitch cut into cells, row by row, and the spread of each touch in cells. */
interface Grid {
  columns: number;
  rows: number;
  blur: number;
}

/** A receipt and a carry come before nearly every pass, which would count three times with them. */
// deno-fmt-ignore
const TOUCHES: number[] = [
  EventKind.pass, EventKind.cross, EventKind.shot, EventKind.takeOn, EventKind.acceleration,
  EventKind.touch, EventKind.badTouch, EventKind.interception, EventKind.block, EventKind.recovery,
  EventKind.clearance, EventKind.save,
];

export function hasPlace({ x, y }: Place): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

export function placeOf(events: Events, row: number): Place {
  const onPitch = (value: number) => clamp(value, 0, 100);
  return { x: onPitch(events.x[row]), y: onPitch(events.y[row]) };
}

/** Where the subject passed, shot, touched, dribbled or saved the ball in open play. */
export function touchesOf(
  data: SeasonData,
  subject: Subject,
  matches: readonly SeasonMatch[],
): Place[] {
  const touches: Place[] = [];
  forEachEvent(data, subject, matches, (events, row) => {
    if (!TOUCHES.includes(events.kind[row])) return;
    if (events.period[row] !== Period.shootOut) touches.push(placeOf(events, row));
  });
  return touches.filter(hasPlace);
}

/** A bell about `place`, over cells. It sums to 1, so touches by a touchline count in full. */
function bell(place: number, cells: number, blur: number): number[] {
  const weights = Array.from(
    { length: cells },
    (_, cell) => Math.exp(-(((cell + 0.5 - place / 100 * cells) / blur) ** 2) / 2),
  );
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** How thickly places lie in each cell, as a multiple of an even spread over the pitch. */
export function densityOf(places: readonly Place[], { columns, rows, blur }: Grid): Float64Array {
  const density = new Float64Array(columns * rows);
  for (const { x, y } of places) {
    const [along, across] = [bell(x, columns, blur), bell(y, rows, blur)];
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        density[row * columns + column] += along[column] * across[row];
      }
    }
  }
  return density.map((sum) => sum * density.length / places.length);
}
