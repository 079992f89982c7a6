import { capitalised } from "../../io/words.ts";
import type { Format } from "../match.ts";

const FORMAT_NAMES: Record<Format, string> = {
  odi: "ODIs",
  test: "Tests",
  t20: "T20s",
  odm: "other one-day matches",
  mdm: "other multi-day matches",
};

const ABOUT_FILE =
  /^(w?(test|odi|t20i?)s?|bat(ting|sman)?|bowl(ing|er)?|innings|list|stats|statsguru|data|career|\W*\d+\W*)$/i;

/** `Tendulkar` for `test_batting_tendulkar`: all that tells whose list it is, if it has no name. */
export function nameInFile(file: string): string {
  const words = file.split(/[\s_-]+|(?<=[a-z]{2})(?<!Mac)(?=[A-Z])/).filter((word) =>
    word && !ABOUT_FILE.test(word)
  );
  return words.map(capitalised).join(" ") || file;
}

/** Such as `V Kohli in ODIs`. */
export function careerLabel({ name, format }: { name: string; format: Format | null }): string {
  return format ? `${name} in ${FORMAT_NAMES[format]}` : name;
}
