import { Buffer } from "node:buffer";
import { extname } from "node:path";
import { z } from "zod";
import { writeAtomic } from "../../io/bytes/atomic.ts";
import { UsageError } from "../../io/errors.ts";
import { number } from "../../options/fields.ts";
import { parseOptions } from "../../options/parse.ts";

const pngOptions = z.object({ scale: number(0.1, 8).default(2) });
/** A notebook keeps every picture inside itself, so these are smaller than files. */
const NOTEBOOK_SCALE = 1.25;

/** The format that a file's name asks for. */
export function formatOf(path: string): "svg" | "png" {
  const format = extname(path).slice(1).toLowerCase();
  if (format === "svg" || format === "png") return format;
  throw new UsageError(`${path}: a chart's file must end in .svg or .png.`);
}

/** A finished chart. As a notebook cell's last value, it shows itself. */
export class Figure {
  /** Use a function of `charts`. */
  constructor(
    /** A standalone SVG document, with the title, legend and credit inside it. */
    readonly svg: string,
    /** Its heading. */
    readonly title: string,
  ) {}

  /** The chart as a PNG, `scale` times as wide as the SVG. */
  async png(options?: { scale?: number }): Promise<Uint8Array> {
    const { scale } = parseOptions(pngOptions, options);
    const { toPng } = await import("./png.ts");
    return await toPng(this.svg, scale);
  }

  /** Writes the chart as SVG or PNG, by how `path` ends. */
  async save(path: string): Promise<void> {
    await writeAtomic(path, formatOf(path) === "svg" ? this.svg : await this.png());
  }

  /** No SVG is offered: Jupyter would prefer it, and then hide it in an untrusted notebook. */
  async [Symbol.for("Jupyter.display")](): Promise<Record<string, string>> {
    const png = await this.png({ scale: NOTEBOOK_SCALE });
    return { "image/png": Buffer.from(png).toString("base64"), "text/plain": this.title };
  }

  /** How a console shows it. */
  [Symbol.for("Deno.customInspect")](): string {
    return `Figure: ${this.title}`;
  }
}
