/** Numbers, dates and lists as the page writes them. */

const MISSING = "–";
/** When more than these share a first place, it is no finding. */
const MOST_SHARING = 3;

/** A number with so many decimals, thousands set apart and a true minus sign. */
export function fixed(value: number | null | undefined, digits = 0): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return MISSING;
  const [whole, ...fraction] = Math.abs(value).toFixed(digits).split(".");
  const size = [whole.replace(/\B(?=(\d{3})+$)/g, ","), ...fraction].join(".");
  return value < 0 && /[1-9]/.test(size) ? `−${size}` : size;
}

export function signed(value: number, digits = 0): string {
  return `${Number(value.toFixed(digits)) > 0 ? "+" : ""}${fixed(value, digits)}`;
}

export function percentage(share: number, digits = 0): string {
  return Number.isFinite(share) ? `${fixed(100 * share, digits)}%` : MISSING;
}

/** `13 May 2018`, from a date or a kick-off. */
export function longDate(date: string): string {
  return new Date(date).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
}

/** `A, B and C`. */
export function listed(names: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(names);
}

/** All that share the highest value; none if there are too many to call any the best. */
export function best<Row>(rows: readonly Row[], by: (row: Row) => number): Row[] {
  const top = rows.reduce((top, row) => Math.max(top, by(row)), -Infinity);
  const sharing = rows.filter((row) => by(row) === top);
  return sharing.length > MOST_SHARING ? [] : sharing;
}
