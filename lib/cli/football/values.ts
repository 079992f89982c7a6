import { type Command, Option } from "commander";
import { type ModelName, MODELS } from "../../football/values/model.ts";
import { fitValues, WINDOW } from "../../football/values/open.ts";
import type { Values } from "../../football/values/values.ts";
import { progress } from "../../io/progress.ts";
import { common, type CommonOptions, integerIn, repeated } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { openSeason, seasonFlags } from "./season.ts";

interface Options extends CommonOptions {
  trainStore?: string[];
  model: ModelName;
  k: number;
}

const PLAYER_COLUMNS = ["name", "team", "minutes", "vaep", "vaep_per_90", "xg", "xt"];
const PAIR_COLUMNS = ["name_a", "name_b", "minutes_together", "joint_vaep", "joint_modified_vaep"];

function readable(values: Values): string {
  const { model, k, matches, folds, training_matches } = values.report;
  const training = folds === null
    ? `Training matches: ${training_matches}.`
    : `Each of ${folds} folds was valued by a model of the others.`;
  return [
    `Matches valued: ${matches} (${model}, k = ${k}). ${training}`,
    `Accuracy, out of sample\n${textTable(values.accuracy.objects())}`,
    `Top players\n${textTable(values.topPlayers().select(PLAYER_COLUMNS).objects())}`,
    `Top pairs\n${textTable(values.topPairs().select(PAIR_COLUMNS).objects())}`,
  ].join("\n\n");
}

async function run(options: Options): Promise<void> {
  const season = await openSeason(options);
  const status = progress();
  let values;
  try {
    values = fitValues(season, { ...options, onProgress: status.update });
  } finally {
    status.clear();
  }
  for (const warning of values.report.warnings) warn(warning);
  print(options, values.report, () => readable(values));
}

/** `dugout values` */
export function define(command: Command): void {
  common(
    seasonFlags(command),
    "values",
    "values --store england --train-store spain --train-store italy --k 10",
  )
    .option(
      "--train-store <dir>",
      "a store to train on; may be repeated (default: this store's other matches)",
      repeated,
    )
    .addOption(new Option("--model <model>", "the kind of model").choices(MODELS).default("trees"))
    .option(
      "--k <actions>",
      "how many actions a label looks at",
      integerIn(WINDOW.least, WINDOW.most),
      WINDOW.usual,
    )
    .action(run);
}
