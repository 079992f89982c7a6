/** A ball as XML: `<ball>` with the JSON keys as its attributes or elements. */
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { DugoutError, messageOf } from "../../../io/errors.ts";
import { LIMITS } from "../../../io/limits.ts";

/** Matching to the end when one is never closed keeps the search linear. */
const LITERAL = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g;
const DECLARATION = /<!(?!--|\[CDATA\[)/;
const OWN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;

function parse(text: string): Record<string, unknown> {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    ignoreDeclaration: true,
    ignorePiTags: true,
    removeNSPrefix: true,
    // Without it, character references such as &#233; are left as they are.
    htmlEntities: true,
    maxNestedTags: LIMITS.nesting,
    isArray: (name) => name === "wicket",
  });
  try {
    return parser.parse(text);
  } catch (error) {
    const deep = /nested/i.test(messageOf(error));
    const cause = deep ? `nested more than ${LIMITS.nesting} levels deep` : messageOf(error);
    throw new DugoutError(`body: ${cause}`);
  }
}

/** The value that the same ball would be in JSON. */
export function ballFromXml(text: string): unknown {
  if (DECLARATION.test(text) || OWN_ENTITY.test(text.replace(LITERAL, ""))) {
    throw new DugoutError("body: a DOCTYPE and entities are not allowed; write & as &amp;");
  }
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    throw new DugoutError(`body, line ${verdict.err.line}: ${verdict.err.msg.slice(0, 160)}`);
  }
  const { ball, ...others } = parse(text);
  if (ball === undefined || Array.isArray(ball) || Object.keys(others).length > 0) {
    throw new DugoutError("body: expected one <ball> element");
  }
  if (typeof ball !== "object") return {};
  const { wicket, wickets, ...rest } = ball as Record<string, unknown>;
  if (wicket && wickets) throw new DugoutError("body: a <wicket> stands outside <wickets>");
  return { ...rest, wickets: wicket ?? (wickets as { wicket?: unknown })?.wicket ?? wickets };
}
