import type { Command } from "commander";
import type { z } from "zod";
import { FULL_OVERS } from "../../../cricket/laws.ts";
import { toPlay } from "../../../cricket/wickets/ball.ts";
import { ASSUMED_CLOCK } from "../../../cricket/wickets/clock.ts";
import { serveOptions } from "../../../cricket/wickets/options.ts";
import type { Model } from "../../../cricket/wickets/train.ts";
import { percent } from "../../../io/words.ts";
import { addFlags } from "../../flags.ts";
import { common, type CommonOptions } from "../../options.ts";
import { print, warn } from "../../print.ts";
import { untilInterrupted } from "../../signals.ts";

async function sampleModel(folder: string): Promise<Model> {
  warn(
    `There is no trained model in ${folder}, so one of the synthetic sample's Tests is used, ` +
      "which says little about real cricket. Make one with: dugout cricket wickets train SOURCE",
  );
  const { sampleMatches } = await import("../../../cricket/sample/mod.ts");
  const { trainModel } = await import("../../../cricket/wickets/train.ts");
  return trainModel(sampleMatches("test").map(toPlay), true);
}

async function run(options: CommonOptions & z.output<typeof serveOptions>): Promise<void> {
  const { checkAddress, tokenFrom } = await import("../../../cricket/wickets/service/access.ts");
  const token = tokenFrom(options.token);
  checkAddress(options.host, token);
  const { loadModel, storeFolder } = await import("../../../cricket/wickets/service/model_file.ts");
  const { serveWickets } = await import("../../../cricket/wickets/service/serve.ts");
  const folder = storeFolder(options.store);
  const model = loadModel(folder) ?? await sampleModel(folder);
  const { format, synthetic, matches, to } = model;
  const { threshold = model.fit.threshold } = options;
  if (FULL_OVERS[format] && !model.inPlay) {
    warn("This model gives no chance of winning. To add it: dugout cricket wickets train SOURCE");
  }
  await untilInterrupted((signal) => {
    const { url, finished } = serveWickets({ ...options, folder, model, token, signal, warn });
    warn(`${ASSUMED_CLOCK}\nListening on ${url}`);
    print(
      options,
      { url, format, synthetic, threshold },
      () =>
        `POST balls to ${url}/balls. The model is of ${matches}${synthetic ? " synthetic" : ""} ` +
        `matches (${format}) to ${to}, and alerts from ${percent(threshold, 1)}. Ctrl-C stops.`,
    );
    return finished;
  });
}

/** `dugout cricket wickets serve` */
export function define(command: Command): void {
  command.description("take balls by HTTP, and give predictions and alerts");
  addFlags(command, serveOptions);
  common(command, "cricket wickets serve --threshold 0.25").action(run);
}
