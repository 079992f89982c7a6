/** The options of the scouting charts. Commands load them for `--help`, so they stand apart. */
import type { z } from "zod";
import * as scouting from "../../../football/stats/scouting/options.ts";
import { integer, list, name } from "../../../options/fields.ts";
import { chartOptions } from "../../kit/options.ts";

export const comparisonOptions = scouting.compareOptions.safeExtend(chartOptions.shape);

/** `metrics`, the filters of the tables, which choose the peers, and the options of every chart. */
export type ComparisonOptions = z.input<typeof comparisonOptions>;

export const scatterOptions = scouting.scatterOptions.safeExtend({
  label: name.optional()
    .meta({ flag: "--label <column>", description: "the column that names the points" }),
  labels: integer(0, 200).optional()
    .describe("how many of the outermost points to name: by default 14, or all of up to 30"),
  highlight: list(name).optional()
    .meta({ flag: "--highlight <name>", description: "a point to pick out" }),
  ...chartOptions.shape,
});

/** `x`, `y`, `label`, `labels`, `highlight`, the options of every chart, and of a season `of` and the filters. */
export type ScatterOptions = z.input<typeof scatterOptions>;
