import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";

/** Opaque pixels as red, green, blue and alpha bytes, row by row. */
interface Pixels {
  pixels: Uint8Array;
  width: number;
  height: number;
}

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const PALETTE_SIZE = 256;
/** The header's bit depth, colour type (indexed), compression, filter and interlace. */
const INDEXED_8_BIT = [8, 3, 0, 0, 0];
/** The commonest colours, which are the flat areas, are kept exactly. */
const EXACT_COLORS = 24;

function channels(color: number): number[] {
  return [color >> 16, (color >> 8) & 255, color & 255];
}

function apart(a: number, b: number): number {
  return ((a >> 16) - (b >> 16)) ** 2 + (((a >> 8) & 255) - ((b >> 8) & 255)) ** 2 +
    ((a & 255) - (b & 255)) ** 2;
}

/** Of colours from common to rare, those not within a tolerance of an earlier one, as tight as fits. */
function choosePalette(colors: readonly number[], tolerance = 8): number[] {
  const palette = colors.slice(0, EXACT_COLORS);
  for (const color of colors.slice(EXACT_COLORS)) {
    if (palette.some((kept) => apart(kept, color) <= tolerance)) continue;
    if (palette.push(color) > PALETTE_SIZE) return choosePalette(colors, 1.4 * tolerance);
  }
  return palette;
}

function nearestIn(palette: readonly number[], color: number): number {
  let best = 0;
  for (let i = 1; i < palette.length; i++) {
    if (apart(palette[i], color) < apart(palette[best], color)) best = i;
  }
  return best;
}

function word(value: number): Buffer {
  return Buffer.from([value >>> 24, value >>> 16, value >>> 8, value]);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}

/**
 * A PNG of at most 256 colours. A chart has few beside the shades at its edges, so it looks the
 * same at under half the size, which counts in a notebook that holds a dozen.
 */
export function indexedPng({ pixels, width, height }: Pixels): Uint8Array {
  const colorAt = (i: number) => pixels[4 * i] << 16 | pixels[4 * i + 1] << 8 | pixels[4 * i + 2];
  const eachRun = (visit: (color: number, from: number, length: number) => void) => {
    for (let from = 0, to = 1; from < width * height; from = to++) {
      const color = colorAt(from);
      while (to % width !== 0 && colorAt(to) === color) to++;
      visit(color, from, to - from);
    }
  };
  const counts = new Map<number, number>();
  eachRun((color, _, length) => counts.set(color, (counts.get(color) ?? 0) + length));
  const colors = [...counts].sort((a, b) => b[1] - a[1]).map(([color]) => color);
  const palette = choosePalette(colors);
  const indexOf = new Map(colors.map((color) => [color, nearestIn(palette, color)]));
  // Each row starts with a byte for its filter, which stays 0: none.
  const rows = new Uint8Array((width + 1) * height);
  eachRun((color, from, length) => {
    const start = from + Math.floor(from / width) + 1;
    rows.fill(indexOf.get(color)!, start, start + length);
  });
  return new Uint8Array(Buffer.concat([
    Buffer.from(SIGNATURE),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.from(INDEXED_8_BIT)])),
    chunk("PLTE", Buffer.from(palette.flatMap(channels))),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]));
}
