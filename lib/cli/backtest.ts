/** How every backtest is printed. */
import type { ColumnTable } from "arquero";
import { snakeCase } from "../io/words.ts";
import type { Backtest } from "../stats/backtest.ts";
import { textTable } from "./print.ts";

type Row = Record<string, number | null> & { model: string };

/** A table of scores. The first and its gap show their intervals; `--json` has them all. */
export function scoresText(scores: ColumnTable): string {
  const names = scores.columnNames((name) => scores.columnIndex(`${name}_low`) >= 0);
  return textTable((scores.objects() as Row[]).map((row) => {
    const cells = names.map((name, i) => {
      const isGap = name.endsWith("_gap");
      if (isGap && row.model === "forecast") return [name, null];
      const [value, low, high] = ["", "_low", "_high"].map((end) => row[name + end]?.toFixed(4));
      return [name, i === 0 || isGap ? `${value} (${low} to ${high})` : value];
    });
    return { model: row.model, matches: row.matches, ...Object.fromEntries(cells) };
  }));
}

/** A backtest to read: `what` was forecast, its scores, its calibration, and `more` of its own. */
export function backtestText(
  what: string,
  test: Backtest,
  ...more: (string | false | undefined)[]
): string {
  const bins = (test.calibration.objects() as Row[])
    .flatMap(({ model, ...bin }) => model === "forecast" ? [bin] : []);
  return [
    `${what} from ${test.from} to ${test.to}, each forecast from earlier days.`,
    scoresText(test.scores),
    test.warning,
    "In brackets: 95% intervals. Lower is better, but for auc and accuracy.\n" +
    "A gap is that model's score less the forecast's: above 0, the forecast is better.",
    `Calibration of the forecast:\n${textTable(bins)}`,
    ...more,
  ].filter(Boolean).join("\n\n");
}

/** A backtest for `--json`, less the long table of forecasts under any of its names. */
export function backtestJson(test: Backtest): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(test).filter(([, value]) => value !== test.forecasts)
      .map(([key, value]) => [snakeCase(key), value?.objects?.() ?? value]),
  );
}
