import { boldFont, regularFont } from "./font.ts";
import { FONT_SIZE } from "./theme.ts";

export interface TextStyle {
  /** In pixels; by default that of labels and ticks. */
  size?: number;
  bold?: boolean;
}

/** Text on one line, without the control characters that XML forbids. */
export function plain(text: string): string {
  return text.replace(/[\p{Cc}\s\ufffe\uffff]+/gu, " ").trim();
}

/** How wide text is drawn, in pixels. Of several lines, the widest. */
export function textWidth(text: string, { size = FONT_SIZE.label, bold }: TextStyle = {}): number {
  const font = bold ? boldFont() : regularFont();
  const ems = (line: string) =>
    [...line].reduce((sum, letter) => sum + font.advance(letter.codePointAt(0)!), 0);
  return size * Math.max(...text.split("\n").map(ems));
}

/** The width of the widest of `texts`: what a margin needs to hold them. */
export function widest(texts: Iterable<string>, style?: TextStyle): number {
  return Math.ceil([...texts].reduce((most, text) => Math.max(most, textWidth(text, style)), 0));
}

/** How many of `letters` fit in `width`; at least one, so that callers make progress. */
function fitting(letters: readonly string[], width: number, style?: TextStyle): number {
  let used = 0;
  const over = letters.findIndex((letter) => (used += textWidth(letter, style)) > width);
  return over < 0 ? letters.length : Math.max(1, over);
}

/** `text` on one line, cut with an ellipsis if it is wider than `width`. */
export function truncate(text: string, width: number, style?: TextStyle): string {
  const letters = [...plain(text)];
  if (fitting(letters, width, style) === letters.length) return letters.join("");
  const kept = fitting(letters, width - textWidth("…", style), style);
  return `${letters.slice(0, kept).join("").trimEnd()}…`;
}

/** `text` as lines no wider than `width`, broken at spaces where it has any. */
export function wrap(text: string, width: number, style?: TextStyle): string[] {
  const lines: string[] = [];
  for (let rest = [...plain(text)]; rest.length > 0;) {
    const room = fitting(rest, width, style);
    const space = room < rest.length ? rest.lastIndexOf(" ", room) : -1;
    const end = space > 0 ? space : room;
    lines.push(rest.slice(0, end).join(""));
    rest = rest.slice(rest[end] === " " ? end + 1 : end);
  }
  return lines;
}

/** A label for a text mark: if it is wider than `width`, on two lines as even as can be. */
export function twoLines(text: string, width: number, style?: TextStyle): string {
  // An initial stays with the word after it.
  const words = plain(text).split(/(?<!^.\.) /u);
  const whole = words.join(" ");
  if (textWidth(whole, style) <= width) return whole;
  return words.slice(1)
    .map((_, i) => `${words.slice(0, i + 1).join(" ")}\n${words.slice(i + 1).join(" ")}`)
    .reduce((best, next) => textWidth(next, style) < textWidth(best, style) ? next : best, whole)
    .split("\n").map((line) => truncate(line, 2 * width, style)).join("\n");
}
