import { isDeepStrictEqual } from "node:util";
import { getNodeValue, type Node, parseTree, visit } from "jsonc-parser";
import type { ZodError } from "zod";
import { DugoutError, messageOf } from "../errors.ts";
import { repairJson } from "./json_repair.ts";
import { LIMITS } from "../limits.ts";
import { withoutFence } from "./text.ts";

/** The text is empty or merely ends early, as a file does while it is being written. */
export class IncompleteJsonError extends DugoutError {
  override name = "IncompleteJsonError";
}

/** Names the place of an offset: `a.json, line 2, column 7`. */
type Locate = (offset: number) => string;

/** In a big text, this much is checked for depth before the parser spends memory on it. */
const HEAD_CHARACTERS = 4096;
const ISSUES_SHOWN = 3;
const LONGEST_ISSUE = 160;

function place(text: string, source: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `${source}, line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

/** Throws at the first bracket that lies too deep. */
function checkBrackets(text: string, locate: Locate): void {
  let [depth, quoted] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += character === "\\" ? 1 : 0;
    else if (character === "]" || character === "}") depth--;
    else if ((character === "[" || character === "{") && ++depth > LIMITS.nesting) {
      throw new DugoutError(`${locate(at)}: nested more than ${LIMITS.nesting} levels deep`);
    }
  }
}

/** Walking the parsed value costs far less than scanning its text. */
function deeperThan(value: object, levels: number): boolean {
  if (levels === 0) return true;
  if (Array.isArray(value)) {
    for (const item of value) {
      if (typeof item === "object" && item !== null && deeperThan(item, levels - 1)) return true;
    }
    return false;
  }
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (typeof item === "object" && item !== null && deeperThan(item, levels - 1)) return true;
  }
  return false;
}

/** Where the first fault lies, for the errors to which `JSON.parse` gives no position. */
function firstFault(text: string): number {
  let fault = 0;
  try {
    visit(text, {
      onError(_code, offset): never {
        fault = offset;
        // Only a throw stops the visit, whose recovery could recurse without bound.
        throw new SyntaxError();
      },
    }, { disallowComments: true });
  } catch { /* `fault` is set. */ }
  return fault;
}

function syntaxError(text: string, message: string, locate: Locate): DugoutError {
  const position = / JSON at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
  if (message.startsWith("Unexpected end") || Number(position) >= text.length) {
    const cause = text.trim() === "" ? "empty; expected JSON" : "the JSON ends early";
    return new IncompleteJsonError(`${locate(text.length)}: ${cause}`);
  }
  const offset = position ? Number(position) : firstFault(text);
  const found = JSON.stringify(
    /^[\p{L}\d_]{1,30}|^[^]?/u.exec(text.slice(offset, offset + 60))![0],
  );
  const cause = !position
    ? `unexpected ${found}${/^"\p{L}/u.test(found) ? "; text needs double quotes" : ""}`
    : /^Bad control/.test(message) && /[\r\n]/.test(text[offset])
    ? "a string is not closed before the end of the line"
    : `${message[0].toLowerCase()}${message.slice(1).replace(/( in JSON)? at position.*/s, "")}` +
      `, found ${found}`;
  return new DugoutError(`${locate(offset)}: not valid JSON: ${cause}`);
}

function parseStrict(text: string, locate: Locate): unknown {
  if (text.length > LIMITS.lineBytes) checkBrackets(text.slice(0, HEAD_CHARACTERS), locate);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    checkBrackets(text, locate);
    throw syntaxError(text, messageOf(error), locate);
  }
  if (deeperThan([value], LIMITS.nesting + 1)) checkBrackets(text, locate);
  return value;
}

/** Parses strict JSON. An error names `source`, the line, the column and the cause. */
export function parseJson(text: string, source: string): unknown {
  const bare = text.startsWith("\ufeff") ? text.slice(1) : text;
  return parseStrict(bare, (offset) => place(bare, source, offset));
}

function checkKeys(node: Node, locate: Locate): void {
  const seen = new Map<string, Node>();
  for (const child of node.children ?? []) {
    checkKeys(child, locate);
    if (child.type !== "property") continue;
    const [key, value] = child.children!;
    const earlier = seen.get(key.value);
    if (earlier && !isDeepStrictEqual(getNodeValue(earlier), getNodeValue(value))) {
      const name = JSON.stringify(key.value);
      throw new DugoutError(`${locate(key.offset)}: ${name} is given twice, with different values`);
    }
    seen.set(key.value, value);
  }
}

/**
 * Parses JSON as people type it: with comments, trailing commas, curly or single quotes, bare keys
 * and non-breaking spaces. A key given twice with different values is refused.
 */
export function parseTypedJson(text: string, source: string): unknown {
  const typed = withoutFence(text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
  const repaired = repairJson(typed);
  const locate: Locate = (offset) => place(typed, source, repaired.typedOffset(offset));
  // A value that a repeated key hides is not in the parsed result, so the text itself is checked.
  checkBrackets(repaired.text, locate);
  const value = parseStrict(repaired.text, locate);
  checkKeys(parseTree(repaired.text)!, locate);
  return value;
}

/** A zod error as one short line: `team1.player3: expected string, received number`. */
export function describeIssues(error: ZodError): string {
  const shown = error.issues.slice(0, ISSUES_SHOWN).map(({ path, message }) => {
    const where = path.map((key) => typeof key === "number" ? `[${key}]` : `.${String(key)}`)
      .join("").replace(/^\./, "");
    const cause = message.replace(/^Invalid input: /, "")
      .replace(/^(expected .*), received undefined$/, "missing ($1)");
    const line = (where ? `${where}: ${cause}` : cause).replace(/\s+/g, " ");
    return line.length > LONGEST_ISSUE ? `${line.slice(0, LONGEST_ISSUE)}…` : line;
  });
  const more = error.issues.length - shown.length;
  return shown.join("; ") + (more > 0 ? `; and ${more} more` : "");
}
