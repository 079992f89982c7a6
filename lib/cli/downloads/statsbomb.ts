import { join } from "node:path";
import type { Command } from "commander";
import { z } from "zod";
import type { ZodType } from "zod";
import { choose } from "../../football/providers/statsbomb/choose.ts";
import { readList } from "../../football/providers/statsbomb/read.ts";
import {
  type CompetitionRecord,
  competitionRecord,
  matchRecord,
} from "../../football/providers/statsbomb/records.ts";
import type { Problem } from "../../football/store/reader.ts";
import { DugoutError, UsageError } from "../../io/errors.ts";
import { listInputs } from "../../io/bytes/inputs.ts";
import * as field from "../../options/fields.ts";
import { addFlags } from "../flags.ts";
import { print, textTable, warn } from "../print.ts";
import {
  fetchFiles,
  printSaved,
  type SavedFile,
  setFolder,
  type SetOptions,
  setOptions,
  shellPath,
} from "./shared.ts";

const choiceOptions = z.object({
  competition: field.name.optional()
    .meta({ flag: "--competition <name>", description: "the competition, by id or name" }),
  season: field.name.optional()
    .meta({ flag: "--season <name>", description: "the season, by id or name" }),
  list: field.boolean.optional().describe("show the competitions and seasons, and fetch no match"),
});

type Options = SetOptions & z.output<typeof choiceOptions>;

const BASE_URL = "https://raw.githubusercontent.com/hudl/open-data/master/data";

const TERMS = "StatsBomb open data. Name StatsBomb as the source, and show its logo, in whatever " +
  "you publish from it. Do not redistribute the data. The full terms are in LICENSE.pdf at " +
  "https://github.com/hudl/open-data.";

/** Fetches files into the set's folder, under the paths that they have in the repository. */
class Mirror {
  readonly folder: string;
  readonly saved: SavedFile[] = [];
  readonly missing: string[] = [];

  constructor(private readonly options: Options) {
    this.folder = setFolder("statsbomb", options);
  }

  async #save(name: string, force: boolean | undefined): Promise<void> {
    const options = { ...this.options, force };
    this.saved.push(...await fetchFiles([{ name, address: name }], this.folder, options));
  }

  /** The records of a list. Lists grow as matches are published, so one on disk is never reused. */
  async list<T>(name: string, schema: ZodType<T>, what: string): Promise<T[]> {
    await this.#save(name, true);
    const [input] = await listInputs([join(this.folder, name)]);
    const problems: Problem[] = [];
    const records = await readList(input, schema, what, problems);
    const faults = problems.map(({ source, reason }) => `${source}: ${reason}`);
    if (!records?.length && faults.length > 0) throw new DugoutError(faults[0]);
    for (const fault of faults) warn(`Skipped ${fault}`);
    return records ?? [];
  }

  /** A file that the server lacks must not keep every later one from being fetched. */
  async matchFile(name: string): Promise<void> {
    try {
      await this.#save(name, this.options.force);
    } catch (error) {
      if (!(error instanceof DugoutError && / answered 404\b/.test(error.message))) throw error;
      this.missing.push(name);
    }
  }
}

function printList(seasons: readonly CompetitionRecord[], options: Options): void {
  const rows = seasons.map((season) => ({
    competition: season.competition_id,
    competition_name: season.competition_name,
    season: season.season_id,
    season_name: season.season_name,
    country: season.country_name,
    gender: season.competition_gender,
  }));
  print(options, rows, () => textTable(rows));
}

async function run(options: Options): Promise<void> {
  const { competition, season, list } = options;
  if (!list && !(competition && season)) {
    throw new UsageError("Give both --competition and --season; --list shows what there is.");
  }
  warn(TERMS);
  const mirror = new Mirror(options);
  let seasons = await mirror.list("competitions.json", competitionRecord, "season");
  if (competition) seasons = choose(seasons, "competition", [competition]);
  if (season) seasons = choose(seasons, "season", [season]);
  if (list) return printList(seasons, options);

  for (const { competition_id, season_id } of seasons) {
    const name = `matches/${competition_id}/${season_id}.json`;
    for (const { match_id } of await mirror.list(name, matchRecord, "match record")) {
      await mirror.matchFile(`lineups/${match_id}.json`);
      await mirror.matchFile(`events/${match_id}.json`);
    }
  }
  const { folder, saved: files, missing } = mirror;
  const chosen = seasons.map((it) => `--competition ${it.competition_id} --season ${it.season_id}`);
  const next = `dugout ingest ${shellPath(folder)} ${chosen.join(" ")}`;
  printSaved(options, { folder, files, credit: TERMS, next });
  if (missing.length > 0) {
    throw new DugoutError(`The server does not have ${missing.join(", ")}. The rest is saved.`);
  }
}

/** `dugout download statsbomb` */
export function define(command: Command): void {
  command.description("football events from StatsBomb's open data, a season at a time");
  addFlags(command, choiceOptions);
  setOptions(
    command,
    BASE_URL,
    "download statsbomb --list",
    'download statsbomb --competition "La Liga" --season 2014/2015',
  ).action(run);
}
