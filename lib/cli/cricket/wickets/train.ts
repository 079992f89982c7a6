import type { Command } from "commander";
import type { z } from "zod";
import { FULL_OVERS } from "../../../cricket/laws.ts";
import type { Match } from "../../../cricket/match.ts";
import { type Play, toPlay } from "../../../cricket/wickets/ball.ts";
import { ASSUMED_CLOCK } from "../../../cricket/wickets/clock.ts";
import { trainOptions } from "../../../cricket/wickets/options.ts";
import { DugoutError } from "../../../io/errors.ts";
import { percent } from "../../../io/words.ts";
import { addFlags } from "../../flags.ts";
import { common, type CommonOptions } from "../../options.ts";
import { print, warn } from "../../print.ts";
import { MATCHES_HELP } from "../shared.ts";
import { openMatches } from "./shared.ts";

type Options = CommonOptions & z.output<typeof trainOptions>;

/** The matches of the files and of the store. One that is in both counts once, from its file. */
async function gather(
  sources: string[],
  folder: string,
  options: Options,
): Promise<{ plays: Play[]; recorded: Match[]; synthetic: boolean; skipped: string[] }> {
  const { storedPlays } = await import("../../../cricket/wickets/service/stored.ts");
  const stored = options.stored ? storedPlays(folder) : [];
  if (options.stored && sources.length === 0) {
    if (stored.length === 0) throw new DugoutError(`The store ${folder} has no balls to train on.`);
    return { plays: stored, recorded: [], synthetic: false, skipped: [] };
  }
  const { matches, synthetic, problems } = await openMatches(sources, options);
  const ids = new Set(matches.map(({ id }) => id));
  const plays = [...matches.map(toPlay), ...stored.filter(({ id }) => !ids.has(id))];
  return { plays, recorded: matches, synthetic, skipped: problems };
}

async function run(sources: string[], options: Options): Promise<void> {
  const { endedBefore, ofOneFormat, trainModel } = await import(
    "../../../cricket/wickets/train.ts"
  );
  const files = await import("../../../cricket/wickets/service/model_file.ts");
  const { before } = options;
  const folder = files.storeFolder(options.store);
  const { plays, recorded, synthetic, skipped } = await gather(sources, folder, options);
  const chosen = ofOneFormat(plays, options.format);
  const model = trainModel(before ? endedBefore(chosen, before) : chosen, synthetic);
  const { trainInPlay } = await import("../../../cricket/in_play/live.ts");
  model.inPlay = trainInPlay(
    recorded.filter(({ format, dates }) =>
      format === model.format && !(before && dates.at(-1)! >= before)
    ),
  );
  if (FULL_OVERS[model.format] && !model.inPlay) {
    warn(
      "The model gives no chance of winning, which takes more matches, from files with results.",
    );
  }
  const file = await files.saveModel(folder, model);
  const { format, matches, from, to, fit: { threshold } } = model;
  const id = files.modelId(model);
  warn(ASSUMED_CLOCK);
  print(
    options,
    {
      id,
      file,
      format,
      synthetic,
      matches,
      from,
      to,
      threshold,
      in_play: Boolean(model.inPlay),
      skipped,
    },
    () =>
      `Trained on ${matches}${synthetic ? " synthetic" : ""} matches (${format}), ` +
      `${from} to ${to}. The alert's threshold is ${percent(threshold, 1)}.\nWrote ${file}`,
  );
}

/** `dugout cricket wickets train` */
export function define(command: Command): void {
  command.description("train the model that `serve` uses")
    .argument("[sources...]", MATCHES_HELP);
  addFlags(command, trainOptions);
  common(command, "cricket wickets train tests_json.zip", "cricket wickets train --stored")
    .action(run);
}
