import type { Format } from "../match.ts";

const FORMAT_NAMES: Record<Format, string> = {
  odi: "ODIs",
  test: "Tests",
  t20: "T20s",
  odm: "other one-day matches",
  mdm: "other multi-day matches",
};

/** Such as `V Kohli in ODIs`. */
export function careerLabel({ name, format }: { name: string; format: Format | null }): string {
  return format ? `${name} in ${FORMAT_NAMES[format]}` : name;
}
