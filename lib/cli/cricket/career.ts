import type { Command } from "commander";
import { careerLabel } from "../../cricket/careers/label.ts";
import { type CareerReport, careerReport } from "../../cricket/careers/report.ts";
import { DISCIPLINES, reportOptions } from "../../cricket/options.ts";
import { addFlags } from "../flags.ts";
import { common } from "../options.ts";
import { print, textTable } from "../print.ts";
import { careerFlags, openCareer, SOURCES_HELP } from "./shared.ts";

function readable(report: CareerReport): string {
  const { player, format, matches, form } = report;
  const heading = textTable([{
    player: careerLabel({ name: player.name, format }),
    ...player.team && { team: player.team },
    ...player.id !== player.name && { id: player.id },
    matches,
  }]);
  const ways = Object.entries(report.dismissals).map(([kind, count]) => `${kind} ${count}`);
  const parts = DISCIPLINES.filter((own) => report[own].innings > 0).flatMap((own) => [
    textTable([
      { [own]: "career", ...report[own] },
      { [own]: `last ${form[own].innings}`, ...form[own] },
    ]),
    ...own === "batting" && ways.length > 0 ? [`Out: ${ways.join(", ")}`] : [],
    ...Object.values(report.splits).map((split) => textTable(split[own])),
  ]);
  return [heading, ...parts, report.credit].join("\n\n");
}

/** `dugout cricket career` */
export function define(command: Command): void {
  addFlags(command.argument("[sources...]", SOURCES_HELP), careerFlags, reportOptions);
  common(
    command,
    'cricket career odis_json.zip --player "Virat Kohli" --by opponent',
    "cricket career kohli.csv",
  ).action(async (sources: string[], options) => {
    const { career, skipped } = await openCareer(sources, options);
    const report = careerReport(career, options);
    print(options, { ...report, skipped }, () => readable(report));
  });
}
