import { z } from "zod";
import { xgRaceOptions } from "../charts/football/options.ts";
import { chartOptions } from "../charts/kit/options.ts";
import { UsageError } from "../io/errors.ts";
import { callback, path, text } from "../options/fields.ts";

/** The options of a report. The command loads them for `--help`, so they stand apart. */
export const reportOptions = z.object({
  title: text.optional().meta({
    flag: "--title <text>",
    description: "a title of your own (default: the competition and its years)",
  }),
  logo: path.optional().describe("an image to show with the credit: .png, .jpg or .svg"),
  theme: chartOptions.shape.theme,
  onProgress: callback<[section: string]>().optional(),
});

export const matchReportOptions = xgRaceOptions.omit({ plot: true, marks: true });

export function checkMatchReportFile(path: string): void {
  if (/\.(html?|png|svg)$/i.test(path)) return;
  throw new UsageError(`${path}: a match report's file must end in .html, .png or .svg.`);
}
