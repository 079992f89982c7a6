import type { Command } from "commander";

/** Each subcommand is a file under `cricket/` that exports `define(command)`. */
const SUBCOMMANDS: Record<string, string> = {
  career: "a player's batting and bowling record, form and splits",
  players: "everyone in the data, with ids and totals",
  scorecard: "one match's scorecard",
  partnerships: "the highest partnerships, or those of one match",
  fielding: "catches, stumpings and run-outs",
  phases: "records in the powerplay, the middle overs and at the death",
  matchups: "batter against bowler, with small samples shrunk",
  "in-play": "the chance of winning after every ball, and who changed it",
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
    await (await import(new URL(`${name.replace("-", "_")}.ts`, import.meta.url).href)).define(
      subcommand,
    );
  }
}
