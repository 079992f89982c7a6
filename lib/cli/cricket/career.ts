import { type Command, InvalidArgumentError } from "commander";
import { careerLabel } from "../../cricket/careers/label.ts";
import { type CareerReport, careerReport } from "../../cricket/careers/report.ts";
import { DISCIPLINES, FORM_INNINGS, type Split, SPLITS } from "../../cricket/careers/choices.ts";
import { common, integerIn } from "../options.ts";
import { print, textTable, warn } from "../print.ts";
import { type CareerFlags, careerOptions, openCareer, SOURCES_HELP } from "./shared.ts";

interface Options extends CareerFlags {
  by?: Split[];
  last: number;
}

function addSplits(text: string, earlier: Split[] = []): Split[] {
  const asked = text.split(",").map((name) => SPLITS.find((split) => split === name.trim()));
  if (asked.every((split) => split !== undefined)) return [...earlier, ...asked];
  throw new InvalidArgumentError(`Expected ${SPLITS.join(", ")}.`);
}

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
  careerOptions(command.argument("[sources...]", SOURCES_HELP))
    .option("--by <splits>", `split the record by ${SPLITS.join(", ")}`, addSplits)
    .option("--last <innings>", "how many innings make up form", integerIn(1, 9999), FORM_INNINGS);
  common(
    command,
    'cricket career odis_json.zip --player "Virat Kohli" --by opponent',
    "cricket career kohli.csv",
  ).action(async (sources: string[], options: Options) => {
    const { career, skipped } = await openCareer(sources, options);
    const report = careerReport(career, options.by, options.last);
    report.notes.forEach((note) => warn(note));
    print(options, { ...report, skipped }, () => readable(report));
  });
}
