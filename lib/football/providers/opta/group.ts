/** Reads the bytes of one match's files. It does no I/O, so any thread can. */
import { parseJson } from "../../../io/bytes/json.ts";
import { checkedText, declaredText } from "../../../io/bytes/text.ts";
import { parseXml } from "../../../io/bytes/xml.ts";
import { DugoutError } from "../../../io/errors.ts";
import { Faults } from "../faults.ts";
import type { FeedItem } from "../item.ts";
import { describeEdition, isWanted, type Wanted } from "./choice.ts";
import type { Family } from "./formats.ts";
import { matchItems, withLineUps } from "./match.ts";
import { fromXml, isNode, type Node } from "./nodes.ts";
import { readOptaFeeds } from "./opta_feeds.ts";
import type { BareEvents, OptaMatch, Report } from "./records.ts";
import { readStatsPerform } from "./stats_perform.ts";
import { readWhoScored } from "./whoscored.ts";

export interface HeldFile {
  name: string;
  /** Whether the user named it, so that it is an error if it cannot be read. */
  named: boolean;
  bytes: Uint8Array;
}

export interface GroupTask {
  family: Family;
  files: HeldFile[];
  wanted: Wanted;
}

export interface GroupRead<Item = FeedItem> {
  items: Item[];
  /** The competition and season of each match that was not wanted. */
  passedOver: string[];
}

function documents(text: string, name: string): Node[] {
  if (!/^\s*</.test(text)) return [parseJson(text, name)].flat().filter(isNode);
  const root = parseXml(text, name);
  return [{ [root.name]: fromXml(root) }];
}

/** The cause of a file's failure, without its name. Throws if the user named it, or on a bug. */
function causeIn(file: HeldFile, error: unknown): string {
  if (!(error instanceof DugoutError)) throw error;
  if (!file.named) return error.message.replace(file.name, "").replace(/^[,:] /, "");
  throw error.message.includes(file.name)
    ? error
    : new DugoutError(`${file.name}: ${error.message}`);
}

/** What a file holds. One bad file does not end the reading of a thousand. */
function readFile(family: Family, file: HeldFile, report: Report): (OptaMatch | BareEvents)[] {
  try {
    const { name, bytes } = file;
    const text = declaredText(bytes, name) ?? checkedText(bytes, name);
    const read = family === "opta" ? readOptaFeeds : readStatsPerform;
    const feeds = family === "whoscored"
      ? readWhoScored(text, name, report)
      : documents(text, name).flatMap((document): (OptaMatch | BareEvents)[] =>
        read(document, report)
      );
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
  const faults = files.map(({ name }) => new Faults(name));
  const read = files.flatMap((file, i) => {
    const report: Report = (...fault) => faults[i].add(...fault);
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
  return { items: items.concat(faults.flatMap((own) => own.items())), passedOver };
}
