import type { Command } from "commander";
import { playOf } from "../../../cricket/wickets/ball.ts";
import { ASSUMED_CLOCK } from "../../../cricket/wickets/clock.ts";
import type { Model } from "../../../cricket/wickets/train.ts";
import { MAX_PORT } from "../../../io/net/producer.ts";
import { common, type CommonOptions, integerIn } from "../../options.ts";
import { print, warn } from "../../print.ts";
import { untilInterrupted } from "../../signals.ts";
import { DEFAULT_PORT, percent, thresholdOption, tokenOption } from "./shared.ts";

interface Options extends CommonOptions {
  host: string;
  port: number;
  token?: string;
  webhook?: string;
  threshold?: number;
}

async function sampleModel(folder: string): Promise<Model> {
  warn(
    `There is no trained model in ${folder}, so one of the synthetic sample's Tests is used, ` +
      "which says little about real cricket. Make one with: dugout cricket wickets train SOURCE",
  );
  const { sampleMatches } = await import("../../../cricket/sample/mod.ts");
  const { trainModel } = await import("../../../cricket/wickets/train.ts");
  return trainModel(sampleMatches("test").map(playOf), true);
}

async function run(options: Options): Promise<void> {
  const { checkAddress, tokenFrom } = await import("../../../cricket/wickets/service/access.ts");
  const token = tokenFrom(options.token);
  checkAddress(options.host, token);
  const { httpUrl } = await import("../../../cricket/wickets/service/webhook.ts");
  const webhook = options.webhook === undefined ? undefined : httpUrl(options.webhook, "--webhook");
  const { loadModel, storeFolder } = await import("../../../cricket/wickets/service/model_file.ts");
  const { serveWickets } = await import("../../../cricket/wickets/service/serve.ts");
  const folder = storeFolder(options.store);
  const model = loadModel(folder) ?? await sampleModel(folder);
  const { format, synthetic, matches, to } = model;
  const { threshold = model.fit.threshold } = options;
  await untilInterrupted((signal) => {
    const { url, finished } = serveWickets({
      ...options,
      folder,
      model,
      token,
      webhook,
      signal,
      warn,
    });
    warn(`${ASSUMED_CLOCK}\nListening on ${url}`);
    print(
      options,
      { url, format, synthetic, threshold },
      () =>
        `POST balls to ${url}/balls. The model is of ${matches}${synthetic ? " synthetic" : ""} ` +
        `matches (${format}) to ${to}, and alerts from ${percent(threshold)}. Ctrl-C stops.`,
    );
    return finished;
  });
}

/** `dugout cricket wickets serve` */
export function define(command: Command): void {
  command.description("take balls by HTTP, and give predictions and alerts")
    .option("--port <port>", "0 picks a free one", integerIn(0, MAX_PORT), DEFAULT_PORT)
    .option("--host <address>", "any but a loopback address needs a token", "127.0.0.1")
    .addOption(tokenOption())
    .option("--webhook <url>", "where to POST each alert")
    .addOption(thresholdOption());
  common(command, "cricket wickets serve --threshold 0.25").action(run);
}
