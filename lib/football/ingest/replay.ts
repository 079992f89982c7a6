import { z } from "zod";
import { DugoutError } from "../../io/errors.ts";
import { type Input, listInputs } from "../../io/bytes/inputs.ts";
import {
  MAX_PAUSE_SECONDS,
  MAX_PORT,
  type Part,
  PAUSE,
  pausingBefore,
  type Producer,
  startProducer,
} from "../../io/net/producer.ts";
import { asUtf8 } from "../../io/bytes/text.ts";
import * as field from "../../options/fields.ts";
import { parseOptions } from "../../options/parse.ts";
import { MATCH_MARKER } from "../providers/stream.ts";
import { sampleLeague } from "../sample/mod.ts";

/** The options of `replay`. Its defaults are what the live producer does. */
export const replayOptions = z.object({
  /** A stream file: plain, `.gz` or `.zip`. Without one, the sample league is played. */
  file: field.path.optional().meta({ flag: false }),
  port: field.integer(0, MAX_PORT).default(6100)
    .describe("the port on 127.0.0.1; 0 picks a free one"),
  pauseSeconds: field.number(0, MAX_PAUSE_SECONDS).default(5)
    .meta({ flag: "--pause <seconds>", description: "the pause between matches" }),
  keepOpen: field.boolean.optional().describe("go on serving after a consumer has had everything"),
});

/** What `replay` takes. */
export type ReplayOptions = z.input<typeof replayOptions>;

const NEWLINE = 0x0a;

function* sampleParts(): Generator<Part> {
  const encoder = new TextEncoder();
  let first = true;
  for (const { record, events } of sampleLeague().matches()) {
    if (!first) yield PAUSE;
    first = false;
    yield encoder.encode([record, ...events].map((item) => `${JSON.stringify(item)}\n`).join(""));
  }
}

/** The files of an archive in turn, such that no file's last line runs into the next's first. */
async function* joined(inputs: readonly Input[]): AsyncGenerator<Uint8Array> {
  let lastByte = NEWLINE;
  for (const input of inputs) {
    if (lastByte !== NEWLINE) yield Uint8Array.of(lastByte = NEWLINE);
    for await (const chunk of asUtf8(input.chunks())) {
      lastByte = chunk.at(-1) ?? lastByte;
      yield chunk;
    }
  }
}

async function fileParts(file: string, pauses: boolean): Promise<() => AsyncIterable<Part>> {
  const info = await Deno.stat(file).catch(() => undefined);
  if (file === "-" || (info && !info.isFile && !info.isDirectory)) {
    throw new DugoutError(`${file}: a pipe cannot be played again from the top. Name a file.`);
  }
  const inputs = await listInputs([file]);
  // Reading a little now reports an unreadable or empty file before anyone connects.
  for await (const chunk of joined(inputs)) {
    if (chunk.length === 0) continue;
    return () => pauses ? pausingBefore(MATCH_MARKER, joined(inputs)) : joined(inputs);
  }
  throw new DugoutError(`${file}: it is empty, so there is nothing to replay.`);
}

/**
 * Plays a stream file, or the sample league, on loopback as the live producer does.
 *
 * ```ts
 * const producer = await replay({ port: 0, pauseSeconds: 0 });
 * console.log(producer.url);
 * producer.close();
 * ```
 */
export async function replay(options: ReplayOptions = {}): Promise<Producer> {
  const { file, port, pauseSeconds, keepOpen } = parseOptions(replayOptions, options);
  const parts = file === undefined ? sampleParts : await fileParts(file, pauseSeconds > 0);
  return startProducer(parts, { port, pauseSeconds, keepOpen });
}
