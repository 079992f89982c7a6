import type { Provider } from "../provider.ts";
import { PUBLIC_SEASONS } from "./competitions.ts";
import { rosterKind } from "./names.ts";

const STREAM_NAME = /(\.(nd)?json|\.jsonl|\.txt|\.log|^[^.]*)$/;
const PUBLIC_CREDIT = "Wyscout, by way of Pappalardo and Massucco (CC BY 4.0)";

/** Wyscout's version 2: match records and events, one a line or in JSON arrays. */
export const wyscout: Provider = {
  id: "wyscout",
  name: "Wyscout",
  // A stream may open with any number of bad lines, or be a pipe, so only reading it can tell.
  recognises: (files) =>
    Promise.resolve(files.filter((it) => it.named || rosterKind(it) || STREAM_NAME.test(it.base))),
  read: async (files, options) => (await import("./files.ts")).readFiles(files, options),
  credit: ({ season }) => PUBLIC_SEASONS.has(season) ? PUBLIC_CREDIT : undefined,
};
