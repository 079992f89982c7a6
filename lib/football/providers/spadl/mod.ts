import { filesWithHead } from "../heads.ts";
import type { Provider } from "../provider.ts";
import { namesActions, namesCompanion } from "./headers.ts";

/** Parquet keeps its columns' names at its end, so only reading it can tell. */
const mayHoldActions = (head: string): boolean => head.startsWith("PAR1") || namesActions(head);

/** Actions in SPADL, as socceraction writes them, with any tables of games, teams and players. */
export const spadl: Provider = {
  id: "spadl",
  name: "SPADL",
  async recognises(files) {
    if ((await filesWithHead(files, mayHoldActions)).length === 0) return [];
    // Other providers' JSON has the same words, so a companion must be delimited text.
    const isCompanion = (head: string) => !/^\s*[[{<]/.test(head) && namesCompanion(head);
    return filesWithHead(files, (head) => mayHoldActions(head) || isCompanion(head));
  },
  read: async (files, options) => ({
    roster: [],
    feeds: [(await import("./feed.ts")).gameFeed(files, options)],
  }),
  credit: () => "SPADL actions, whose provider the files do not name",
};
