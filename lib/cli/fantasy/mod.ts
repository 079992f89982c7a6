import type { Command } from "commander";

/** Each subcommand is a file under `fantasy/` that exports `define(command)`. */
const SUBCOMMANDS: Record<string, string> = {
  project: "expected points for each player and coming gameweek",
  backtest: "test the expected points through a season, walking forward",
  squad: "the best squad that the budget can buy",
  plan: "transfers, captains and chips for the coming weeks",
  "head-to-head": "the chance that one squad outscores another",
  replay: "play a past season on Dugout's own advice",
};

/** `dugout fantasy SUBCOMMAND`. Only a subcommand that the arguments name is loaded. */
export async function define(command: Command): Promise<void> {
  command.addHelpText("after", "\nExample:\n  dugout fantasy project data/fpl --weeks 3");
  for (const [name, summary] of Object.entries(SUBCOMMANDS)) {
    const subcommand = command.command(name).description(summary);
    if (!Deno.args.includes(name)) continue;
    await (await import(new URL(`${name.replaceAll("-", "_")}.ts`, import.meta.url).href)).define(
      subcommand,
    );
  }
}
