import { type Command, Option } from "commander";
import type * as Charts from "../../charts/mod.ts";
import type { ModelName, Target } from "../../football/values/model.ts";
import type { Values } from "../../football/values/values.ts";
import { modelOption } from "../football/values_model.ts";
import { openSeason, seasonFlags } from "../football/season.ts";
import { addKind, MATCH_FLAG } from "./kind.ts";

type Draw = (
  charts: typeof Charts,
  values: Values,
  subject: string | undefined,
  options: Charts.ChartOptions,
) => Charts.Figure;

const MEASURES = ["joint_vaep", "joint_modified_vaep", "joi_per_90", "jdi_per_90"];

function add(chart: Command, usage: string, summary: string, example: string, draw: Draw): Command {
  return seasonFlags(addKind<{ model?: ModelName }>(chart, {
    usage,
    summary,
    example,
    async draw([subject], options): Promise<Charts.Figure> {
      const season = await openSeason(options);
      const { values } = await import("../../football/values/open.ts");
      return draw(await import("../../charts/mod.ts"), values(season, options), subject, options);
    },
  })).addOption(modelOption());
}

/** The kinds of chart that are drawn from what `dugout values` saved. */
export function define(chart: Command): void {
  add(
    chart,
    "value-map [player-or-team]",
    "where VAEP was gained and lost (default: the player with most)",
    '"Kevin De Bruyne"',
    (charts, values, name, options) => charts.valueMap(values, name, options),
  ).option(...MATCH_FLAG);
  add(
    chart,
    "xg-race [team-or-match]",
    "expected goals as a match went on (default: the top team's latest)",
    "Arsenal --match 2017-08-11",
    (charts, values, name, options) => charts.xgRace(values, name, options),
  ).option(...MATCH_FLAG);
  add(
    chart,
    "pair-network [team]",
    "a team's 20 best pairs (default: the top team)",
    "Liverpool --by joi_per_90",
    (charts, values, team, options) => charts.pairNetwork(values, team, options),
  ).addOption(new Option("--by <measure>", "(default: joint_vaep)").choices(MEASURES));
  add(
    chart,
    "value-calibration [label]",
    "predictions against outcomes for scores, concedes, keeps, loses or xg (default: xg)",
    "scores",
    (charts, values, label, options) => charts.valueCalibration(values, label as Target, options),
  );
}
