import type { Command } from "commander";

/** Each subcommand is a file under `cricket/` that exports `define(command)`. */
const SUBCOMMANDS: Record<string, string> = {
  career: "a player's batting and bowling record, form and splits",
  players: "everyone in the data, with ids and totals",
  forecast: "forecast a batter's runs, and score the models",
  tournament: "project a tournament's table, and its title odds",
  backtest: "test the win model, walking forward",
  wickets: "train, test and serve the live wicket warning",
  sample: "write the synthetic sample as Cricsheet JSON files",
};

/** `dugout cricket SUBCOMMAND`. Only a subcommand that the arguments name is loaded. */
export async function define(command: Command): Promise<void> {
  command.addHelpText(
    "after",
    '\nExample:\n  dugout cricket career odis_json.zip --player "Virat Kohli"',
  );
  for (const [name, summary] of Object.entries(SUBCOMMANDS)) {
    const subcommand = command.command(name).description(summary);
    if (!Deno.args.includes(name)) continue;
    await (await import(new URL(`${name}.ts`, import.meta.url).href)).define(subcommand);
  }
}
