import type { Command } from "commander";
import type { OpenOptions } from "../../../cricket/options.ts";
import { type Play, playOf } from "../../../cricket/wickets/ball.ts";
import { ASSUMED_CLOCK } from "../../../cricket/wickets/clock.ts";
import { parseDate } from "../../../io/tables/dates.ts";
import { DugoutError } from "../../../io/errors.ts";
import { common, type CommonOptions, dateOrderOption } from "../../options.ts";
import { print, warn } from "../../print.ts";
import { formatOption } from "../shared.ts";
import { MATCHES_HELP, openMatches, percent } from "./shared.ts";

interface Options extends CommonOptions, OpenOptions {
  before?: string;
  stored?: boolean;
}

/** The matches of the files and of the store. One that is in both counts once, from its file. */
async function gather(
  sources: string[],
  folder: string,
  options: Options,
): Promise<{ plays: Play[]; synthetic: boolean; skipped: string[] }> {
  const { storedPlays } = await import("../../../cricket/wickets/service/stored.ts");
  const stored = options.stored ? storedPlays(folder) : [];
  if (options.stored && sources.length === 0) {
    if (stored.length === 0) throw new DugoutError(`The store ${folder} has no balls to train on.`);
    return { plays: stored, synthetic: false, skipped: [] };
  }
  const { matches, synthetic, problems } = await openMatches(sources, options);
  const ids = new Set(matches.map(({ id }) => id));
  const plays = [...matches.map(playOf), ...stored.filter(({ id }) => !ids.has(id))];
  return { plays, synthetic, skipped: problems };
}

async function run(sources: string[], options: Options): Promise<void> {
  const { endedBefore, ofOneFormat, trainModel } = await import(
    "../../../cricket/wickets/train.ts"
  );
  const files = await import("../../../cricket/wickets/service/model_file.ts");
  const before = options.before && parseDate(options.before, options.dateOrder);
  const folder = files.storeFolder(options.store);
  const { plays, synthetic, skipped } = await gather(sources, folder, options);
  const chosen = ofOneFormat(plays, options.format);
  const model = trainModel(before ? endedBefore(chosen, before) : chosen, synthetic);
  const file = await files.saveModel(folder, model);
  const { format, matches, from, to, fit: { threshold } } = model;
  const id = files.modelId(model);
  warn(ASSUMED_CLOCK);
  print(
    options,
    { id, file, format, synthetic, matches, from, to, threshold, skipped },
    () =>
      `Trained on ${matches}${
        synthetic ? " synthetic" : ""
      } matches (${format}), ${from} to ${to}. ` +
      `The alert's threshold is ${percent(threshold)}.\nWrote ${file}`,
  );
}

/** `dugout cricket wickets train` */
export function define(command: Command): void {
  command.description("train the model that `serve` uses")
    .argument("[sources...]", MATCHES_HELP)
    .option("--before <date>", "only matches that ended before this day")
    .option("--stored", "train on the balls that the service stored, and any sources named")
    .addOption(formatOption())
    .addOption(dateOrderOption());
  common(command, "cricket wickets train tests_json.zip", "cricket wickets train --stored")
    .action(run);
}
