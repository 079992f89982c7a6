/** Fields that the kinds of request share, each as lenient as a hand-typed request needs. */
import { z } from "zod";
import { dateReadings } from "../io/tables/dates.ts";

const LONGEST_TEXT = 300;

/** Short text. A number counts as its digits. */
export const textField = z.union([z.string().max(LONGEST_TEXT), z.number()], {
  error: ({ input }) => input === undefined ? "missing" : "expected text",
}).transform(String);

/** A name or an id, which may not be blank. */
export const nameField = textField.refine((text) => text.trim() !== "", "is empty");

/** A date in any spelling that has one reading, as YYYY-MM-DD. */
export const dateField = textField.transform((text, context) => {
  const { dmy, mdy } = dateReadings(text);
  const date = dmy ?? mdy;
  if (date !== null && date === (mdy ?? dmy)) return date;
  const shown = JSON.stringify(text.slice(0, 40));
  const message = date === null
    ? `${shown} is not a date; write it as YYYY-MM-DD, such as 2018-08-11`
    : `${shown} is ambiguous, as day and month cannot be told apart; write ${dmy} or ${mdy}`;
  context.addIssue({ code: "custom", message });
  return z.NEVER;
}).describe("A date, best as YYYY-MM-DD.");

/** True or false, also as text or as 1 and 0. False when absent. */
export const flagField = z.union([z.boolean(), z.stringbool(), z.literal([0, 1])], {
  error: "expected true or false",
}).nullish().transform(Boolean);
