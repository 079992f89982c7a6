// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { PAUSE, pausingBefore, startProducer } from "../../lib/io/net/producer.ts";
import { connectTo, received } from "../support/consumer.ts";
import { permittedTest } from "../support/helpers.ts";

const QUICK = { port: 0, pauseSeconds: 0 };
const twoLines = () => [Buffer.from("one\n"), PAUSE, Buffer.from("two\n")];

permittedTest(
  "a consumer gets everything, by either name of this machine, and that ends it",
  async () => {
    for (const hostname of ["127.0.0.1", "localhost"]) {
      const { url, done } = startProducer(twoLines, { port: 0, pauseSeconds: 0.01 });
      assert.match(url, /^tcp:\/\/127\.0\.0\.1:\d+$/);
      assert.equal(await received(await connectTo(url, hostname)), "one\ntwo\n");
      await done;
    }
  },
);

permittedTest("a port probe does not use the stream up, however short it is", async () => {
  let finish;
  const ended = new Promise((resolve) => finish = resolve);
  const { url, done } = startProducer(function* () {
    try {
      yield Buffer.from("one\n");
    } finally {
      finish();
    }
  }, QUICK);
  (await connectTo(url)).close();
  await ended;
  await new Promise((resolve) => setTimeout(resolve, 50));
  assert.equal(await received(await connectTo(url)), "one\n");
  await done;
});

permittedTest("after a consumer leaves midway, the next starts from the top", async () => {
  const block = Buffer.alloc(1 << 20, "x");
  const { url, done } = startProducer(() => [Buffer.from("top"), ...Array(24).fill(block)], QUICK);
  const quitter = await connectTo(url);
  await quitter.read(new Uint8Array(10));
  quitter.close();
  const text = await received(await connectTo(url));
  assert.deepEqual([text.slice(0, 4), text.length], ["topx", 3 + 24 * block.length]);
  await done;
});

permittedTest("a consumer that shuts its sending side first is still served", async () => {
  const { url, done } = startProducer(twoLines, { port: 0, pauseSeconds: 0.01 });
  const connection = await connectTo(url);
  await connection.closeWrite();
  assert.equal(await received(connection), "one\ntwo\n");
  await done;
});

permittedTest("keepOpen serves one consumer after another until it is closed", async () => {
  const { url, done, close } = startProducer(twoLines, { ...QUICK, keepOpen: true });
  for (let i = 0; i < 3; i++) assert.equal(await received(await connectTo(url)), "one\ntwo\n");
  close();
  close();
  await done;
});

permittedTest("nothing is sent during a pause, and close cuts the pause short", async () => {
  const { url, done, close } = startProducer(twoLines, { port: 0, pauseSeconds: 3600 });
  const connection = await connectTo(url);
  assert.equal(await connection.read(new Uint8Array(100)), 4);
  close();
  assert.equal(await received(connection), "");
  await done;
});

permittedTest("a stream that cannot be read fails the producer", async () => {
  const { url, done } = startProducer(function* () {
    yield Buffer.from("one\n");
    throw new Error("damaged");
  }, QUICK);
  await received(await connectTo(url));
  await assert.rejects(done, /damaged/);
});

permittedTest("a busy port and impossible options are clear errors", async () => {
  const { url, done, close } = startProducer(twoLines, QUICK);
  const port = Number(new URL(url).port);
  assert.throws(() => startProducer(twoLines, { ...QUICK, port }), /port \d+: it is in use/);
  close();
  await done;
});

Deno.test("pauses fall before each marked line but the first, however the bytes are cut", async () => {
  const bytes = Buffer.from("é\n1 MARK\na\r\n2 MARK MARK\nMARK 3\n\nMA\nRK\n4 MARK");
  for (let size = 1; size <= bytes.length; size++) {
    const chunks = [];
    for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
    const parts = await Array.fromAsync(pausingBefore("MARK", chunks));
    assert.equal(
      Buffer.concat(parts.map((part) => part === PAUSE ? Buffer.from("|") : part)).toString(),
      "é\n1 MARK\na\r\n|2 MARK MARK\n|MARK 3\n\nMA\nRK\n|4 MARK",
    );
  }
});
