import { type Command, InvalidArgumentError } from "commander";
import { warn } from "../print.ts";
import {
  fetchFiles,
  printSaved,
  setFolder,
  type SetOptions,
  setOptions,
  shellPath,
} from "./shared.ts";

const BASE_URL = "https://cricsheet.org/downloads";
const CREDIT = "Cricsheet (cricsheet.org). Credit it wherever you publish from its data.";
/** So that the names of `--format` work here too. */
const PLURALS = new Map([["odi", "odis"], ["test", "tests"], ["t20", "t20s"]]);

function addArchive(text: string, earlier: string[] = []): string[] {
  const name = text.toLowerCase().replace(/(_json)?(\.zip)?$/, "");
  if (/^\w+$/.test(name)) return [...earlier, PLURALS.get(name) ?? name];
  throw new InvalidArgumentError("Expected a name such as odis, tests, t20s, ipl or odis_female.");
}

/** `dugout download cricsheet [ARCHIVES…]` */
export function define(command: Command): void {
  command.description("cricket, ball by ball: ODIs, Tests, T20s and leagues")
    .argument("[archives...]", "odis (the default), tests, t20s, ipl, odis_female, …", addArchive);
  setOptions(command, BASE_URL, "download cricsheet", "download cricsheet tests t20s")
    .action(async (archives: string[], options: SetOptions) => {
      warn(CREDIT);
      // The folder is named for the sport, as that is where the cricket commands look.
      const folder = setFolder("cricket", options);
      const names = (archives.length > 0 ? archives : ["odis"]).map((name) => `${name}_json.zip`);
      const wanted = [...new Set(names)].map((name) => ({ name, address: name }));
      const files = await fetchFiles(wanted, folder, options);
      const next = `dugout cricket players ${shellPath(folder)} --top 10`;
      printSaved(options, { folder, files, credit: CREDIT, next });
    });
  command.options.find(({ long }) => long === "--out")!.description =
    "the folder to save in (default: data/cricket)";
}
