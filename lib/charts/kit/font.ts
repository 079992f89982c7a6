import { lazy, packageFile } from "./lazy.ts";

/** A TrueType file, and how wide it draws a character, in ems. */
interface Font {
  bytes: Uint8Array;
  advance(codePoint: number): number;
}

/** A browser finds what DejaVu lacks, such as Chinese, in a font whose characters are square. */
const MISSING_ADVANCE = 1;
/** The kind of character map that lists runs of code points over all of Unicode. */
const SEGMENTED_COVERAGE = 12;

function tableOffsets(file: DataView): Record<string, number> {
  return Object.fromEntries(Array.from({ length: file.getUint16(4) }, (_, i) => {
    const entry = 12 + 16 * i;
    const tag = new TextDecoder().decode(new Uint8Array(file.buffer, entry, 4));
    return [tag, file.getUint32(entry + 8)];
  }));
}

function glyphsByCodePoint(file: DataView, cmap: number): Map<number, number> {
  const map = Array.from(
    { length: file.getUint16(cmap + 2) },
    (_, i) => cmap + file.getUint32(cmap + 8 + 8 * i),
  ).find((offset) => file.getUint16(offset) === SEGMENTED_COVERAGE)!;
  const glyphs = new Map<number, number>();
  for (let run = 0; run < file.getUint32(map + 12); run++) {
    const [first, last, glyph] = [16, 20, 24].map((at) => file.getUint32(map + at + 12 * run));
    for (let code = first; code <= last; code++) glyphs.set(code, glyph + code - first);
  }
  return glyphs;
}

function readFont(name: string): Font {
  const bytes = packageFile(`dejavu-fonts-ttf/ttf/${name}.ttf`);
  const file = new DataView(bytes.buffer);
  const { cmap, head, hhea, hmtx } = tableOffsets(file);
  const glyphs = glyphsByCodePoint(file, cmap);
  const [unitsPerEm, lastMetric] = [file.getUint16(head + 18), file.getUint16(hhea + 34) - 1];
  return {
    bytes,
    advance(codePoint): number {
      const glyph = glyphs.get(codePoint);
      if (glyph === undefined) return MISSING_ADVANCE;
      return file.getUint16(hmtx + 4 * Math.min(glyph, lastMetric)) / unitsPerEm;
    },
  };
}

export const regularFont: () => Font = lazy(() => readFont("DejaVuSansCondensed"));
export const boldFont: () => Font = lazy(() => readFont("DejaVuSansCondensed-Bold"));
