import * as Plot from "@observablehq/plot";
import { hardSpots } from "../../basketball/hard_spots.ts";
import type { League } from "../../basketball/league.ts";
import { type HardSpotOptions, hardSpotOptions } from "../../basketball/options.ts";
import { only, parseOptions } from "../../options/parse.ts";
import { type ChartOptions, emptyFigure, type Figure, figure } from "../kit/figure.ts";
import { truncate, widest } from "../kit/text.ts";
import { COLORS } from "../kit/theme.ts";
import { scheduleSpotsOptions } from "./options.ts";
import { RIGHT_MARGIN } from "./scope.ts";

type Spot =
  & Record<"date" | "team" | "opponent" | "venue", string>
  & Record<"win_chance" | "rest_cost", number>
  & Record<"travel_km" | "time_zones", number | null>;

const TITLE = "The schedule's hardest spots";
const ROW_HEIGHT = 22;

function labelOf({ date, team, venue, opponent }: Spot): string {
  return `${date} ${team} ${venue === "away" ? "at" : "v"} ${opponent}`;
}

function tripText({ travel_km, time_zones }: Spot): string {
  if (travel_km === null) return "";
  const shift = time_zones ? `, ${Math.abs(time_zones)} h ${time_zones > 0 ? "east" : "west"}` : "";
  return `${travel_km.toLocaleString("en")} km${shift}`;
}

/** The hardest coming games, each with the team's chance of winning and what rest takes from it. */
export function scheduleSpots(league: League, given?: ChartOptions & HardSpotOptions): Figure {
  const options = parseOptions(scheduleSpotsOptions, given);
  const spots = hardSpots(league, only(hardSpotOptions, options)).objects() as Spot[];
  if (spots.length === 0) {
    return emptyFigure(TITLE, "No games lie ahead. Give a past date to look ahead from.", options);
  }
  const y = spots.map((_, i) => i);
  const end = (spot: Spot): number => spot.win_chance + Math.max(0, spot.rest_cost);
  return figure({
    title: TITLE,
    subtitle: "The first-named team's chance. Back-to-backs against a rested opponent come first." +
      (spots.some(tripText) ? " On the right: its trip from the last game." : ""),
    credit: league.credit,
    legend: [
      { label: "Chance of winning", color: COLORS.primary },
      { label: "Lost to the back-to-back", color: COLORS.accent },
    ],
    plot: (width) => {
      const labels = spots.map((spot) => truncate(labelOf(spot), 0.55 * width));
      return {
        height: 52 + ROW_HEIGHT * spots.length,
        marginTop: 8,
        marginLeft: widest(labels) + 14,
        marginRight: widest(spots.map(tripText)) + 14,
        x: { label: "Chance of winning", tickFormat: "~%", grid: true, ticks: width / 170 },
        y: { label: null, tickFormat: (i: number) => labels[i] },
        marks: [
          Plot.barX(spots, { y, x1: 0, x2: "win_chance", fill: COLORS.primary }),
          Plot.barX(spots, { y, x1: "win_chance", x2: end, fill: COLORS.accent }),
          Plot.text(spots, { y, text: tripText, ...RIGHT_MARGIN }),
        ],
      };
    },
  }, options);
}
