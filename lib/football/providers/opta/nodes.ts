/** One way to read a feed that comes as XML, as JSON with `@attributes`, or as plain JSON. */
import type { XmlElement } from "../../../io/bytes/xml.ts";
import { cleanText } from "../../../io/words.ts";

/** An element or an object. What is missing is an empty one, so that paths need no checks. */
export type Node = Record<string, unknown>;

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An element as the widgets' JSON would have it. */
export function fromXml({ attributes, children, text, line }: XmlElement): Node {
  const node: Node = { "@attributes": attributes, "@value": text, "@line": line };
  for (const [name, own] of Map.groupBy(children, ({ name }) => name)) {
    if (name !== "__proto__") node[name] = own.map(fromXml);
  }
  return node;
}

/** The children called `name`. JSON has a lone one bare, and XML may wrap them in a plural. */
export function children(node: Node, name: string): Node[] {
  const found = node[name] ?? (node[`${name}s`] && child(node, `${name}s`)[name]);
  return Array.isArray(found) ? found.filter(isNode) : isNode(found) ? [found] : [];
}

/** The first node down this path. */
export function child(node: Node, ...path: string[]): Node {
  return path.reduce((parent, name) => children(parent, name)[0] ?? {}, node);
}

/** A node's attributes, which plain JSON has among its children. */
export function attributes(node: Node): Node {
  return isNode(node["@attributes"]) ? node["@attributes"] : node;
}

/** An attribute, or the text of a child. Null if it is missing or blank. */
export function text(node: Node, name: string): string | null {
  const own = attributes(node)[name] ?? node[name];
  const value = typeof own === "object" ? child(node, name)["@value"] : own;
  const usable = typeof value === "string" || typeof value === "number";
  return usable ? cleanText(String(value)) || null : null;
}

/** A number, whether or not it is written as text. NaN for anything else. */
export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && value.trim() !== "" ? Number(value) : NaN;
}

/** The same as `text`, for a number. */
export function number(node: Node, name: string): number | null {
  const value = toNumber(text(node, name));
  return Number.isFinite(value) ? value : null;
}
