import { LENGTH } from "../../football/model/pitch.ts";
import type { Season } from "../../football/season.ts";
import { topScorer } from "../../football/stats/leaders.ts";
import type { Play } from "../../football/stats/play/plays.ts";
import { Kind } from "../../football/values/action_kinds.ts";
import { counted } from "../../io/words.ts";
import { sum } from "../../stats/arithmetic.ts";
import { emptyFigure, type Figure } from "../kit/figure.ts";
import type { Headline } from "../kit/headline.ts";
import { pitchFigure } from "../kit/pitch.ts";
import { pitchScale } from "../kit/pitch_plot.ts";
import { COLORS } from "../kit/theme.ts";
import { type ShotMapOptions, shotMapOptions } from "./options.ts";
import { subjectPlays } from "./plays.ts";
import { leader, NO_MATCHES, pitchScope, seasonChart } from "./scope.ts";
import * as marks from "./shot_marks.ts";

function totalXg(shots: readonly Play[]): number {
  return sum(shots.map(({ value }) => value.xg));
}

function headlines(shots: readonly Play[]): Headline[] {
  const goals = shots.filter((shot) => marks.outcome(shot) === "goal").length;
  const xg = totalXg(shots);
  return [
    [`${goals}`, goals === 1 ? "goal" : "goals"],
    [xg.toFixed(xg < 10 ? 2 : 1), "xG"],
    [shots.length.toLocaleString("en"), shots.length === 1 ? "shot" : "shots"],
    [(xg / shots.length).toFixed(2), "xG a shot"],
  ];
}

/** Penalties lie on one spot, so the map alone does not tell how many there were. */
function penaltyNote(shots: readonly Play[]): string {
  const taken = shots.filter(({ action }) => action.kind === Kind.penalty);
  const scored = taken.filter((shot) => marks.outcome(shot) === "goal").length;
  return taken.length === 0 ? "" : ` With ${counted(taken.length, "penalty", "penalties")}: ` +
    `${scored} scored, ${totalXg(taken).toFixed(1)} xG.`;
}

/** Where a player or team shot from, sized by xG, and what came of it. By default the top scorer. */
export function shotMap(
  season: Season,
  playerOrTeam?: string | number,
  given: ShotMapOptions = {},
): Figure {
  const { data, options } = seasonChart(season, shotMapOptions, given);
  const asked = playerOrTeam ?? leader("player", topScorer(data));
  if (asked === undefined) return emptyFigure("Shots", NO_MATCHES, options);
  const { subject, matches, name, when, sides } = pitchScope(data, asked, options);
  const title = `${name}: shots`;
  const shots = subjectPlays(data, subject, matches, marks.isAttempt);
  if (shots.length === 0) return emptyFigure(title, `No shots in ${when}.`, options);
  const reach = options.half ? marks.shotDepth(shots) : LENGTH;
  const depth = options.half ? reach + marks.KEY_DEPTH : undefined;
  const shown = shots.filter(({ action }) => LENGTH - action.x <= reach);
  const hidden = shots.length - shown.length;
  return pitchFigure({
    title,
    subtitle: `${when}. A dot's area is its xG.${penaltyNote(shots)}` +
      (hidden > 0 ? ` Not shown: ${hidden} from further back.` : ""),
    sides,
    depth,
    headlines: headlines(shots),
    legend: marks.shotKey(COLORS.primary, shots),
    layers(width, view) {
      const scale = pitchScale(width, view);
      const radius = marks.shotRadius(shots.length, scale);
      const key = depth === undefined ? null : marks.sizeKey(radius, depth, scale);
      return { over: [key, marks.shotMarks(shown, radius, COLORS.primary)] };
    },
  }, options);
}
