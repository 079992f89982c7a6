/** Reads whatever cricket files it is given, telling each kind by its content. */
import { DugoutError } from "../../io/errors.ts";
import { type Input, listInputs } from "../../io/bytes/inputs.ts";
import { parseJson } from "../../io/bytes/json.ts";
import { readText } from "../../io/bytes/text.ts";
import type { PlayerFigures } from "../figures.ts";
import type { Match } from "../match.ts";
import type { OpenOptions } from "../options.ts";
import { matchFromJson } from "./cricsheet/json.ts";
import { distinctMatches, type Version } from "./distinct.ts";
import type { Sheet } from "./sheets.ts";
import type { TableReader } from "./tables.ts";

/** What a set of files holds. */
export interface Contents {
  /** Ball-by-ball matches by date, each once. */
  matches: Match[];
  /** Statsguru's innings lists and squad lists, one entry for each player of each file. */
  lists: PlayerFigures[];
  /** Results lists and fixture lists, for `tournament` and `backtestWins`. */
  sheets?: Sheet[];
  /** For each file that could not be read: its name, the place and the cause. */
  problems: string[];
}

/** Cricsheet's zips have a README, and a browser saves a page's pictures and scripts beside it. */
const NOT_DATA = /(^|[\\/])(readme|licen[cs]e)(\.\w+)?$|_files[\\/].*(?<!\.(json|ya?ml|csv))$/i;

function fileStem({ name }: Input): string {
  return name.split(/[\\/]/).at(-1)!.replace(/(\.\w+)?(\.gz)?$/i, "");
}

function sniffKind({ base }: Input, text: string): "json" | "yaml" | "html" | "table" {
  const start = text.slice(0, 200).trimStart();
  if (base.endsWith(".json") || start.startsWith("{")) return "json";
  if (/\.ya?ml$/.test(base) || /^(---\s+)?(meta|info):/.test(start)) return "yaml";
  return /\.html?$/.test(base) || start.startsWith("<") ? "html" : "table";
}

/**
 * Reads files, folders and archives. A bad file is listed in `problems` and the rest are read;
 * if nothing could be read, that is an error.
 */
export async function readCricket(
  sources: readonly string[],
  { dateOrder, onProgress, onNotice = () => {} }: OpenOptions = {},
): Promise<Contents> {
  const inputs = (await listInputs(sources))
    .filter(({ name }) => sources.includes(name) || !NOT_DATA.test(name));
  const versions: Version[] = [];
  const problems: string[] = [];
  const report = (error: unknown): void => {
    if (!(error instanceof DugoutError)) throw error;
    problems.push(error.message);
  };
  // Only JSON is common enough to be worth loading its reader unasked.
  let tables: TableReader | undefined;
  async function read(input: Input): Promise<void> {
    const [text, stem] = [await readText(input), fileStem(input)];
    const kind = sniffKind(input, text);
    if (kind === "json") {
      versions.push({ kind, match: matchFromJson(parseJson(text, input.name), stem, input.name) });
    } else if (kind === "yaml") {
      const { matchFromYaml } = await import("./cricsheet/yaml.ts");
      versions.push({ kind, match: matchFromYaml(text, stem, input.name) });
    } else {
      tables ??= new (await import("./tables.ts")).TableReader(dateOrder);
      if (kind === "html") await tables.addPage(text, input.name, stem);
      else tables.add(text, input.name, stem);
    }
  }
  for (const [i, input] of inputs.entries()) {
    await read(input).catch(report);
    onProgress?.(i + 1, inputs.length);
  }
  for (const match of tables?.matches(report, onNotice) ?? []) {
    versions.push({ kind: "csv", match });
  }
  const { lists = [], sheets = [] } = tables ?? {};
  if (versions.length + lists.length + sheets.length === 0) {
    throw new DugoutError(problems.join("\n") || `${sources.join(", ")}: no cricket files there`);
  }
  return { matches: distinctMatches(versions, onNotice), lists, sheets, problems };
}
