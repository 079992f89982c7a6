/** Markup in which every string is text, unless it is wrapped in `Markup` on purpose. */
import { escapeXml } from "../charts/kit/svg.ts";

export class Markup {
  constructor(readonly html: string) {}
}

/** `false` and nothing are left out, so that a part can stand behind `&&`. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];
type Attributes = Record<string, string | number | boolean | undefined>;

const VOID_ELEMENTS = ["img", "input", "link", "meta"];

function escaped(text: string): string {
  return escapeXml(text.toWellFormed().replace(/\p{Cc}/gu, " "));
}

function written(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (Array.isArray(content)) return content.map(written).join("");
  return content === false || content === null || content === undefined
    ? ""
    : escaped(String(content));
}

/** An element. An attribute that is `true` stands alone, and one that is `false` is left out. */
export function h(name: string, attributes: Attributes = {}, ...content: Content[]): Markup {
  const start = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => value === true ? ` ${key}` : ` ${key}="${escaped(String(value))}"`);
  const rest = VOID_ELEMENTS.includes(name) ? "" : `${written(content)}</${name}>`;
  return new Markup(`<${name}${start.join("")}>${rest}`);
}

/** Small print under a heading or a table. */
export function note(...content: Content[]): Markup {
  return h("p", { class: "note" }, content);
}

/** A message that stands out, with what it has between backticks as code. */
export function notice(message: string): Markup {
  const parts = message.split(/`([^`]*)`/).map((part, i) => i % 2 ? h("code", {}, part) : part);
  return h("p", { class: "notice" }, parts);
}

/** A titled part of a section. */
export function panel(title: string, ...content: Content[]): Markup {
  return h("div", { class: "panel" }, h("h3", {}, title), content);
}

/** Panels or charts, two abreast where there is room. */
export function grid(...content: Content[]): Markup {
  return h("div", { class: "grid" }, content);
}
