import type { z } from "zod";
import { choice } from "../../../options/fields.ts";
import { chartOptions } from "../../kit/options.ts";

export const titleRaceOptions = chartOptions.extend({
  outcome: choice(["title", "top_four", "relegation"]).default("title")
    .describe("which chance to draw"),
});
/** A chart's options, and the `outcome` whose chance is drawn. */
export type TitleRaceOptions = z.input<typeof titleRaceOptions>;
