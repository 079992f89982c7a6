/** The season report's heading and findings, around its sections. */
import { creditOf } from "../charts/football/credit.ts";
import { counted } from "../io/words.ts";
import { htmlDocument, type Section } from "./document.ts";
import { SYNTHETIC } from "./football/credit.ts";
import type { Draft, Finding } from "./football/draft.ts";
import { h, notice } from "./html.ts";
import { navigationStyle } from "./football/navigation.ts";
import { searchScript } from "./football/search.ts";
import { themedStyle } from "./style.ts";
import { longDate } from "./words.ts";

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
  const { synthetic } = data;
  const lead = [
    h("p", {}, scopeOf(draft)),
    synthetic ? notice(SYNTHETIC) : h("p", { class: "note" }, creditOf(data)),
  ];
  const style = themedStyle(draft.theme) + navigationStyle(sections.map(({ id }) => id));
  return htmlDocument({ title, synthetic, lead, sections, style, script: searchScript() });
}
