/** The options of opening data and of careers. They stand apart so that `--help` stays light. */
import { z } from "zod";
import { boolean, callback, choice, type Field, shared } from "../options/fields.ts";
import { type Format, FORMATS } from "./match.ts";

/** One of these formats. People write T20I for T20. */
export function formatField<const T extends Format>(formats: readonly T[]): Field<T> {
  const plain = (typed: unknown) => /^t20i$/i.test(String(typed)) ? "t20" : typed;
  return z.preprocess(plain, choice(formats)).meta({ choices: formats }) as Field<T>;
}

export const openOptions = z.object({
  format: formatField(FORMATS).optional().describe("the format of the matches"),
  sample: boolean.optional().describe("use the synthetic sample, whatever files there are"),
  aliases: shared.aliases,
  dateOrder: shared.dateOrder,
  onNotice: shared.onNotice,
  /** Called after each file. */
  onProgress: callback<[done: number, total: number]>().optional(),
});
/** What `open` takes. The sample is of ODIs unless `format` says otherwise. */
export type OpenOptions = z.input<typeof openOptions>;
