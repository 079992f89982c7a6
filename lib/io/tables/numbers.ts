/** The character before a number's fraction. The other one may then mark thousands. */
export type DecimalMark = "." | ",";

/** What a text means under each decimal mark; null where it is no number. */
type NumberReadings = Record<DecimalMark, number | null>;

/** Whole digits: plain, or grouped in threes (or the Indian way) by one mark, then the fraction. */
function numberPattern(decimal: string, thousands: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}([${thousands} '’])(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}`;
  const whole = String.raw`(?:\d+|${grouped})`;
  return new RegExp(
    String.raw`^[+-]?(?:${whole}(?:[${decimal}]\d*)?|[${decimal}]\d+)(?:e[+-]?\d+)?$`,
    "i",
  );
}

const WITH_POINT = numberPattern(".", ",");
const WITH_COMMA = numberPattern(",", ".");

function finite(text: string): number | null {
  return Number.isFinite(Number(text)) ? Number(text) : null;
}

/** Both readings of `text`. They differ only for the likes of 1,234 and 1.234. */
export function numberReadings(text: string): NumberReadings {
  const plain = text.normalize("NFKC").replace(/^[−–]/, "-").replace(/\s/g, " ");
  return {
    ".": WITH_POINT.test(plain) ? finite(plain.replace(/[, '’]/g, "")) : null,
    ",": WITH_COMMA.test(plain) ? finite(plain.replace(/[. '’]/g, "").replace(",", ".")) : null,
  };
}

/** The decimal marks that some of `cells` prove, by being a number under one mark only. */
export function provenMarks(cells: Iterable<string>): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    if (!/[.,]\d/.test(cell)) continue;
    const { ".": point, ",": comma } = numberReadings(cell);
    if ((point === null) !== (comma === null)) marks.add(point === null ? "," : ".");
  }
  return [...marks];
}
