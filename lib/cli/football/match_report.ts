import type { Command } from "commander";
import { z } from "zod";
import { path } from "../../options/fields.ts";
import { only } from "../../options/parse.ts";
import { checkMatchReportFile, matchReportOptions } from "../../report/options.ts";
import { addFlags } from "../flags.ts";
import { common, type CommonOptions } from "../options.ts";
import { print, warn } from "../print.ts";
import { openSeason, seasonFlags } from "./season.ts";

const outOptions = z.object({
  out: path.meta({ flag: "--out <file>", description: "the file to write: .html, .png or .svg" }),
});

async function run(
  match: string | undefined,
  flags: CommonOptions & z.output<typeof outOptions>,
): Promise<void> {
  const { out } = flags;
  checkMatchReportFile(out);
  const season = await openSeason(flags);
  const { matchReport } = await import("../../report/football/match.ts");
  const page = matchReport(season, match, only(matchReportOptions, flags));
  await page.save(out);
  for (const terms of page.terms) warn(terms);
  print(
    flags,
    { out, title: page.title, synthetic: season.synthetic },
    () => `Wrote ${out}: ${page.title}`,
  );
}

/** `dugout match-report MATCH --out FILE` */
export function define(command: Command): void {
  command.argument(
    "[match]",
    "its id or label, or a team for its latest (default: the top team's)",
  );
  common(
    command,
    'match-report "Liverpool - Man City" --out match.png --theme dark',
    "match-report Arsenal --match 2017-08-11 --out match.html",
  );
  seasonFlags(addFlags(command, outOptions, matchReportOptions)).action(run);
}
