import type { Command } from "commander";
import { z } from "zod";
import { DugoutError } from "../../io/errors.ts";
import { seasonName, SEASONS_LEARNT } from "../../football/fantasy/data/seasons.ts";
import * as field from "../../options/fields.ts";
import { addFlags } from "../flags.ts";
import { warn } from "../print.ts";
import { PoliteFetcher } from "./fpl/fetcher.ts";
import { savePastSeason } from "./fpl/past.ts";
import { saveEntry, saveGameweeks, saveSnapshot } from "./fpl/current.ts";
import { printSaved, setFolder, type SetOptions, setOptions, shellPath } from "./shared.ts";

const BASE_URL = "https://fantasy.premierleague.com/api";
const ARCHIVE_URL = "https://raw.githubusercontent.com/vaastav/Fantasy-Premier-League/master/data";
const CREDIT = "Fantasy Premier League; the Premier League's terms apply. " +
  "Past seasons: github.com/vaastav/Fantasy-Premier-League (MIT).";
const FIRST_ARCHIVED = 2016;

const fplOptions = z.object({
  entry: field.list(field.integer(1)).optional().meta({
    flag: "--entry <id>",
    description: "also save this team; its id is in the address of its Points page",
  }),
  past: field.integer(0, 20).default(SEASONS_LEARNT).describe("how many past seasons to save"),
  pause: field.number(0, 60).default(0.5).describe("seconds between requests"),
  archiveUrl: field.path.default(ARCHIVE_URL)
    .meta({ flag: "--archive-url <url>", description: "where to fetch past seasons from" }),
});
type Options = SetOptions & z.output<typeof fplOptions>;

async function run(options: Options): Promise<void> {
  warn(CREDIT);
  const { entry = [], past, archiveUrl } = options;
  const fetcher = new PoliteFetcher(setFolder("fpl", options), options);
  const season = await saveSnapshot(fetcher);
  for (const id of entry) await saveEntry(fetcher, season, id);
  await saveGameweeks(fetcher, season);
  for (let year = season.year - 1; year >= Math.max(FIRST_ARCHIVED, season.year - past); year--) {
    await savePastSeason(fetcher, year, archiveUrl).catch((error) => {
      if (!(error instanceof DugoutError)) throw error;
      throw new DugoutError(
        `${error.message}. The seasons after ${seasonName(year)} are saved, and can be used. ` +
          `Run this again to go on, or with --past ${season.year - 1 - year} to do without.`,
      );
    });
  }
  const { folder, files } = fetcher;
  const next = entry.length > 0
    ? `dugout fantasy plan ${shellPath(folder)} --entry ${entry[0]}`
    : `dugout fantasy project ${shellPath(folder)}`;
  printSaved(options, { folder, files, credit: CREDIT, next });
}

/** `dugout download fpl [--entry ID]`. It only reads, and never logs in. */
export function define(command: Command): void {
  command.description("Fantasy Premier League: this season, past seasons, and your team");
  setOptions(addFlags(command, fplOptions), BASE_URL, "download fpl --entry 1234567").action(run);
}
