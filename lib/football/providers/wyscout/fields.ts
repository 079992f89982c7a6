import { z } from "zod";
import { cleanText } from "../../../io/words.ts";
import { PROVIDER_ID_RANGE } from "../../model/ids.ts";

export const id = z.number().int().min(0).lt(PROVIDER_ID_RANGE);

export { cleanText };

/** Text in which "" and "null" mean unknown. */
export const optionalText = z.string().nullish()
  .transform((text) => text === "null" ? null : cleanText(text ?? "") || null);
