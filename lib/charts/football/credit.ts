import type { Sheet } from "../../football/model/match.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { type ChartOptions, emptyFigure, type Figure, SYNTHETIC_CREDIT } from "../kit/figure.ts";

/** Wyscout's ids of the seasons in the public data set, whose licence asks for this credit. */
const PUBLIC_SEASONS = [181150, 181144, 181248, 181189, 181137, 10078, 9291];
const PUBLIC_SOURCE = "Wyscout, by way of Pappalardo and Massucco (CC BY 4.0)";

function sourceOf({ provider, season }: Sheet): string {
  if (provider === "statsbomb") return "StatsBomb";
  return PUBLIC_SEASONS.includes(season ?? 0) ? PUBLIC_SOURCE : "Wyscout";
}

/** The line at the foot of a season's charts. */
export function creditOf(data: SeasonData): string {
  if (data.synthetic) return SYNTHETIC_CREDIT;
  const sources = new Set(data.matches.map(({ sheet }) => sourceOf(sheet)));
  return sources.size === 0 ? "" : `Data: ${[...sources].join("; ")}`;
}

/** `emptyFigure` with the season's credit. */
export function nothingToDraw(
  data: SeasonData,
  title: string,
  message: string,
  options: ChartOptions,
): Figure {
  return emptyFigure(title, message, { ...options, credit: options.credit ?? creditOf(data) });
}
