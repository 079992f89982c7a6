/** Parses WhoScored's JSON, more than half of which says nothing that is read. */
import { parseJson } from "../../../io/bytes/json.ts";

const NAME = String.raw`"displayName": ?"\w*"`;
/** The commonest qualifiers that nothing reads, such as the zone, the length and the angle. */
const QUALIFIER = String.raw`\{"type": ?\{(?:${NAME}, ?)?"value": ?(?:56|178|212|213|285|286)` +
  String.raw`(?:, ?${NAME})?\}(?:, ?"value": ?"[\w.]*")?\}`;

/**
 * Each takes a comma with it, so what is left is JSON still. None can match within a string, where
 * quotes are escaped, and one that fails to match costs only time.
 */
const UNREAD = new RegExp(
  [
    ...[QUALIFIER, NAME].flatMap((part) => [`${part},`, `, ?${part}`]),
    String.raw`"satisfiedEventsTypes": ?\[[\d, ]*\],`,
    String.raw`"(?:expandedMinute|isTouch|endX|endY)": ?[\w.]+,`,
  ].join("|"),
  "g",
);

/** Cutting the unread parts out first is quicker than parsing them, and halves the memory. */
export function parseWhoScored(text: string, source: string): unknown {
  try {
    return parseJson(text.replace(UNREAD, ""), source);
  } catch {
    // Only the text as it was gives the error its right place.
    return parseJson(text, source);
  }
}
