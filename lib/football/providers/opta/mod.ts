import type { Provider } from "../provider.ts";
import { type Family, filesOfFamily, groupByMatch } from "./formats.ts";

/** The three share one event model and one reader, but each numbers its clubs and players anew. */
function provider(id: Family, name: string, credit: string): Provider {
  return {
    id,
    name,
    recognises: (files) => filesOfFamily(id, files),
    groups: groupByMatch,
    read: async (files, options) => (await import("./feed.ts")).readFiles(id, files, options),
    credit: () => credit,
  };
}

/** A match's JSON or its saved page. */
export const whoscored: Provider = provider(
  "whoscored",
  "WhoScored",
  "Opta, as WhoScored.com shows it",
);
/** F24 with F7 or F9, as XML or as the widgets' JSON. */
export const opta: Provider = provider("opta", "Opta", "Opta");
/** MA3 with or without MA1, as JSON or XML. */
export const statsPerform: Provider = provider("statsperform", "Stats Perform", "Stats Perform");
