/** Commander's tree of the code under test, and command lines made from it. */
import { Command } from "commander";
import { dugout } from "./cli.ts";

/** Values by a flag's placeholder, where the flag names neither choices nor bounds. */
const VALUES = {
  date: ["2020-01-01", "2020-02-01"],
  url: ["http://127.0.0.1:1"],
  json: ["{}"],
  list: ["wins,nrr"],
  keys: ["team,venue"],
  splits: ["opponent,year"],
  season: ["2018-19"],
  mapping: ["date=Day", "home=Host"],
  "name=club": ["Ash=Ashby", "Bri=Brill"],
  "key=value": ["a.b=Ashby", "c.d=Brill"],
};
const TEXTS = ["Ashby", "Brill"];
/** The bounds in a complaint about a number. */
const BOUNDS = /from (\S+) to (\S+?)\.?$|at least (\S+?)\.?$/;

/** The command at `path`. Only the one that the arguments name is loaded whole. */
export async function commandAt(path) {
  const { parseAsync } = Command.prototype;
  let program;
  Command.prototype.parseAsync = function () {
    program = this;
  };
  await dugout(...path).finally(() => Command.prototype.parseAsync = parseAsync);
  const named = (word) => (command) => [command.name(), ...command.aliases()].includes(word);
  return path.reduce((parent, word) => parent?.commands.find(named(word)), program);
}

/** The words to try after a flag: each choice, or both bounds, which its complaint gives away. */
function valuesFor(option) {
  if (option.argChoices) return option.argChoices;
  const values = VALUES[/<(.*?)\.*>/.exec(option.flags)[1]] ?? TEXTS;
  try {
    option.parseArg?.(values[0]);
    return values;
  } catch (error) {
    return BOUNDS.exec(error.message).slice(1).filter(Boolean);
  }
}

function usesFor(option) {
  if (!option.required) return [{ words: [option.long] }];
  const values = valuesFor(option);
  const uses = values.map((value) => ({ words: [option.long, value] }));
  const repeats = !option.argChoices && values.length > 1 &&
    typeof option.parseArg?.(values[0]) === "object";
  const repeated = values.map((value) => value.split("=").at(-1));
  if (option.variadic) uses.push({ words: [option.long, ...values], repeated });
  if (repeats || option.variadic) {
    uses.push({ words: values.flatMap((value) => [option.long, value]), repeated });
  }
  return uses;
}

function linesFor({ registeredArguments, options }) {
  const fewest = registeredArguments.filter(({ required }) => required)
    .map(({ argChoices = TEXTS }) => argChoices[0]);
  const most = registeredArguments
    .flatMap(({ argChoices, variadic }) => variadic ? TEXTS : (argChoices ?? TEXTS)[0]);
  const choices = (registeredArguments[0]?.argChoices ?? []).map((choice) => [choice]);
  const demanded = (but) =>
    options.filter((option) => option.mandatory && option !== but)
      .flatMap((option) => usesFor(option)[0].words);
  const lines = [
    ...[fewest, most, ...choices].map((words) => ({ words: [...words, ...demanded()] })),
    ...options.flatMap((option) =>
      usesFor(option).map((use) => ({
        ...use,
        words: [...most, ...demanded(option), ...use.words],
      }))
    ),
  ];
  return [...new Map(lines.map((line) => [String(line.words), line])).values()];
}

/** Each command at or under `path`, with lines that try all its arguments and flags. */
export async function commandLines(path = []) {
  const command = await commandAt(path);
  if (command.commands.length === 0) return [{ path, lines: linesFor(command) }];
  const found = [];
  for (const child of command.commands) found.push(...await commandLines([...path, child.name()]));
  return found;
}
