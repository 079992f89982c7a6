/** Tells Opta's wrappers by their first characters, and which files are of one match. */
import { decodeText } from "../../../io/bytes/text.ts";
import type { SourceFile } from "../provider.ts";

/** The ids of the providers whose events are Opta's. */
export type Family = "whoscored" | "opta" | "statsperform";

// WhoScored's keys come in any order, so any of these may be all that the head shows.
const WHOSCORED_KEYS =
  /"(playerIdNameDictionary|periodMinuteLimits|satisfiedEventsTypes|formationSlots|isFirstEleven|averageAge|expandedMinutes?)"\s*:/;
const SIGNS: Record<Family, RegExp> = {
  whoscored: new RegExp(`${WHOSCORED_KEYS.source}|matchCentreData["']?\\s*[:=]`),
  opta:
    /<Games?\s[^>]*home_team_id|<Event\s[^>]*\btype_id=|<SoccerDocument\b|"(OptaFeed|SoccerFeed|OptaDocument)"\s*:|"Games"\s*:\s*\{|feed_type=f(7|9|24)/,
  statsperform: /<matchInfo\s|"matchInfo"\s*:\s*\{|"liveData"\s*:\s*\{/,
};
const MATCH_ID =
  /<Game\s[^>]*?\bid=["'](\d+)|uID["']?\s*[=:]\s*["'][fg](\d+)|game_id=(\d+)|"Game"[^]{0,60}?"id"\s*:\s*"?(\d+)|<matchInfo\s[^>]*?\bid=["'](\w+)|"matchInfo"\s*:\s*\{\s*"id"\s*:\s*"(\w+)/;

/** Whether the text is a web page, and not XML or JSON. */
export function isPage(text: string): boolean {
  return /^\s*(<!--[^]{0,500}?-->\s*)*<(!doctype html|html|head|body|script)\b/i.test(text);
}

/** Whether each page has a match in it. A followed folder is asked again with every new file. */
const matchPages = new WeakMap<SourceFile, boolean>();

async function belongs(family: Family, file: SourceFile): Promise<boolean> {
  const head = await file.head();
  if (!isPage(head)) return SIGNS[family].test(head);
  if (family !== "whoscored") return false;
  // A page has its data far below its head. If it is damaged, the reader will say so.
  if (!matchPages.has(file)) {
    matchPages.set(
      file,
      await file.bytes().then((bytes) => SIGNS.whoscored.test(decodeText(bytes)), () => true),
    );
  }
  return matchPages.get(file)!;
}

/** Those of `files` that are in one of the family's formats. */
export async function filesOfFamily(
  family: Family,
  files: readonly SourceFile[],
): Promise<SourceFile[]> {
  const own: SourceFile[] = [];
  for (const file of files) if (await belongs(family, file)) own.push(file);
  return own;
}

/** Each match's files: WhoScored's is one, and the others name their match near the top. */
export async function groupByMatch(files: readonly SourceFile[]): Promise<SourceFile[][]> {
  const matches = new Map<SourceFile, string | undefined>();
  for (const file of files) {
    const head = await file.head();
    const alone = isPage(head) || SIGNS.whoscored.test(head);
    matches.set(file, alone ? file.name : MATCH_ID.exec(head)?.slice(1).find(Boolean));
  }
  // A file that does not say may be the other half of any.
  if ([...matches.values()].includes(undefined)) return [[...files]];
  return [...Map.groupBy(files, (file) => matches.get(file)).values()];
}
