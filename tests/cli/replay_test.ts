// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { gzipSync, zipSync } from "fflate";
import { replay } from "../../lib/football/ingest/replay.ts";
import { sampleLeague } from "../../lib/football/sample/mod.ts";
import { dugout, start } from "../support/cli.ts";
import { connectTo, received } from "../support/consumer.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";

const FIRST = '{"teamsData": {}, "label": "é"}\r\n{"id": 1}\nnot json';
const SECOND = '{"teamsData": {}}\n{"id": 2';
const STREAM = `${FIRST}\n${SECOND}`;

permittedTest(
  "with no file, replay says that it plays the sample, sends it and exits",
  async () => {
    const child = start(["replay", "--port", "0", "--pause", "0"], { stdout: "null" });
    let said = "";
    let text;
    for await (const chunk of child.stderr.pipeThrough(new TextDecoderStream())) {
      said += chunk;
      const url = said.match(/^Listening on (tcp:\S+)\n/m)?.[1];
      if (url) text ??= await received(await connectTo(url));
    }
    assert.equal((await child.status).code, 0, said);
    assert.match(said, /sample league/);
    assert.ok(text === [...sampleLeague().lines(), ""].join("\n"));
  },
);

testInFolder("a file's bytes arrive unchanged, however it is packed", async (folder) => {
  const files = {
    "plain.ndjson": Buffer.from(STREAM),
    "wide.ndjson": Buffer.from(`\ufeff${STREAM}`, "utf16le"),
    "packed.ndjson.gz": gzipSync(Buffer.from(STREAM)),
    "two.zip": zipSync({ "1.ndjson": Buffer.from(FIRST), "2.ndjson": Buffer.from(SECOND) }),
  };
  for (const [name, bytes] of Object.entries(files)) {
    const file = join(folder, name);
    await Deno.writeFile(file, bytes);
    for (const pauseSeconds of [0, 0.001]) {
      const { url, done } = await replay({ file, port: 0, pauseSeconds });
      assert.equal(await received(await connectTo(url)), STREAM, name);
      await done;
    }
  }
});

testInFolder("the pause comes before the second match record", async (folder) => {
  const file = join(folder, "stream.ndjson");
  await Deno.writeTextFile(file, STREAM);
  const { url, done, close } = await replay({ file, port: 0, pauseSeconds: 3600 });
  let text = "";
  for await (const chunk of (await connectTo(url)).readable.pipeThrough(new TextDecoderStream())) {
    text += chunk;
    if (text.includes("not json\n")) close();
  }
  assert.equal(text, `${FIRST}\n`);
  await done;
});

testInFolder("a missing or empty file, or a pipe, is an error before listening", async (folder) => {
  const { code, stderr } = await dugout(["replay", join(folder, "absent.ndjson"), "--port", "0"]);
  assert.equal(code, 1);
  assert.match(stderr, /^dugout: .*absent\.ndjson.*\n$/);
  const file = join(folder, "empty.ndjson");
  await Deno.writeTextFile(file, "");
  await assert.rejects(replay({ file, port: 0 }), /empty\.ndjson: it is empty/);
  await assert.rejects(replay({ file: "-", port: 0 }), /a pipe/);
});
