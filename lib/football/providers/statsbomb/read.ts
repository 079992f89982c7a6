import type { ZodType } from "zod";
import { DugoutError } from "../../../io/errors.ts";
import type { Input } from "../../../io/bytes/inputs.ts";
import { describeIssues, parseJson } from "../../../io/bytes/json.ts";
import { readText } from "../../../io/bytes/text.ts";
import type { Problem } from "../../store/reader.ts";

/** A fault in the file `source`. `record` is kept with it. */
export function problem(
  kind: Problem["kind"],
  source: string,
  reason: string,
  record?: unknown,
): Problem {
  return { kind, source, line: 0, reason, text: JSON.stringify(record) ?? "" };
}

/**
 * The valid records of a file that holds a JSON array, or null if it cannot be read at all. What is
 * wrong goes to `problems`, so that one bad file does not end the reading of a thousand.
 */
export async function readList<T>(
  input: Input,
  schema: Pick<ZodType<T>, "safeParse">,
  what: string,
  problems: Problem[],
): Promise<T[] | null> {
  let values: unknown;
  try {
    values = parseJson(await readText(input), input.name);
    if (!Array.isArray(values)) throw new DugoutError(`expected a JSON array of ${what}s`);
  } catch (error) {
    if (!(error instanceof DugoutError)) throw error;
    const reason = error.message.replace(input.name, "").replace(/^[,:] /, "");
    problems.push(problem("rejected", input.name, reason));
    return null;
  }
  const records: T[] = [];
  values.forEach((value, i) => {
    const parsed = schema.safeParse(value);
    if (parsed.success) return records.push(parsed.data);
    const reason = `element ${i + 1} is not a valid ${what}: ${describeIssues(parsed.error)}`;
    problems.push(problem("rejected", input.name, reason, value));
  });
  return records;
}
