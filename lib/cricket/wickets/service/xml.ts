/** A ball as XML: `<ball>` with the JSON keys as its attributes or elements. */
import { parseXml, type XmlElement } from "../../../io/bytes/xml.ts";
import { DugoutError } from "../../../io/errors.ts";

/** An element's text, or else its attributes and children by name. A repeated name is a list. */
function asJson({ attributes, children, text }: XmlElement): unknown {
  const keys = Object.entries<unknown>(attributes);
  for (const [name, same] of Map.groupBy(children, (child) => child.name)) {
    keys.push([name, name === "wicket" || same.length > 1 ? same.map(asJson) : asJson(same[0])]);
  }
  if (keys.length === 0) return text;
  return Object.fromEntries(text ? [...keys, ["#text", text]] : keys);
}

/** The value that the same ball would be in JSON. */
export function ballFromXml(text: string): unknown {
  const root = parseXml(text, "body");
  if (root.name !== "ball") throw new DugoutError("body: expected one <ball> element");
  const ball = asJson(root);
  if (typeof ball !== "object") return {};
  const { wicket, wickets, ...rest } = ball as Record<string, unknown>;
  if (wicket && wickets) throw new DugoutError("body: a <wicket> stands outside <wickets>");
  return { ...rest, wickets: wicket ?? (wickets as { wicket?: unknown })?.wicket ?? wickets };
}
