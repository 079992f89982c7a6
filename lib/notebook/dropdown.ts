import { gzipSync } from "node:zlib";
import { z } from "zod";
import { Figure } from "../charts/kit/image.ts";
import { escapeXml } from "../charts/kit/svg.ts";
import { UsageError } from "../io/errors.ts";
import { list, text } from "../options/fields.ts";
import { parseOptions } from "../options/parse.ts";
import { type Bundle, DISPLAY, type Displayable, NO_MATHS, stacked } from "./display.ts";

type Choice = string | number;
type Groups<C> = Readonly<Record<string, readonly C[]>> | ReadonlyMap<string, readonly C[]>;

const dropdownOptions = z.object({ label: list(text, 2).default([]) });

/** `label` is the word before the list, or one for each of two lists. */
export type DropdownOptions = z.input<typeof dropdownOptions>;

/** Every choice is drawn beforehand and kept in the notebook, so there is a limit. */
const MOST_CHOICES = 1000;

/**
 * Runs in the browser when a list changes. The kernel cannot hear from a page, so all that can be
 * chosen is in `data-panels`, gzipped, as groups of [name, parts]. A part is SVG or HTML.
 */
const ON_CHANGE = `(async (list) => {
  const box = list.closest("[data-panels]");
  box.groups ??= fetch("data:;base64," + box.dataset.panels).then((packed) =>
    new Response(packed.body.pipeThrough(new DecompressionStream("gzip"))).json());
  const groups = await box.groups;
  const lists = [...box.firstChild.querySelectorAll("select")];
  const last = lists.at(-1);
  const group = groups[lists.length > 1 ? lists[0].selectedIndex : 0];
  if (list !== last) last.replaceChildren(...group.map(([name]) => new Option(name)));
  const [name, parts] = group[last.selectedIndex];
  box.lastChild.replaceChildren(...parts.map((part) => {
    const holder = document.createElement("div");
    if (!part.startsWith("<svg")) return Object.assign(holder, { innerHTML: part });
    const src = "data:image/svg+xml," + encodeURIComponent(part);
    holder.append(Object.assign(new Image(), { src, alt: name }));
    return holder;
  }));
})(this)`.replace(/\s+/g, " ");

/** Where scripts are stripped so are styles, and then this note appears. */
const NOTE = "<style>.dugout-inert{display:none}</style>" +
  '<small class="dugout-inert">Run this cell to choose another.</small>';

function select(label: string | undefined, names: readonly Choice[]): string {
  const options = names.map((name) => `<option>${escapeXml(String(name))}</option>`).join("");
  return `<label>${escapeXml(label ?? "")} <select onchange="${escapeXml(ON_CHANGE)}">` +
    `${options}</select></label> `;
}

/** A chart is kept as SVG, which packs far smaller than its PNG. */
async function partOf(value: unknown): Promise<string> {
  return value instanceof Figure ? value.svg : (await stacked([value]))["text/html"];
}

async function bundleFor<C extends Choice>(
  groups: [string, readonly C[]][],
  draw: (choice: C, group: string) => unknown,
  lists: string,
): Promise<Bundle> {
  let first: Bundle | undefined;
  const panels: [string, string[]][][] = [];
  for (const [group, choices] of groups) {
    panels.push([]);
    for (const choice of choices) {
      const values = [await draw(choice, group)].flat();
      first ??= await stacked(values);
      panels.at(-1)!.push([String(choice), await Promise.all(values.map(partOf))]);
    }
  }
  const packed = gzipSync(JSON.stringify(panels), { level: 9 }).toString("base64");
  return {
    "text/html": `<div class="${NO_MATHS}" data-panels="${packed}"><div>${lists}${NOTE}</div>` +
      `<div>${first!["text/html"]}</div></div>`,
    "text/plain": first!["text/plain"],
  };
}

/**
 * A list to choose from, above what `draw` gives for the choice: a chart, a table, text, or an
 * array of those. Given groups of choices, such as players by team, it makes two linked lists.
 *
 * ```ts
 * dropdown([2, 3], (n) => `${n} squared is ${n * n}`, { label: "Number" });
 * dropdown({ India: ["Kohli", "Bumrah"] }, (player, team) => `${player} of ${team}`);
 * ```
 */
export function dropdown<C extends Choice = string>(
  choices: readonly C[] | Groups<C>,
  draw: (choice: C, group: string) => unknown,
  options: DropdownOptions = {},
): Displayable {
  const { label: labels } = parseOptions(dropdownOptions, options);
  const single = Array.isArray(choices);
  const all: [string, readonly C[]][] = single
    ? [["", choices]]
    : choices instanceof Map
    ? [...choices]
    : Object.entries(choices);
  const groups = all.filter(([, members]) => members.length > 0);
  const count = groups.reduce((sum, [, members]) => sum + members.length, 0);
  if (count > MOST_CHOICES) {
    throw new UsageError(`A dropdown holds at most ${MOST_CHOICES} choices, but got ${count}.`);
  }
  if (count === 0) return { [DISPLAY]: () => stacked(["There is nothing to choose from."]) };
  const lists = [...single ? [] : [groups.map(([group]) => group)], groups[0][1]]
    .map((names, i) => select(labels[i], names)).join("");
  return { [DISPLAY]: () => bundleFor(groups, draw, lists) };
}
