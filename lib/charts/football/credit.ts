import { attribution } from "../../football/providers/list.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { SYNTHETIC_CREDIT } from "../kit/figure.ts";

/** The line at the foot of a season's charts. */
export function creditOf(data: SeasonData, matches = data.matches): string {
  if (data.synthetic) return SYNTHETIC_CREDIT;
  const sources = new Set(matches.map(({ sheet }) => attribution(sheet).credit));
  return sources.size === 0 ? "" : `Data: ${[...sources].join("; ")}`;
}
