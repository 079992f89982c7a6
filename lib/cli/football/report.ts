import type { Command } from "commander";
import { UsageError } from "../../io/errors.ts";
import { progress } from "../../io/progress.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, warn } from "../print.ts";
import { openSeason, seasonFlags } from "./season.ts";

interface Flags extends CommonOptions {
  out: string;
  title?: string;
  logo?: string;
}

async function run(flags: Flags): Promise<void> {
  const { out } = flags;
  if (!/\.html?$/i.test(out)) throw new UsageError(`${out}: a report's file must end in .html.`);
  const season = await openSeason(flags);
  const { report } = await import("../../report/mod.ts");
  const status = progress();
  const { title, findings, missing, save } = await report(season, {
    ...flags,
    onProgress: (section) => status.update(`Writing the report: ${section}`),
  }).finally(() => status.clear());
  await save(out);
  for (const { part, reason } of missing) warn(`${part}: ${reason}`);
  const result = { out, title, synthetic: season.synthetic, findings, missing };
  print(flags, result, () => `Wrote ${out}`);
}

/** `dugout report --out FILE` */
export function define(command: Command): void {
  common(
    seasonFlags(command),
    "report --out season.html",
    "report --out barca.html --logo statsbomb.png",
  )
    .requiredOption("--out <file>", "the file to write, ending in .html")
    .option("--title <text>", "a title of your own")
    .option("--logo <file>", "an image to show with the credit: .png, .jpg or .svg")
    .action(run);
}
