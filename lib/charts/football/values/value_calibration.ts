import type { Target } from "../../../football/values/model.ts";
import { partsOf } from "../../../football/values/values.ts";
import { counted } from "../../../io/words.ts";
import { calibration } from "../../kit/calibration.ts";
import type { ChartOptions, Figure } from "../../kit/figure.ts";
import { creditOf } from "../credit.ts";
import { modelNote, valuesFrom, type ValuesSource } from "./source.ts";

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
  label: Target = "xg",
  options: ChartOptions = {},
): Figure {
  const values = valuesFrom(source);
  const [bins, parts, { k }] = [values.calibration(label), partsOf(values), values.report];
  const count = parts.summary.calibration[label].reduce((sum, bin) => sum + bin.count, 0);
  const what = label === "xg"
    ? counted(count, "shot")
    : `${counted(count, "action")}, each with a window of ${k},`;
  return calibration(bins, {
    ...options,
    title: options.title ?? `Calibration of ${OUTCOMES[label]}`,
    subtitle: options.subtitle ?? `${what} in matches that the model did not see. Each dot is a ` +
        `bin; bars are 95% intervals, taking predictions as independent. ${modelNote(parts)}`,
    credit: options.credit ?? creditOf(parts.data),
  });
}
