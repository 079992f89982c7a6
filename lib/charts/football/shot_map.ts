import * as Plot from "@observablehq/plot";
import type { Season } from "../../football/season.ts";
import { topScorer } from "../../football/stats/leaders.ts";
import { hasPlace, type Shot, shotsOf } from "../../football/stats/places.ts";
import { counted } from "../../io/words.ts";
import { emptyFigure, type Figure } from "../kit/figure.ts";
import { pitchFigure } from "../kit/pitch.ts";
import { COLORS } from "../kit/theme.ts";
import { type ShotMapOptions, shotMapOptions } from "./options.ts";
import { leader, NO_MATCHES, pitchScope, seasonChart } from "./scope.ts";

/** In the order of drawing, so that goals lie on top. */
const OUTCOMES = [
  { outcome: "missed", label: "Off target or blocked", color: COLORS.muted, shape: "ring" },
  { outcome: "on_target", label: "On target, no goal", color: COLORS.primary, shape: "dot" },
  { outcome: "goal", label: "Goal", color: COLORS.accent, shape: "dot" },
] as const;
const HALFWAY = 50;
/** With more shots than this, dots are smaller. */
const CROWD = 250;

function shotMarks(shots: Shot[], name: (id: number) => string, width: number): Plot.Markish {
  const radius = width / (shots.length > CROWD ? 200 : 140);
  return OUTCOMES.map(({ outcome, label, color }) =>
    Plot.dot(shots.filter((shot) => shot.outcome === outcome), {
      x: "x",
      y: "y",
      title: ({ player }) => `${label}: ${name(player)}`,
      r: outcome === "goal" ? 1.35 * radius : radius,
      strokeWidth: 1,
      ...outcome === "missed"
        ? { stroke: color, strokeOpacity: 0.6 }
        : { fill: color, fillOpacity: outcome === "goal" ? 0.95 : 0.6, stroke: COLORS.background },
    })
  );
}

function summaryOf(shots: Shot[], shown: number): string {
  const goals = shots.filter(({ outcome }) => outcome === "goal");
  const penalties = goals.filter(({ penalty }) => penalty).length;
  const hidden = shots.length - shown;
  return `${counted(shots.length, "shot")}, ${counted(goals.length, "goal")}` +
    (penalties > 0 ? ` (${counted(penalties, "penalty", "penalties")}).` : ".") +
    (hidden > 0 ? ` Not shown: ${hidden} from further back or an unknown place.` : "");
}

/** Where a player or team shot from, and what came of it. By default the top scorer. */
export function shotMap(
  season: Season,
  playerOrTeam?: string | number,
  given: ShotMapOptions = {},
): Figure {
  const { data, options } = seasonChart(season, shotMapOptions, given);
  const asked = playerOrTeam ?? leader("player", topScorer(data));
  if (asked === undefined) return emptyFigure("Shots", NO_MATCHES, options);
  const { subject, matches, name, when } = pitchScope(data, asked, options);
  const title = `${name}: shots`;
  const shots = shotsOf(data, subject, matches);
  if (shots.length === 0) return emptyFigure(title, `No shots in ${when}.`, options);
  const { half } = options;
  const shown = shots.filter((shot) => hasPlace(shot) && (!half || shot.x >= HALFWAY));
  return pitchFigure({
    title,
    subtitle: `${when}: ${summaryOf(shots, shown.length)}`,
    legend: OUTCOMES.toReversed().map((key) => {
      const count = shots.filter(({ outcome }) => outcome === key.outcome).length;
      return { ...key, label: `${key.label} (${count})` };
    }),
    layers: (width) => ({ over: shotMarks(shown, (id) => data.shortName(id), width) }),
  }, options);
}
