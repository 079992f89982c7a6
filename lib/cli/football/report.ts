import type { Command } from "commander";
import { z } from "zod";
import { UsageError } from "../../io/errors.ts";
import { progress } from "../../io/progress.ts";
import { path } from "../../options/fields.ts";
import { only } from "../../options/parse.ts";
import { reportOptions } from "../../report/options.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, warn } from "../print.ts";
import { openSeason, seasonFlags } from "./season.ts";

const outOptions = z.object({
  out: path.meta({ flag: "--out <file>", description: "the file to write, ending in .html" }),
});

async function run(flags: CommonOptions & z.output<typeof outOptions>): Promise<void> {
  const { out } = flags;
  if (!/\.html?$/i.test(out)) throw new UsageError(`${out}: a report's file must end in .html.`);
  const season = await openSeason(flags);
  const { report } = await import("../../report/mod.ts");
  const status = progress();
  const { title, findings, missing, save } = await report(season, {
    ...only(reportOptions, flags),
    onProgress: (section) => status.update(`Writing the report: ${section}`),
  }).finally(() => status.clear());
  await save(out);
  for (const { part, reason } of missing) warn(`${part}: ${reason}`);
  const result = { out, title, synthetic: season.synthetic, findings, missing };
  print(flags, result, () => `Wrote ${out}`);
}

/** `dugout report --out FILE` */
export function define(command: Command): void {
  common(command, "report --out season.html", "report --out league.html --logo logo.png");
  seasonFlags(addFlags(command, outOptions, reportOptions)).action(run);
}
