// Every command line that the release's parser takes. Commands are parsed and checked, but not run.
import { commandAt } from "./command_tree.ts";
import { keepValue } from "./findings.ts";

/** The release parsed these choices only to refuse them when it ran. */
const NEVER_WORKED = /(tournament|cricket backtest|title-odds|group-places) .*--format (test|mdm)$/;

for (const { path, lines } of JSON.parse(Deno.readTextFileSync("command_lines.json"))) {
  let command;
  await keepValue(
    `the command ${path.join(" ")}`,
    async () => Boolean(command = await commandAt(path)),
  );
  if (!command) continue;
  let program = command;
  while (program.parent) program = program.parent;
  command.action(() => {}).configureOutput({ writeErr() {} });
  for (const { words, repeated = [] } of lines) {
    const line = [...path, ...words].join(" ");
    if (NEVER_WORKED.test(line)) continue;
    await keepValue(line, async () => {
      await program.parseAsync([...path, ...words], { from: "user" });
      const options = JSON.stringify(command.opts());
      // A flag that takes more or fewer words than it did changes the arguments.
      return { arguments: command.args, lost: repeated.filter((text) => !options.includes(text)) };
    });
  }
}
