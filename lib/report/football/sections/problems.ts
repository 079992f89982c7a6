/** The faults in the data, by kind. No record is quoted, as a provider's terms may forbid that. */
import { counted } from "../../../io/words.ts";
import type { Draft } from "../draft.ts";
import { type Content, h, note } from "../../html.ts";
import { stacked, table } from "../../table.ts";
import { fixed, listed } from "../../words.ts";

interface Problem {
  kind: string;
  source: string | null;
  line: number | null;
  match_id: number | null;
  reason: string;
}

/** The most serious first. */
const KINDS: Record<string, string> = {
  incomplete: "Match not rated",
  rejected: "Record set aside",
  warning: "Warning",
};
const MOST = { groups: 25, examples: 3, letters: 240 };

function clipped(text: string): string {
  const letters = [...text];
  return letters.length > MOST.letters ? `${letters.slice(0, MOST.letters).join("")}…` : text;
}

/** A match by its label, and a file without its folders, which are the author's own business. */
function placeOf({ source, line, match_id: match }: Problem, labels: Set<string>): string {
  const name = source === null || labels.has(source) ? source : source.split(/[\\/]/).at(-1);
  return [name, line && `line ${fixed(line)}`, match !== null && `match ${match}`]
    .filter(Boolean).join(", ");
}

/** Problems that differ only in their numbers and plurals are of one sort. */
function sorted(problems: Problem[]): Problem[][] {
  const rank = ([{ kind }]: Problem[]) => Object.keys(KINDS).indexOf(kind);
  const sorts = Map.groupBy(problems, ({ kind, reason }) => kind + reason.replace(/\d+|s\b/g, ""));
  return [...sorts.values()].sort((a, b) => rank(a) - rank(b) || b.length - a.length);
}

function summaryOf(problems: Problem[]): string {
  const count = (wanted: string) => problems.filter(({ kind }) => kind === wanted).length;
  const parts = [
    counted(count("rejected"), "rejected record"),
    counted(count("incomplete"), "note on an incomplete match", "notes on incomplete matches"),
    counted(count("warning"), "warning"),
  ];
  return `Reading the data gave ${listed(parts.filter((part) => !part.startsWith("0")))}.`;
}

export function problemsSection({ season, data }: Draft): Content {
  const problems = season.problems.objects() as Problem[];
  if (problems.length === 0) return h("p", {}, "No problem was met in reading the data.");
  const labels = new Set(data.matches.map(({ sheet }) => sheet.label));
  const sorts = sorted(problems);
  const examples = (sort: Problem[]) =>
    sort.slice(0, MOST.examples)
      .map((one) => h("div", {}, stacked(clipped(one.reason), clipped(placeOf(one, labels)))));
  return [
    h("p", {}, summaryOf(problems)),
    table("Data problems", sorts.slice(0, MOST.groups), [
      ["What and where", (sort) => [h("b", {}, KINDS[sort[0].kind]), examples(sort)], "text"],
      ["Count", ({ length }) => fixed(length), "key"],
    ]),
    note(
      `Up to ${MOST.examples} examples of each sort. `,
      sorts.length > MOST.groups && `${sorts.length - MOST.groups} more sorts are not shown. `,
      h("code", {}, "dugout export problems"),
      " lists them all.",
    ),
  ];
}
