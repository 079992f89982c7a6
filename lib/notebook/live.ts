import { kernel } from "../io/kernel.ts";
import { stacked } from "./display.ts";

/** One output that is redrawn in place. */
export interface Live {
  /**
   * Shows what `draw` gives: a chart, a table, text, or an array of those. Soon after the last
   * redraw it does nothing, and `draw` is not even called.
   */
  update(draw: () => unknown): Promise<void>;
  /** Shows the last update, if that was passed over. Outside a notebook, prints it. */
  done(): Promise<void>;
}

const SHORTEST_REST_MS = 250;
/** Resting this many times as long as a redraw took keeps drawing from holding up the work. */
const REST_RATIO = 3;

/**
 * A display that updates while a cell runs.
 *
 * ```ts
 * const board = live();
 * for (const step of [1, 2, 3]) await board.update(() => `Step ${step}`);
 * await board.done();
 * ```
 */
export function live(): Live {
  const jupyter = kernel();
  const transient = { display_id: crypto.randomUUID() };
  let type = "display_data";
  let restUntil = 0;
  let waiting: (() => unknown) | undefined;

  async function redraw(): Promise<void> {
    const draw = waiting;
    if (!draw) return;
    waiting = undefined;
    const start = performance.now();
    const data = await stacked([await draw()].flat());
    if (!jupyter) return console.log("%s", data["text/plain"]);
    await jupyter.broadcast(type, { data, metadata: {}, transient });
    type = "update_display_data";
    const end = performance.now();
    restUntil = end + Math.max(SHORTEST_REST_MS, REST_RATIO * (end - start));
  }

  return {
    async update(draw: () => unknown): Promise<void> {
      waiting = draw;
      if (jupyter && performance.now() >= restUntil) await redraw();
    },
    done: redraw,
  };
}
