import { plain, type TextStyle, wrap } from "./text.ts";
import { COLORS } from "./theme.ts";

/** Markup that starts at y = 0, and the height that it takes. */
export interface Block {
  markup: string;
  height: number;
}

const LINE_HEIGHT = 1.3;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element. Attributes are escaped here; `content` is markup already. */
export function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content = "",
): string {
  const written = Object.entries(attributes).filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`).join("");
  return `<${name}${written}>${content}</${name}>`;
}

/** One line of text, with its baseline at `y`. */
export function textAt(
  x: number,
  y: number,
  text: string,
  attributes: Record<string, string | number | undefined> = {},
): string {
  return element("text", { x, y, ...attributes }, escapeXml(plain(text)));
}

/** Text wrapped to `width`. */
export function paragraph(text: string, width: number, style: TextStyle & { size: number }): Block {
  const step = Math.round(style.size * LINE_HEIGHT);
  const lines = wrap(text, width, style).map((line, i) =>
    textAt(0, style.size + i * step, line, {
      "font-size": style.size,
      "font-weight": style.bold ? "bold" : undefined,
      fill: style.bold ? COLORS.ink : COLORS.muted,
    })
  );
  return { markup: lines.join(""), height: lines.length * step };
}

/** Blocks one under another, `gap` apart. Empty ones take no room. */
export function stack(blocks: readonly Block[], gap: number): Block {
  let top = 0;
  const markup = blocks.filter(({ height }) => height > 0).map((block) => {
    const placed = element("g", { transform: `translate(0,${top})` }, block.markup);
    top += block.height + gap;
    return placed;
  }).join("");
  return { markup, height: Math.max(0, top - gap) };
}

/** Blocks of these widths side by side, `gap` apart. */
export function beside(blocks: readonly Block[], widths: readonly number[], gap: number): Block {
  let left = 0;
  const markup = blocks.map((block, i) => {
    const placed = element("g", { transform: `translate(${left},0)` }, block.markup);
    left += widths[i] + gap;
    return placed;
  }).join("");
  return { markup, height: Math.max(...blocks.map(({ height }) => height)) };
}

const GEOMETRY = / (?:d|transform(?!="scale)|c?[xy][12]?|r|width|height|stroke-width)="[^"]*"/g;

/** Well-formed whatever the labels held, and without digits far too fine to see. */
export function tidy(svg: string): string {
  const round = (text: string) =>
    text.replace(/\d+\.\d{3,}(?![\de])/g, (number) => String(+Number(number).toFixed(2)));
  return svg.toWellFormed().replace(/[\p{Cc}\ufffe\uffff]/gu, " ")
    .replace(/<[^>]*>/g, (tag) => tag.replace(GEOMETRY, round));
}
