/** Numbers and names as messages, charts and pages write them. */

/** `1 match`, `1,204 matches`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** A share from 0 to 1 as `42%`, or with one digit as `41.7%`. */
export function percent(share: number, digits = 0): string {
  return `${(100 * share).toFixed(digits)}%`;
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** `as_of` for `asOf`, or with another joint `as-of`. */
export function snakeCase(name: string, joint = "_"): string {
  return name.replace(/[A-Z]/g, (letter) => joint + letter.toLowerCase());
}

/** A name with its literal `\u00e9` escapes decoded and its spacing collapsed. */
export function cleanText(text: string): string {
  return text
    .replace(/\\u([0-9a-f]{4})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)))
    .toWellFormed().normalize().replace(/\s+/g, " ").trim();
}
