/** The page's only script. It holds no data, and writes nothing but counts into the page. */
import { fold } from "../../io/bytes/text.ts";

export const SHOWN_PLAYERS = 6;
/** About a squad, so that a search for a team shows all of it. */
const MORE_PLAYERS = 30;
/** Latin letters, modifier letters, dashes and quotes: all that `fold` does more to than Unicode. */
const SPECIAL_RANGES = [[0x21, 0x17f], [0x2bb, 0x2bc], [0x2010, 0x2032], [0x2212, 0x2212]];

/** This runs in the reader's browser, from its source text, so it can use nothing from outside. */
function search(letters: Record<string, string>, first: number, step: number): void {
  const input = document.querySelector<HTMLInputElement>("#search");
  if (!input) return;
  const [found, more] = ["found", "more"].map((id) => document.getElementById(id)!);
  const cards = [...document.querySelectorAll<HTMLElement>("#cards > li")];
  let limit = first;
  const update = () => {
    const words = [...input.value].map((letter) => letters[letter] ?? letter).join("")
      .normalize("NFKD").toLowerCase().replace(/[\p{Mn}\p{Cf}]/gu, "").split(/\s+/);
    let count = 0;
    for (const card of cards) {
      card.hidden = !words.every((word) => card.dataset.key!.includes(word)) || ++count > limit;
    }
    more.hidden = count <= limit;
    found.textContent = count
      ? `Showing ${Math.min(count, limit)} of ${count}.`
      : "No player fits.";
  };
  input.addEventListener("input", () => {
    limit = input.value.trim() ? step : first;
    update();
  });
  more.addEventListener("click", () => {
    limit += step;
    update();
  });
  update();
}

/** What `fold` makes of the letters that stripping accents leaves alone, such as ø and ł. */
function specialLetters(): Record<string, string> {
  const letters = SPECIAL_RANGES.flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i))
  );
  return Object.fromEntries(
    letters.map((letter) => [letter, fold(letter)])
      .filter(([letter, plain]) => !letter.normalize("NFKD").toLowerCase().startsWith(plain)),
  );
}

export function searchScript(): string {
  return `(${search})(${JSON.stringify(specialLetters())}, ${SHOWN_PLAYERS}, ${MORE_PLAYERS});`;
}
