/** The round frame of the pizza and the radar. Places are pixels from its middle. */
import * as Plot from "@observablehq/plot";
import type { Comparison } from "../../../football/stats/scouting/compare.ts";
import { written } from "../../../football/stats/scouting/metrics.ts";
import { textWidth, twoLines } from "../../kit/text.ts";
import { COLORS } from "../../kit/theme.ts";
import { metricLabel, scoreColor } from "./comparison.ts";

export interface Spot {
  x: number;
  y: number;
}

/** Room for the labels beside the dial, and above and below it. */
const ROOM = { beside: 116, above: 62 };
const LABEL = { size: 13, bold: true };
const VALUE = { size: 13, bold: true };
const LINE = 15;
const VALUE_GAP = 10;
const DEGREES_A_STEP = 3;

export class Dial {
  readonly outer: number;
  /** The radius of the 0th percentile. */
  readonly inner: number;

  constructor(private readonly comparison: Comparison, private readonly width: number) {
    this.outer = width / 2 - ROOM.beside;
    this.inner = 0.13 * this.outer;
  }

  radius(percentile: number): number {
    return this.inner + (this.outer - this.inner) * percentile / 100;
  }

  /** `turn` counts metrics clockwise from the top, so the first lies between 0 and 1. */
  spot(turn: number, radius: number): Spot {
    const angle = 2 * Math.PI * turn / this.comparison.metrics.length;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  }

  arc(from: number, to: number, radius: number): Spot[] {
    const degrees = 360 * Math.abs(to - from) / this.comparison.metrics.length;
    const steps = Math.ceil(degrees / DEGREES_A_STEP);
    return Array.from(
      { length: steps + 1 },
      (_, i) => this.spot(from + (to - from) * i / steps, radius),
    );
  }

  /** A circle at a percentile. */
  ring(percentile: number, options: Plot.LineOptions): Plot.Markish {
    return shape(this.arc(0, this.comparison.metrics.length, this.radius(percentile)), options);
  }

  /** Each metric's name outside the dial, upright, over each player's own figure. */
  #labels(): Plot.Markish[] {
    const { comparison } = this;
    return comparison.metrics.map((metric, m) => {
      const name = twoLines(metricLabel(metric), ROOM.beside - 22, LABEL);
      const values = comparison.scores.filter((score) => score.metric === metric).map((score) => {
        const text = written(metric, score.value);
        const alone = comparison.players.length === 1;
        const fill = alone ? COLORS.muted : scoreColor(comparison, score);
        return { text, fill, width: textWidth(text, VALUE) + VALUE_GAP };
      });
      const row = values.reduce((sum, { width }) => sum + width, 0);
      const width = Math.max(textWidth(name, LABEL), row - VALUE_GAP);
      const height = LINE * (name.split("\n").length + 1);
      // The box is pushed out until its nearest side or corner clears the dial.
      const out = this.spot(m + 0.5, 1);
      const clear = (Math.abs(out.x) * width + Math.abs(out.y) * height) / 2;
      const { x, y } = this.spot(m + 0.5, this.outer + 10 + clear);
      const text = (words: string, options: Plot.TextOptions) =>
        Plot.text([words], {
          fontSize: LABEL.size,
          fontWeight: "bold",
          lineHeight: LINE / LABEL.size,
          ...options,
        });
      let left = x - row / 2;
      return [
        text(name, { x, y: y - LINE / 2 }),
        values.map(({ text: words, fill, width }) =>
          text(words, { x: (left += width) - width / 2, y: y + (height - LINE) / 2 + 1, fill })
        ),
      ];
    });
  }

  /** The plot with these marks on the dial. */
  plot(marks: Plot.Markish[]): Plot.PlotOptions {
    const [across, down] = [this.width / 2, this.outer + ROOM.above];
    return {
      height: 2 * down,
      margin: 0,
      x: { domain: [-across, across], axis: null },
      y: { domain: [down, -down], axis: null },
      marks: [marks, this.#labels()],
    };
  }
}

/** A closed outline through these spots. */
export function shape(spots: readonly Spot[], options: Plot.LineOptions): Plot.Markish {
  return Plot.line(spots, { x: "x", y: "y", curve: "linear-closed", ...options });
}
