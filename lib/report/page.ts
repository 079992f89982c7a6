/** The document around the sections. */
import { createHash } from "node:crypto";
import { creditOf } from "../charts/football/credit.ts";
import { counted } from "../io/words.ts";
import { SYNTHETIC } from "./football/credit.ts";
import type { Draft, Finding } from "./football/draft.ts";
import { type Content, h, Markup, notice } from "./html.ts";
import { searchScript } from "./football/search.ts";
import { STYLE } from "./style.ts";
import { longDate } from "./words.ts";

export interface Section {
  id: string;
  title: string;
  body: Content;
}

/** Nothing may be fetched, and no script may run but ours. Charts have `style` attributes. */
function policy(script: string): string {
  const hash = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return [
    "default-src 'none'",
    `script-src ${hash(script)}`,
    `style-src ${hash(STYLE)}`,
    "style-src-attr 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

function scopeOf({ data, competitions }: Draft): string {
  const dates = competitions.flatMap(({ sheets }) => sheets.map(({ kickoff }) => kickoff)).sort();
  if (dates.length === 0) return "No match has been played.";
  const unrated = dates.length - data.rated.length;
  return [
    counted(dates.length, "match", "matches") +
    (unrated > 0 ? ` (${unrated} incomplete, and left out of players' figures)` : ""),
    counted(data.ratings.careers.size, "player"),
    counted(data.rated.reduce((sum, { events }) => sum + events, 0), "event"),
    [...new Set([dates[0], dates.at(-1)!].map(longDate))].join(" to "),
  ].join(" · ");
}

function findingsSection(findings: Finding[]): Section {
  const cards = findings.map(({ topic, figure, text }) =>
    h("li", {}, h("h3", {}, topic), h("b", {}, figure), h("p", {}, text))
  );
  return { id: "findings", title: "Findings", body: h("ul", { class: "findings" }, cards) };
}

export function pageOf(draft: Draft, title: string, parts: Section[]): string {
  const { data, findings } = draft;
  const sections = findings.length > 0 ? [findingsSection(findings), ...parts] : parts;
  const script = searchScript();
  const head = [
    h("meta", { charset: "utf-8" }),
    h("meta", { "http-equiv": "Content-Security-Policy", content: policy(script) }),
    h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    h("title", {}, data.synthetic ? `${title} (synthetic data)` : title),
    // Without an icon, a browser would ask the page's server for one.
    h("link", { rel: "icon", href: "data:," }),
    h("style", {}, new Markup(STYLE)),
  ];
  const body = [
    h(
      "header",
      {},
      h("h1", {}, title),
      h("p", {}, scopeOf(draft)),
      data.synthetic ? notice(SYNTHETIC) : h("p", { class: "note" }, creditOf(data)),
    ),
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
