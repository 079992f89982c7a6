import { DugoutError } from "../../io/errors.ts";
import { type Input, listInputs } from "../../io/bytes/inputs.ts";
import {
  type Part,
  PAUSE,
  pausingBefore,
  type Producer,
  startProducer,
} from "../../io/net/producer.ts";
import { asUtf8 } from "../../io/bytes/text.ts";
import { sampleLeague } from "../sample/mod.ts";

export interface ReplayOptions {
  /** A stream file: plain, `.gz` or `.zip`. Without one, the sample league is played. */
  file?: string;
  /** 6100 by default; 0 picks a free port. */
  port?: number;
  /** The pause between matches; 5 by default. */
  pauseSeconds?: number;
  /** Goes on serving after a consumer has had everything. */
  keepOpen?: boolean;
}

/** What the live producer does. */
export const REPLAY_DEFAULTS = { port: 6100, pauseSeconds: 5 } as const;
/** Only a match record has this key. */
const MATCH_MARKER = '"teamsData"';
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
  const { file, keepOpen } = options;
  const { port = REPLAY_DEFAULTS.port, pauseSeconds = REPLAY_DEFAULTS.pauseSeconds } = options;
  const parts = file === undefined ? sampleParts : await fileParts(file, pauseSeconds > 0);
  return startProducer(parts, { port, pauseSeconds, keepOpen });
}
