import type { Command } from "commander";
import { fitValues } from "../../football/values/open.ts";
import { fitValuesOptions } from "../../football/values/options.ts";
import type { PairMeasure } from "../../football/values/pairs.ts";
import { describeModels } from "../../football/values/report.ts";
import type { Values } from "../../football/values/values.ts";
import { progress } from "../../io/progress.ts";
import { only } from "../../options/parse.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { openSeason, seasonFlags } from "./season.ts";

const PLAYER_COLUMNS = ["short_name", "team", "minutes", "vaep", "vaep_per_90", "xg", "xt"];
const KEEPER_COLUMNS = ["short_name", "team", "minutes", "goals_conceded", "goals_prevented"];
const KEEPERS = 5;
const PAIR_COLUMNS = ["minutes_together", "joint_vaep", "joint_modified_vaep"];

function readable(values: Values): string {
  const { report } = values;
  const pairs = (by: PairMeasure) =>
    textTable(
      values.topPairs({ by }).select("short_name_a", "short_name_b", PAIR_COLUMNS).objects(),
    );
  const keepers = values.topPlayers({ by: "goals_prevented", limit: KEEPERS });
  return [
    `${describeModels(report)} Model: ${report.model}, k = ${report.k}.`,
    `Accuracy, out of sample\n${textTable(values.accuracy.objects())}`,
    `Top players\n${textTable(values.topPlayers().select(PLAYER_COLUMNS).objects())}`,
    `Top keepers\n${textTable(keepers.select(KEEPER_COLUMNS).objects())}`,
    `Top pairs by joint VAEP\n${pairs("joint_vaep")}`,
    `Top pairs by joint modified VAEP\n${pairs("joint_modified_vaep")}`,
  ].join("\n\n");
}

async function run(options: CommonOptions): Promise<void> {
  const season = await openSeason(options);
  const status = progress();
  let values;
  try {
    values = fitValues(season, { ...only(fitValuesOptions, options), onProgress: status.update });
  } finally {
    status.clear();
  }
  for (const warning of values.report.warnings) warn(warning);
  print(options, values.report, () => readable(values));
}

/** `dugout values` */
export function define(command: Command): void {
  common(
    command,
    "values",
    "values --store england --train-store spain --train-store italy --k 10",
  );
  addFlags(seasonFlags(command), fitValuesOptions).action(run);
}
