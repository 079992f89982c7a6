// The yardstick for archives: unzip each match with zlib and JSON.parse it, and nothing else.
import { listInputs } from "../../lib/io/bytes/inputs.ts";

const decoder = new TextDecoder();
let parsed = 0;
for (const input of await listInputs(Deno.args)) {
  if (!input.base.endsWith(".json")) continue;
  parsed += Number(JSON.parse(decoder.decode(await input.bytes())) !== null);
}
console.log(parsed);
