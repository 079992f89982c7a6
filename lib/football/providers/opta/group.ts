/** Reads the texts of one match's files. It does no I/O, so any thread can. */
import { parseJson } from "../../../io/bytes/json.ts";
import { parseXml } from "../../../io/bytes/xml.ts";
import { DugoutError } from "../../../io/errors.ts";
import type { Problem } from "../../store/reader.ts";
import type { FeedItem } from "../item.ts";
import { describeEdition, isWanted, type Wanted } from "./choice.ts";
import type { Family } from "./formats.ts";
import { matchItems, withLineUps } from "./match.ts";
import { fromXml, isNode, type Node } from "./nodes.ts";
import { readOptaFeeds } from "./opta_feeds.ts";
import type { BareEvents, OptaMatch, Report } from "./records.ts";
import { readStatsPerform } from "./stats_perform.ts";
import { readWhoScored } from "./whoscored.ts";

export interface TextFile {
  name: string;
  /** Whether the user named it, so that it is an error if it cannot be read. */
  named: boolean;
  text: string;
}

export interface GroupTask {
  family: Family;
  files: TextFile[];
  wanted: Wanted;
}

export interface GroupRead<Item = FeedItem> {
  items: Item[];
  /** The competition and season of each match that was not wanted. */
  passedOver: string[];
}

function documents({ name, text }: TextFile): Node[] {
  if (!/^\s*</.test(text)) return [parseJson(text, name)].flat().filter(isNode);
  const root = parseXml(text, name);
  return [{ [root.name]: fromXml(root) }];
}

/** The cause of a file's failure, without its name. Throws if the user named it, or on a bug. */
export function causeIn(file: Omit<TextFile, "text">, error: unknown): string {
  if (!(error instanceof DugoutError)) throw error;
  if (!file.named) return error.message.replace(file.name, "").replace(/^[,:] /, "");
  throw error.message.includes(file.name)
    ? error
    : new DugoutError(`${file.name}: ${error.message}`);
}

/** What a file holds. One bad file does not end the reading of a thousand. */
function readFile(family: Family, file: TextFile, report: Report): (OptaMatch | BareEvents)[] {
  try {
    const read = family === "opta" ? readOptaFeeds : readStatsPerform;
    const feeds = family === "whoscored"
      ? readWhoScored(file.text, file.name, report)
      : documents(file).flatMap((document): (OptaMatch | BareEvents)[] => read(document, report));
    if (feeds.length === 0) report("warning", "it holds neither a match's events nor its line-ups");
    return feeds;
  } catch (error) {
    report("rejected", causeIn(file, error));
    return [];
  }
}

/** Whether `lineUps` are of the match of these events. Bare events are known by their teams. */
function fit(lineUps: OptaMatch, feed: OptaMatch | BareEvents): boolean {
  if ("id" in feed) return lineUps.id === feed.id;
  return [lineUps.home.id, lineUps.away.id].includes(feed.events[0]?.team);
}

/** The items of the files of one match, or of a few. */
export function readGroup({ family, files, wanted }: GroupTask): GroupRead {
  const problems: Problem[] = [];
  const read = files.flatMap((file) => {
    const report: Report = (kind, reason, record) =>
      problems.push({
        kind,
        source: file.name,
        line: 0,
        reason,
        text: JSON.stringify(record) ?? "",
      });
    return readFile(family, file, report).map((feed) => ({ feed, report }));
  });
  const lineUps = read.flatMap(({ feed }) => "id" in feed && !feed.events ? [feed] : []);
  const { items, passedOver }: GroupRead = { items: [], passedOver: [] };
  const take = (match: OptaMatch, report: Report) => {
    if (isWanted(match, wanted)) items.push(...matchItems(family, match, report));
    else passedOver.push(describeEdition(match));
  };
  const played = read.map(({ feed }) => feed).filter(({ events }) => events);
  for (const { feed, report } of read) {
    const own = lineUps.filter((one) => fit(one, feed));
    if ("id" in feed) {
      if (feed.events) take(withLineUps(feed, own[0]), report);
      else if (!played.some((other) => fit(feed, other))) take(feed, report);
    } else if (own.length === 1) take({ ...own[0], ...feed }, report);
    else report("rejected", "it names neither its match nor its teams; give it with its own F7");
  }
  items.push(...problems.map((problem): FeedItem => ({ kind: "problem", problem })));
  return { items, passedOver };
}
