import type { WicketBacktest } from "../../../cricket/wickets/backtest.ts";
import { calibration } from "../../kit/calibration.ts";
import type { ChartOptions, Figure } from "../../kit/figure.ts";

/** How often a wicket followed, against how likely the warning said that it was. */
export function wicketCalibration({ report }: WicketBacktest, options: ChartOptions = {}): Figure {
  return calibration(report.calibration, {
    ...options,
    title: options.title ?? "Wicket warning: calibration",
    subtitle: options.subtitle ??
      `${report.minutes.toLocaleString("en")} minutes of play from ${report.from}, in tenths. ` +
        "The bars are too narrow, as neighbouring minutes share their wickets.",
    credit: options.credit ?? report.credit,
  });
}
