/** Passes and carries as arrows. */
import * as Plot from "@observablehq/plot";
import type { z } from "zod";
import type { Season } from "../../football/season.ts";
import type { SeasonData } from "../../football/season_data.ts";
import { topScorer } from "../../football/stats/leaders.ts";
import * as is from "../../football/stats/play/definitions.ts";
import type { Play } from "../../football/stats/play/plays.ts";
import { Kind, Result } from "../../football/values/action_kinds.ts";
import { clamp } from "../../stats/arithmetic.ts";
import { emptyFigure, type Figure } from "../kit/figure.ts";
import type { Headline } from "../kit/headline.ts";
import { pitchFigure } from "../kit/pitch.ts";
import { attackArrow } from "../kit/pitch_plot.ts";
import { COLORS } from "../kit/theme.ts";
import {
  type CarryMapOptions,
  carryMapOptions,
  type PassMapOptions,
  passMapOptions,
  type pitchChartOptions,
} from "./options.ts";
import { PATH, subjectPlays } from "./plays.ts";
import { leader, NO_MATCHES, pitchScope, seasonChart } from "./scope.ts";

type Test = (play: Play) => boolean;

/** Arrows of one colour. A play has the last that fits it, and later ones are drawn on top. */
interface Sort {
  label: string;
  color: string;
  fits: Test;
  /** Whether it stays solid however many arrows there are. */
  bold?: boolean;
}

interface ArrowMap {
  /** In the plural: `key passes`. */
  what: string;
  isWanted: Test;
  sorts: Sort[];
  headlines(plays: readonly Play[]): Headline[];
}

const isOpen: Test = ({ action }) => is.isOpenPass(action);
const isCompleted: Test = ({ action }) => is.isCompleted(action);
const isProgressive: Test = ({ action }) => is.isProgressive(action);
const entersBox: Test = ({ action }) => is.entersBox(action);
const isKey: Test = ({ shot }) => shot !== null;
const isAssist: Test = ({ shot }) => shot?.action.result === Result.goal;

const PASSES: Record<z.output<typeof passMapOptions>["only"], [string, Test]> = {
  open_play: ["passes in open play", isOpen],
  progressive: ["progressive passes", (play) => isOpen(play) && isProgressive(play)],
  into_box: ["passes into the box", (play) => isOpen(play) && entersBox(play)],
  cross: ["crosses", ({ action }) => is.isCross(action)],
  key_pass: ["key passes", isKey],
  assist: ["assists", isAssist],
  corner: ["corners", ({ action }) => action.kind === Kind.corner],
};
const PASS_SORTS: Sort[] = [
  { label: "Not completed", color: COLORS.faint, fits: () => true },
  { label: "Other completed", color: COLORS.primary, fits: isCompleted },
  { label: "Set up a shot", color: COLORS.accent, fits: isKey },
  { label: "Assist", color: COLORS.ink, fits: isAssist, bold: true },
];
const CARRIES: Record<z.output<typeof carryMapOptions>["only"], [string, Test]> = {
  all: ["carries", () => true],
  progressive: ["progressive carries", isProgressive],
  into_box: ["carries into the box", entersBox],
};
const CARRY_SORTS: Sort[] = [
  { label: "Other", color: COLORS.faint, fits: () => true },
  { label: "Progressive", color: COLORS.primary, fits: isProgressive },
  { label: "Into the box", color: COLORS.accent, fits: entersBox },
];
/** Past this many, arrows get thinner and paler. */
const FEW = 80;

function count(plays: readonly Play[], test: Test = () => true): string {
  return plays.filter(test).length.toLocaleString("en");
}

/** How many pass a test. If all do, the total has said so. */
function some(plays: readonly Play[], test: Test, label: string): Headline[] {
  return plays.every(test) ? [] : [[count(plays, test), label]];
}

function arrowMap(
  data: SeasonData,
  playerOrTeam: string | number | undefined,
  { what, isWanted, sorts, headlines }: ArrowMap,
  options: z.output<typeof pitchChartOptions>,
): Figure {
  const asked = playerOrTeam ?? leader("player", topScorer(data));
  if (asked === undefined) return emptyFigure(`No ${what}`, NO_MATCHES, options);
  const { subject, matches, name, when, sides } = pitchScope(data, asked, options);
  const title = `${name}: ${what}`;
  const plays = subjectPlays(data, subject, matches, isWanted);
  if (plays.length === 0) return emptyFigure(title, `No ${what} in ${when}.`, options);
  const bySort = Map.groupBy(plays, (play) => sorts.findLast(({ fits }) => fits(play))!);
  const drawn = sorts.filter((sort) => bySort.has(sort));
  const weight = clamp(Math.sqrt(FEW / plays.length), 0.2, 1);
  const arrows = (sort: Sort) =>
    Plot.arrow(bySort.get(sort), {
      ...PATH,
      stroke: sort.color,
      strokeWidth: sort.bold ? 1.8 : 0.7 + 0.8 * weight,
      strokeOpacity: sort.bold ? 1 : 0.15 + 0.75 * weight,
      headAngle: 45,
      headLength: 7,
    });
  return pitchFigure({
    title,
    subtitle: `${when}.`,
    sides,
    headlines: headlines(plays),
    legend: drawn.toReversed().map((sort) => (
      { label: `${sort.label} (${count(bySort.get(sort)!)})`, color: sort.color, shape: "line" }
    )),
    layers: (_, view) => ({ over: [attackArrow(view), drawn.map(arrows)] }),
  }, options);
}

/** A player's or a team's passes as arrows: those of open play, or `only` some. */
export function passMap(
  season: Season,
  playerOrTeam?: string | number,
  given: PassMapOptions = {},
): Figure {
  const { data, options } = seasonChart(season, passMapOptions, given);
  const [what, isWanted] = PASSES[options.only];
  const headlines = (plays: readonly Play[]): Headline[] => [
    [count(plays), "passes"],
    ...some(plays, isCompleted, "completed"),
    ...some(plays, isKey, "key passes"),
    ...some(plays, isAssist, "assists"),
    [plays.reduce((sum, { shot }) => sum + (shot?.value.xg ?? 0), 0).toFixed(2), "xA"],
  ];
  return arrowMap(data, playerOrTeam, { what, isWanted, sorts: PASS_SORTS, headlines }, options);
}

/** A player's or a team's runs with the ball as arrows: by default `only` the progressive ones. */
export function carryMap(
  season: Season,
  playerOrTeam?: string | number,
  given: CarryMapOptions = {},
): Figure {
  const { data, options } = seasonChart(season, carryMapOptions, given);
  const [what, fits] = CARRIES[options.only];
  const isWanted: Test = (play) => play.action.kind === Kind.carry && fits(play);
  const headlines = (plays: readonly Play[]): Headline[] => [
    [count(plays), "carries"],
    ...some(plays, entersBox, "into the box"),
    [plays.reduce((sum, { value }) => sum + value.xt, 0).toFixed(2), "expected threat"],
  ];
  return arrowMap(data, playerOrTeam, { what, isWanted, sorts: CARRY_SORTS, headlines }, options);
}
