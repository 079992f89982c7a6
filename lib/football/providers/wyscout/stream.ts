import { DugoutError } from "../../../io/errors.ts";
import { readBatches } from "../../../io/bytes/records.ts";
import { asUtf8 } from "../../../io/bytes/text.ts";
import type { FeedItem } from "../item.ts";
import { decodeAll } from "./parallel.ts";

/** A source holds nothing that looks like a match or an event. */
export class NotAStreamError extends DugoutError {}

/** A source whose first records are all unusable is the wrong file, not a stream with faults. */
const HOPELESS_AFTER = { records: 5000, characters: 2 ** 25 };
const MOST_UNKNOWN_TAGS = 100;

/** Warns once of each tag in a source that Wyscout does not document. */
export class UnknownTags {
  readonly #reported = new Set<number>();

  constructor(private readonly source: string) {}

  *warningsOf(tags: readonly number[]): Generator<FeedItem> {
    for (const tag of tags) {
      if (this.#reported.has(tag) || this.#reported.size >= MOST_UNKNOWN_TAGS) continue;
      this.#reported.add(tag);
      const [source, reason] = [this.source, `tag ${tag} is unknown, and left out`];
      yield { kind: "problem", problem: { kind: "warning", source, line: 0, reason, text: "" } };
    }
  }
}

/** Reads Wyscout's match records and events: one a line, or as a JSON array. */
export async function* readStream(
  chunks: AsyncIterable<Uint8Array>,
  source: string,
): AsyncGenerator<FeedItem[]> {
  const held: FeedItem[] = [];
  const tags = new UnknownTags(source);
  let linesBefore = 0;
  let isStream = false;
  let characters = 0;
  for await (
    const { items, unknownTags, lineBreaks } of decodeAll(
      readBatches(asUtf8(chunks), source),
      source,
    )
  ) {
    for (const item of items) {
      if (item.kind === "problem") {
        item.problem.line += linesBefore;
        characters += item.problem.text.length;
      } else isStream = true;
      held.push(item);
    }
    linesBefore += lineBreaks;
    held.push(...tags.warningsOf(unknownTags));
    if (isStream) yield held.splice(0);
    else if (held.length > HOPELESS_AFTER.records || characters > HOPELESS_AFTER.characters) break;
  }
  if (held[0]?.kind !== "problem") return;
  const { line, reason } = held[0].problem;
  throw new NotAStreamError(`${source} holds no match record or event. Line ${line}: ${reason}`);
}
