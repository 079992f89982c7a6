import type { Target } from "../../../football/values/model.ts";
import { calibrationOptions } from "../../../football/values/options.ts";
import { counted } from "../../../io/words.ts";
import { parseOptions } from "../../../options/parse.ts";
import { calibration } from "../../kit/calibration.ts";
import type { Figure } from "../../kit/figure.ts";
import { type ChartOptions, chartOptions } from "../../kit/options.ts";
import { valuesChart, type ValuesSource } from "./source.ts";

const OUTCOMES: Record<Target, string> = {
  scores: "the chance of scoring",
  concedes: "the chance of conceding",
  keeps: "the chance of keeping the ball",
  loses: "the chance of losing the ball",
  xg: "expected goals",
};

/** How often an outcome came against how likely its model said it was, out of sample. */
export function valueCalibration(
  source: ValuesSource,
  target?: Target,
  given: ChartOptions = {},
): Figure {
  const { label } = parseOptions(calibrationOptions, { label: target });
  const { summary, options, modelNote } = valuesChart(source, chartOptions, given);
  const [bins, { k }] = [summary.calibration[label], summary.provenance];
  const count = bins.reduce((sum, bin) => sum + bin.count, 0);
  const what = label === "xg"
    ? counted(count, "shot")
    : `${counted(count, "action")}, each with a window of ${k},`;
  return calibration(bins, {
    title: `Calibration of ${OUTCOMES[label]}`,
    subtitle: `${what} in matches that the model did not see. Each dot is a ` +
      `bin; bars are 95% intervals, taking predictions as independent. ${modelNote}`,
    ...options,
  });
}
