import type { Command } from "commander";
import { matchOptions } from "../../../cricket/wickets/options.ts";
import { addFlags } from "../../flags.ts";
import { common, type CommonOptions } from "../../options.ts";
import { print, textTable, warn } from "../../print.ts";
import { readableScores } from "./shared.ts";

async function run(options: CommonOptions & { match?: string }): Promise<void> {
  const { storeFolder } = await import("../../../cricket/wickets/service/model_file.ts");
  const { scoreStored } = await import("../../../cricket/wickets/service/stored.ts");
  const scores = scoreStored(storeFolder(options.store), options.match);
  const { matches, minutes, pending, notes } = scores;
  notes.forEach((note) => warn(note));
  print(
    options,
    scores,
    () =>
      `Matches: ${matches}. Minutes of play: ${minutes}, and ${pending} too recent to score.\n\n` +
      `${readableScores(scores)}\n${textTable(scores.calibration)}`,
  );
}

/** `dugout cricket wickets score` */
export function define(command: Command): void {
  command.description("score the predictions that the service stored");
  addFlags(command, matchOptions);
  common(command, "cricket wickets score --match 1152848").action(run);
}
