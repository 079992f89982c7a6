import { DugoutError } from "../../../io/errors.ts";
import { readBatches } from "../../../io/records.ts";
import { asUtf8 } from "../../../io/text.ts";
import type { FeedItem } from "../item.ts";
import { decodeAll } from "./parallel.ts";

/** A source holds nothing that looks like a match or an event. */
export class NotAStreamError extends DugoutError {}

/** A source whose first records are all unusable is the wrong file, not a stream with faults. */
const HOPELESS_AFTER = 5000;
const MOST_UNKNOWN_TAGS = 100;

/** Reads Wyscout's match records and events: one a line, or as a JSON array. */
export async function* wyscoutStream(
  chunks: AsyncIterable<Uint8Array>,
  source: string,
): AsyncGenerator<FeedItem[]> {
  const held: FeedItem[] = [];
  const reportedTags = new Set<number>();
  let linesBefore = 0;
  let isStream = false;
  for await (
    const { items, unknownTags, lineBreaks } of decodeAll(
      readBatches(asUtf8(chunks), source),
      source,
    )
  ) {
    for (const item of items) {
      if (item.kind === "problem") item.problem.line += linesBefore;
      else isStream = true;
      held.push(item);
    }
    linesBefore += lineBreaks;
    for (const tag of unknownTags) {
      if (reportedTags.has(tag) || reportedTags.size >= MOST_UNKNOWN_TAGS) continue;
      reportedTags.add(tag);
      const reason = `tag ${tag} is unknown, and left out`;
      held.push({
        kind: "problem",
        problem: { kind: "warning", source, line: 0, reason, text: "" },
      });
    }
    if (isStream) yield held.splice(0);
    else if (held.length > HOPELESS_AFTER) break;
  }
  if (held[0]?.kind !== "problem") return;
  const { line, reason } = held[0].problem;
  throw new NotAStreamError(`${source} holds no match record or event. Line ${line}: ${reason}`);
}
