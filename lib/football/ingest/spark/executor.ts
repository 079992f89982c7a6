/** What executors run, as one bundled file: a filter that needs no permission at all. */
import { writeAll } from "../../../io/bytes/atomic.ts";
import { pipeSource } from "../../../io/bytes/source.ts";
import { assembleStep } from "./assemble.ts";
import { decodeStep } from "./decode.ts";
import { linesOf } from "./rows.ts";

const output: string[] = [];
const encoder = new TextEncoder();
const flush = () => writeAll(Deno.stdout, encoder.encode(output.splice(0).join("")));
const step = (Deno.args[0] === "decode" ? decodeStep : assembleStep)(
  (line) => output.push(line, "\n"),
);

for await (const lines of linesOf(pipeSource(null).chunks())) {
  for (const line of lines) await step.take(line);
  await flush();
}
step.end();
await flush();
