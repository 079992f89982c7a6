import { filesWithHead } from "../heads.ts";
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
  groups: (files) => Promise.resolve(files.map((file) => [file])),
  read: async (files, options) => (await import("./files.ts")).readFiles(files, options),
  credit: ({ season }) => PUBLIC_SEASONS.has(season) ? PUBLIC_CREDIT : undefined,
};

/** A stream's first line opens with none of these keys. */
const WRAPPER =
  /^\s*\{\s*"(events|meta|match|teams|players|coaches|formations|substitutions)"\s*:\s*[[{n]/;

function isWrapped(head: string): boolean {
  if (WRAPPER.test(head)) return /"(matchPeriod|teamsData|wyId)"/.test(head);
  return /^\s*\[/.test(head) && head.includes('"matchTimestamp"') && head.includes('"primary"');
}

/** Wyscout's versions 2 and 3, a match to a file. */
export const wyscoutMatches: Provider = {
  ...wyscout,
  recognises: (files) => filesWithHead(files, isWrapped),
  groups: (files) => Promise.resolve(files.map((file) => [file])),
  read: async (files) => ({
    roster: [],
    feeds: [(await import("./wrapped.ts")).wrappedFeed(files)],
  }),
};
