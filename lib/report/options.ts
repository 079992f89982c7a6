import { z } from "zod";
import { callback, path, text } from "../options/fields.ts";

/** The options of a report. The command loads them for `--help`, so they stand apart. */
export const reportOptions = z.object({
  title: text.optional().meta({
    flag: "--title <text>",
    description: "a title of your own (default: the competition and its years)",
  }),
  logo: path.optional().describe("an image to show with the credit: .png, .jpg or .svg"),
  onProgress: callback<[section: string]>().optional(),
});
