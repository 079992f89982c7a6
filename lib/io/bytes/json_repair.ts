/** Strict JSON made from typed text, and the way back from an offset in it to the typed one. */
interface Repaired {
  text: string;
  typedOffset(offset: number): number;
}

const pattern = String.raw;
const AFTER_VALUE = pattern`(?=\s*(?:[,:}\]/#]|$))`;

/** The kinds of string, in order of trust. Each captures what lies between its quotes. */
const STRINGS = [
  pattern`"((?:[^"\\\n]|\\.)*)"${AFTER_VALUE}`,
  // Autocorrect often curls only one quote of a pair.
  pattern`"((?:[^"“”\\\n]|\\.)*)[“”]${AFTER_VALUE}`,
  pattern`"((?:[^"\\\n]|\\.)*)"`,
  pattern`[“”„«]((?:[^"“”»\\\n]|\\.)*)["“”»]`,
  // An apostrophe before a letter, as in N'Golo, closes nothing.
  pattern`['‘’‚]((?:[^'‘’\\\n]|\\.|['’](?=\p{L}))*)['‘’](?!\p{L})`,
];

const TOKEN = new RegExp(
  [
    ...STRINGS,
    pattern`(?<open>["“”„«'‘’‚].*)`,
    pattern`(?<blank>[\s\u200b]+|(?://|#).*|/\*[^]*?(?:\*/|$)|/$)`,
    pattern`(?<word>[\p{L}_$][\p{L}\d_$]*)(?<key>\s*:)?`,
    pattern`\d[\w.]*|[^]`,
  ].join("|"),
  "gu",
);

const PYTHON_WORDS = new Map([["True", "true"], ["False", "false"], ["None", "null"]]);

function strictString(inner: string): string {
  const escapes = new Map([['"', '\\"'], ["\\'", "'"], ["\t", "\\t"]]);
  return `"${inner.replace(/\\.|["\t]/g, (found) => escapes.get(found) ?? found)}`;
}

function strictToken(match: RegExpExecArray): string {
  const { open, blank, word, key } = match.groups!;
  const inner = match.slice(1, STRINGS.length + 1).find((text) => text !== undefined);
  if (inner !== undefined) return `${strictString(inner)}"`;
  if (open) return strictString(open.slice(1));
  if (blank) return " ";
  if (key) return `"${word}":`;
  return PYTHON_WORDS.get(match[0]) ?? match[0];
}

/** Mends what people do to JSON when they type it. What cannot be mended is left for the parser. */
export function repairJson(typed: string): Repaired {
  const parts: string[] = [];
  const starts: number[] = [];
  let [last, beforeLast] = [-1, -1];
  for (const match of typed.matchAll(TOKEN)) {
    const part = strictToken(match);
    const closes = part === "}" || part === "]";
    if (closes && parts[last] === "," && !/[[{,:]$/.test(parts[beforeLast])) parts[last] = " ";
    if (part !== " ") [last, beforeLast] = [parts.length, last];
    parts.push(part);
    starts.push(match.index);
  }
  const typedOffset = (offset: number): number => {
    for (let index = 0, at = 0; index < parts.length; at += parts[index++].length) {
      if (offset < at + parts[index].length) return starts[index] + offset - at;
    }
    return typed.length;
  };
  return { text: parts.join(""), typedOffset };
}
