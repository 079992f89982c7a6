import type { WicketBacktest } from "../../../cricket/wickets/backtest.ts";
import { parseOptions } from "../../../options/parse.ts";
import { calibration } from "../../kit/calibration.ts";
import type { Figure } from "../../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../../kit/options.ts";

/** How often a wicket followed, against how likely the warning said that it was. */
export function wicketCalibration(test: WicketBacktest, options?: ChartOptions): Figure {
  return calibration(test.calibration.select("predicted", "observed", "count"), {
    title: "Wicket warning: calibration",
    subtitle:
      `${test.forecasts.numRows().toLocaleString("en")} minutes of play from ${test.from}, ` +
      "in tenths. The bars are too narrow, as neighbouring minutes share their wickets.",
    credit: test.credit,
    ...parseOptions(chartOptions, options),
  });
}
