import { parseJson } from "../../../io/bytes/json.ts";
import { readText } from "../../../io/bytes/text.ts";
import { DugoutError } from "../../../io/errors.ts";
import { pause } from "../../../io/waiting.ts";
import type { Problem } from "../../store/reader.ts";
import type { Feed, FeedItem } from "../item.ts";
import type { Reading, ReadOptions, SourceFile } from "../provider.ts";
import { Choice } from "./choice.ts";
import { type Family, groupByMatch } from "./formats.ts";
import { matchItems, withLineUps } from "./match.ts";
import { fromXml, isNode, type Node } from "./nodes.ts";
import { readOptaFeeds } from "./opta_feeds.ts";
import type { OptaMatch, Report } from "./records.ts";
import { readStatsPerform } from "./stats_perform.ts";
import { readWhoScored } from "./whoscored.ts";

const NO_BIRTH_DATES = "no birth dates: ratings do not change with the date, and nobody retires.";
const NOTICES: Record<Family, string> = {
  whoscored: `WhoScored gives ages as of the day a match was saved, and ${NO_BIRTH_DATES}`,
  opta: `Opta's feeds have ${NO_BIRTH_DATES}`,
  statsperform: `Stats Perform's feeds have ${NO_BIRTH_DATES}`,
};

async function readDocuments(file: SourceFile): Promise<Node[]> {
  if (!/^\s*</.test(await file.head())) {
    return [parseJson(await readText(file), file.name)].flat().filter(isNode);
  }
  const root = await (await import("../../../io/bytes/xml.ts")).readXml(file);
  return [{ [root.name]: fromXml(root) }];
}

/** What a file holds. One that cannot be read is reported, and does not end the reading of the rest. */
async function readFile(family: Family, file: SourceFile, report: Report): Promise<OptaMatch[]> {
  try {
    const read = family === "opta" ? readOptaFeeds : readStatsPerform;
    const matches = family === "whoscored"
      ? readWhoScored(await readText(file), file.name, report)
      : (await readDocuments(file)).flatMap((document) => read(document, report));
    if (matches.length === 0) throw new DugoutError("it holds neither events nor line-ups");
    return matches;
  } catch (error) {
    if (!(error instanceof DugoutError)) throw error;
    report("rejected", error.message.replace(file.name, "").replace(/^[,:] /, ""));
    return [];
  }
}

/** The items of the files of one match, or of a few. */
async function readGroup(
  family: Family,
  files: readonly SourceFile[],
  choice: Choice,
): Promise<FeedItem[]> {
  const problems: Problem[] = [];
  const read: { match: OptaMatch; report: Report }[] = [];
  for (const file of files) {
    const report: Report = (kind, reason, record) =>
      problems.push({
        kind,
        source: file.name,
        line: 0,
        reason,
        text: JSON.stringify(record) ?? "",
      });
    for (const match of await readFile(family, file, report)) read.push({ match, report });
  }
  const other = ({ id, events }: OptaMatch) =>
    read.find(({ match }) => match.id === id && !match.events !== !events)?.match;
  const items = read.flatMap(({ match, report }) => {
    if (!match.events && other(match)) return [];
    const whole = withLineUps(match, other(match));
    if (!choice.takes(whole)) return [];
    if (!match.events) {
      report(
        "warning",
        `match ${match.id} has line-ups here, but no events; only its names are kept`,
      );
    }
    return matchItems(family, whole, report);
  });
  return [...items, ...problems.map((problem): FeedItem => ({ kind: "problem", problem }))];
}

/** The feed of a family's files, a match at a time. */
export function readFiles(
  family: Family,
  files: readonly SourceFile[],
  options: ReadOptions,
): Reading {
  const choice = new Choice(options);
  async function* feed(): Feed {
    options.onNotice(NOTICES[family]);
    for (const group of await groupByMatch(files)) {
      // Reading a file never waits, and Ctrl-C is only heard while something does.
      await pause(0);
      yield await readGroup(family, group, choice);
    }
    choice.check();
  }
  // Only reading every file shows its competition, so `check` refuses an unknown one afterwards.
  const competitions = { has: () => true, names: [] };
  return { roster: [], feeds: [feed()], competitions, choosesSeasons: true };
}
