import type { Command } from "commander";

/** Each group of kinds is a file under `charts/` that exports `define(chart)`. */
const GROUPS = [
  "football",
  "scouting",
  "forecast",
  "cricket",
  "basketball",
];

/** `dugout chart KIND [ARGS…] --out FILE` */
export async function define(command: Command): Promise<void> {
  command.addHelpText(
    "after",
    '\nExample:\n  dugout chart rating-trend "Harry Kane" "Mohamed Salah" --out trend.png',
  );
  for (const group of GROUPS) {
    const module = await import(new URL(`charts/${group}.ts`, import.meta.url).href);
    module.define(command);
  }
}
