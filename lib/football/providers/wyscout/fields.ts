import { z } from "zod";
import { PROVIDER_ID_RANGE } from "../../model/ids.ts";

export const id = z.number().int().min(0).lt(PROVIDER_ID_RANGE);

/** A name with its literal `\u00e9` escapes decoded and its spacing collapsed. */
export function cleanText(text: string): string {
  return text
    .replace(/\\u([0-9a-f]{4})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
    .toWellFormed().normalize().replace(/\s+/g, " ").trim();
}

/** Text in which "" and "null" mean unknown. */
export const optionalText = z.string().nullish()
  .transform((text) => text === "null" ? null : cleanText(text ?? "") || null);
