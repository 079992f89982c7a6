import { z } from "zod";
import { cleanText } from "../../io/words.ts";
import { PROVIDER_ID_RANGE } from "../model/ids.ts";

/** An id that is a number, and fits a provider's range. */
export const id = z.number().int().min(0).lt(PROVIDER_ID_RANGE);

/** Text in which "" and "null" mean unknown. */
export const optionalText = z.string().nullish()
  .transform((text) => text === "null" ? null : cleanText(text ?? "") || null);
