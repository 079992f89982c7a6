import assert from "node:assert/strict";
import { createServer } from "node:net";
import { join } from "node:path";
import { finished, start } from "../../support/cli.ts";
import { eventually, testInFolder } from "../../support/helpers.ts";
import { interleaved, misreported, storedMatches } from "../../support/league.ts";
import {
  assertClean,
  bytesOf,
  ingestOf,
  MATCHES,
  producer,
  sends,
  STREAM,
  succeeds,
} from "./support.ts";

const LINE_END = STREAM.indexOf(10, STREAM.length * 0.45) + 1;
const TO_A_LINE_END = STREAM.subarray(0, LINE_END);

/** Ingests from a producer with these scripts, and expects the end state of a clean run. */
function survives(name, scripts, { options = [], notice = /^/ } = {}) {
  testInFolder(name, async (cwd) => {
    await using source = producer(scripts);
    assert.match((await succeeds(ingestOf(source.url, ...options), { cwd })).stderr, notice);
    assert.ok(source.times.length >= scripts.length);
    await assertClean(cwd);
  });
}

survives("a producer stalls", [(send) => send(TO_A_LINE_END), sends(STREAM)], {
  options: ["--stall", "2"],
  notice: /has sent nothing for 2 s; reconnecting/,
});

survives("a producer dies in mid-line", [sends(STREAM.subarray(0, LINE_END + 99)), sends(STREAM)], {
  notice: /stopped in mid-line; reconnecting/,
});

survives("a producer dies in its first line", [sends(STREAM.subarray(0, 99)), sends(STREAM)]);

survives("a producer restarts from the top", [sends(TO_A_LINE_END), sends(STREAM)], {
  notice: /closed in the middle of a match; reconnecting/,
});

survives("a producer starts again on the same connection", [async (send, socket) => {
  await send(TO_A_LINE_END);
  await sends(STREAM)(send, socket);
}]);

survives("matches come interleaved", [sends(bytesOf(interleaved(MATCHES)))]);

survives("events come before their record", [
  sends(bytesOf(MATCHES.flatMap(([record, ...events]) => [...events, record]))),
]);

survives("a corrected match is sent again", [
  sends(bytesOf([...MATCHES.with(2, misreported(MATCHES[2])), MATCHES[2]].flat())),
]);

testInFolder("a producer starts late", async (cwd) => {
  const probe = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  probe.close();
  const child = start(ingestOf(`tcp://127.0.0.1:${probe.addr.port}`), { cwd });
  const errors = child.stderr.getReader();
  assert.match(new TextDecoder().decode((await errors.read()).value), /Waiting for a producer/);
  errors.releaseLock();
  await using _source = producer([sends(STREAM)], probe.addr.port);
  assert.equal((await finished(child)).code, 0);
  await assertClean(cwd);
});

testInFolder("a producer resets the connection", async (cwd) => {
  let count = 0;
  const server = createServer((socket) => {
    socket.on("error", () => {});
    if (count++ > 0) socket.end(STREAM);
    else {
      socket.write(TO_A_LINE_END);
      eventually(() => storedMatches(join(cwd, "store")) > 0).then(() => socket.resetAndDestroy());
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const url = `tcp://127.0.0.1:${server.address().port}`;
    assert.match((await succeeds(ingestOf(url), { cwd })).stderr, /broke the connection/);
    await assertClean(cwd);
  } finally {
    await new Promise((resolve) => server.close(resolve));
  }
});

testInFolder("a producer that gets no further is dialled with back-off, then left", async (cwd) => {
  await using source = producer([sends(bytesOf(MATCHES[0].slice(0, 50)))]);
  assert.match((await succeeds(ingestOf(source.url), { cwd })).stderr, /gets no further/);
  const gaps = source.times.slice(1).map((time, i) => time - source.times[i]);
  assert.equal(gaps.length, 4);
  gaps.forEach((gap, i) => assert.ok(gap >= 45 * 2 ** i, `gaps of ${gaps} ms`));
});
