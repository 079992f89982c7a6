// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { LIMITS } from "../../lib/io/limits.ts";
import { createContext } from "../../lib/requests/context.ts";
import { createApp, serveHttp } from "../../lib/requests/serve/http.ts";
import { start } from "../support/cli.ts";
import { connectTo, received } from "../support/consumer.ts";
import { eventually, permittedTest, testInFolder } from "../support/helpers.ts";
import { chanceRequest, feedStore, mailbox, playedMatch } from "../support/requests.ts";

const PROFILE = JSON.stringify({ req_type: 2, name: "Aguero" });
const noSeason = createContext(() => assert.fail("no season is needed"));

async function statusOf(url, body) {
  const response = await fetch(url, { method: body === undefined ? "GET" : "POST", body });
  return [response.status, await response.json()];
}

testInFolder("HTTP answers as the folder does, with a status for each outcome", async (cwd) => {
  const box = mailbox(cwd);
  const args = ["serve-requests", "--http", "0", "--store", "store"];
  const child = start(args, { cwd, stdout: "null" });
  let log = "";
  const logged = child.stderr.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (log += text) }));
  try {
    const [url] = await eventually(() => /http:\/\/127\.0\.0\.1:\d+(?=\n)/.exec(log));
    assert.equal((await statusOf(`${url}/health`))[0], 503);
    assert.equal((await statusOf(url, PROFILE))[0], 503);
    await feedStore(cwd, playedMatch(1));
    box.send("a.json", PROFILE);
    const expected = await eventually(() => box.read("a.json"));
    assert.deepEqual(await statusOf(url, PROFILE), [200, expected]);
    assert.deepEqual(await statusOf(`${url}/requests`, PROFILE), [200, expected]);
    assert.equal((await statusOf(`${url}/health`))[1].matches, 1);
    assert.ok((await statusOf(`${url}/schemas`))[1]["match.response"].properties.winner);
    const [, { explanation }] = await statusOf(
      url,
      JSON.stringify({ ...chanceRequest(), explain: true }),
    );
    assert.equal(explanation.team1.players[0].estimated_from, "plain means");
    assert.match(explanation.notes.join(), /too few players to cluster/);

    const refusals = [
      ["/", "{", 400],
      ["/", '{"req_type": 2}', 400],
      ["/", '{"req_type": 2, "name": "Zed"}', 422],
      ["/nowhere", undefined, 404],
      ["/requests", undefined, 405],
      ["/health", "{}", 405],
    ];
    for (const [path, body, status] of refusals) {
      const [actual, { error }] = await statusOf(url + path, body);
      assert.deepEqual([actual, typeof error], [status, "string"], `${path} ${body}`);
    }
    const connection = await connectTo(url);
    const head = "GET /health HTTP/1.1\r\nHost: localhost.example\r\nConnection: close\r\n\r\n";
    await connection.write(new TextEncoder().encode(head));
    assert.match(await received(connection), /^HTTP\/1.1 403/);
  } finally {
    child.kill("SIGINT");
    await logged;
  }
  assert.equal((await child.status).code, 0, log);
});

Deno.test("a body is refused past the limit, with or without a declared length", async () => {
  const app = createApp(noSeason, true);
  const headers = { "content-length": String(LIMITS.requestBytes + 1) };
  assert.equal((await app.request("/", { method: "POST", body: "{}", headers })).status, 413);
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  assert.equal((await app.request("/", { method: "POST", body: endless })).status, 413);
});

permittedTest("a port in use is a clear error", () => {
  using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const where = { host: "127.0.0.1", port: taken.addr.port, signal: new AbortController().signal };
  assert.throws(() => serveHttp(noSeason, where), /the port is in use/);
});
