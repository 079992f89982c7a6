import { filesWithHead } from "../heads.ts";
import type { Provider, SourceFile } from "../provider.ts";

/** A match's two files find each other by the `MatchId` near the top of each. */
async function byMatch(files: readonly SourceFile[]): Promise<SourceFile[][]> {
  const ids = new Map<SourceFile, string | undefined>();
  for (const file of files) {
    ids.set(file, /\bMatchId\s*=\s*["']([^"']+)/.exec(await file.head())?.[1]);
  }
  return [...Map.groupBy(files, (file) => ids.get(file)).values()];
}

/** Sportec Solutions' feeds for the DFL: a file of match information and one of events. */
export const sportec: Provider = {
  id: "sportec",
  name: "Sportec",
  recognises: (files) =>
    filesWithHead(files, (head) => /<PutDataRequest[^]*<(MatchInformation|Event)\b/.test(head)),
  groups: byMatch,
  read: async (files, options) => ({
    roster: [],
    feeds: [(await import("./feed.ts")).matchFeed(await byMatch(files), options)],
  }),
  credit: () => "Sportec Solutions and the DFL",
};
