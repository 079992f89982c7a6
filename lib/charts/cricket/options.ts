/** Apart from the drawing, so that a command's `--help` does not load Plot. */
import { runForecastOptions, viewOptions } from "../../cricket/options.ts";
import { matchOptions } from "../../cricket/wickets/options.ts";
import { chartOptions } from "../kit/options.ts";

const { by, discipline, window } = viewOptions.shape;

export const battingFormOptions = chartOptions.extend({ window });
export const splitAveragesOptions = chartOptions.extend({ by, discipline });
export const timelineOptions = chartOptions.extend(matchOptions.shape);
export const decompositionOptions = chartOptions.extend({
  period: runForecastOptions.shape.period,
});
