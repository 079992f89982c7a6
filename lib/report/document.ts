/** A page that needs no network: a heading, links to its sections, and one script. */
import { createHash } from "node:crypto";
import { type Content, h, Markup } from "./html.ts";

export interface Section {
  id: string;
  title: string;
  body: Content;
}

/** Nothing may be fetched, and no script may run but ours. Charts have `style` attributes. */
function policy(script: string, style: string): string {
  const hash = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return [
    "default-src 'none'",
    `script-src ${hash(script)}`,
    `style-src ${hash(style)}`,
    "style-src-attr 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

interface Page {
  title: string;
  synthetic: boolean;
  /** What stands under the title. */
  lead: Content;
  sections: Section[];
  style: string;
  script: string;
}

export function htmlDocument({ title, synthetic, lead, sections, style, script }: Page): string {
  const head = [
    h("meta", { charset: "utf-8" }),
    h("meta", { "http-equiv": "Content-Security-Policy", content: policy(script, style) }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("title", {}, synthetic ? `${title} (synthetic data)` : title),
    // Without an icon, a browser would ask the page's server for one.
    h("link", { rel: "icon", href: "data:," }),
    h("style", {}, new Markup(style)),
  ];
  const body = [
    h("header", {}, h("h1", {}, title), lead),
    h("nav", {}, sections.map(({ id, title }) => h("a", { href: `#${id}` }, title))),
    h(
      "main",
      {},
      sections.map(({ id, title, body }) => h("section", { id }, h("h2", {}, title), body)),
    ),
    h("script", {}, new Markup(script)),
  ];
  const page = h("html", { lang: "en" }, h("head", {}, head), h("body", {}, body));
  return `<!doctype html>\n${page.html}\n`;
}
