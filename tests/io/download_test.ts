// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readdirSync } from "node:fs";
import { download } from "../../lib/io/net/download.ts";
import { dugout, finished, start } from "../support/cli.ts";
import { eventually, testInFolder } from "../support/helpers.ts";
import { refusal, zip } from "./archives.ts";

/** A loopback server that sends what `answer(path, count)` gives, and hangs up unless it `hangs`. */
function serve(answer) {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const [paths, held] = [[], []];
  const serving = (async () => {
    for await (const socket of listener) {
      const request = Buffer.alloc(4096);
      await socket.read(request);
      const path = request.toString().split(" ")[1];
      const { status = 200, body = "", length = body.length, hangs, headers = "" } = answer(
        path,
        paths.push(path),
      );
      const head =
        `HTTP/1.1 ${status} X\r\nconnection: close\r\n${headers}content-length: ${length}\r\n\r\n`;
      await socket.write(Buffer.concat([Buffer.from(head), Buffer.from(body)]));
      if (hangs) held.push(socket);
      else socket.close();
    }
  })();
  const stop = async () => {
    listener.close();
    await serving;
    held.forEach((socket) => socket.close());
  };
  return { url: `http://127.0.0.1:${listener.addr.port}`, paths, [Symbol.asyncDispose]: stop };
}

const STALL = { body: "ab", length: 5, hangs: true };
const WYSCOUT = {
  "/15073721": '[{"wyId":1}]',
  "/15073697": "[]",
  "/14464622": zip({ "matches_England.json": "[]" }),
  "/14464685": zip({ "events_England.json": "[]" }),
};
const command = (server, ...more) => ["download", "wyscout", "--base-url", server.url, ...more];

testInFolder("a download outlasts a busy server and a short body", async (folder) => {
  const answers = [{ status: 503 }, { status: 429 }, { body: "ab", length: 5 }, { body: "whole" }];
  await using server = serve((_, count) => answers[count - 1]);
  const [waits, seen] = [[], []];
  const size = await download(server.url, `${folder}/a`, {
    backoffMs: 1,
    onRetry: (_, wait) => waits.push(wait),
    onProgress: (...progress) => seen.push(progress),
  });
  assert.deepEqual([size, Deno.readTextFileSync(`${folder}/a`)], [5, "whole"]);
  assert.deepEqual([waits, seen.at(-1), readdirSync(folder)], [[1, 2, 4], [5, 5], ["a"]]);
});

testInFolder(
  "a 404 is final, a stall is tried again, and neither leaves a file",
  async (folder) => {
    await using server = serve((path) => path === "/gone" ? { status: 404 } : STALL);
    await assert.rejects(download(`${server.url}/gone`, `${folder}/a`), refusal(/gone: .* 404/));
    assert.deepEqual(server.paths, ["/gone"]);
    await assert.rejects(
      download(server.url, `${folder}/a`, { retries: 1, backoffMs: 1, stallMs: 200 }),
      refusal(/gave up after 2 tries: nothing came for 0.2 s/),
    );
    assert.deepEqual(readdirSync(folder), []);
  },
);

testInFolder("download wyscout saves four files, keeps them, and obeys --force", async (cwd) => {
  await using server = serve((path) => ({ body: WYSCOUT[path] }));
  const first = await dugout(command(server), { cwd });
  assert.match(first.stderr, /Pappalardo.*CC BY 4\.0/);
  assert.match(first.stdout, /Next: dugout ingest data\/wyscout --competition England/);
  const folder = `${cwd}/data/wyscout`;
  assert.deepEqual(readdirSync(folder).sort(), [
    "events.zip",
    "matches.zip",
    "players.json",
    "teams.json",
  ]);
  Deno.removeSync(`${folder}/teams.json`);
  const { files } = (await dugout(command(server, "--json"), { cwd })).json;
  assert.deepEqual(files.map(({ status }) => status), ["kept", "downloaded", "kept", "kept"]);
  await dugout(command(server, "--force"), { cwd });
  assert.equal(server.paths.length, 4 + 1 + 4);
});

testInFolder("an error page is not saved as data", async (folder) => {
  await using server = serve((path) => ({ body: path === "/14464622" ? "<html>" : WYSCOUT[path] }));
  const { code, stderr } = await dugout(command(server, "--out", folder));
  assert.equal(code, 1);
  assert.match(stderr, /14464622: what came is not a whole zip archive/);
  assert.deepEqual(readdirSync(folder).sort(), ["players.json", "teams.json"]);
});

testInFolder("Ctrl-C leaves no partial file", async (folder) => {
  await using server = serve(() => STALL);
  const child = start(command(server, "--out", folder));
  await eventually(() => server.paths.length > 0);
  assert.equal(readdirSync(folder).length, 1);
  child.kill("SIGINT");
  assert.equal((await finished(child)).code, 130);
  assert.deepEqual(readdirSync(folder), []);
});

testInFolder("Retry-After is honoured as a date, by the server's clock", async (folder) => {
  const until = (time) => ({
    status: 503,
    headers: `date: Mon, 01 Jan 2001 10:00:00 GMT\r\nretry-after: Mon, 01 Jan 2001 ${time} GMT\r\n`,
  });
  const answers = [until("10:00:01"), until("12:00:00")];
  await using server = serve((_, count) => answers[count - 1]);
  const waits = [];
  const options = { backoffMs: 1, onRetry: (_, wait) => waits.push(wait) };
  await assert.rejects(download(server.url, `${folder}/a`, options), /left for 120 minutes/);
  assert.deepEqual(waits, [1000]);
});

testInFolder("a browser challenge is not retried, and names the files to save", async (cwd) => {
  const challenge = { status: 202, headers: "x-amzn-waf-action: challenge\r\n" };
  await using server = serve((path, count) => count === 1 ? { body: WYSCOUT[path] } : challenge);
  const { code, stderr } = await dugout(command(server, "--out", "in"), { cwd });
  assert.deepEqual([code, server.paths.length], [1, 2]);
  assert.match(stderr, /only a browser[^]*15073697 {2}as {2}in\/teams.json[^]*in\/events.zip/);
  assert.doesNotMatch(stderr, /players.json/);
});

testInFolder("a request to this machine never goes to a proxy", async (cwd) => {
  await using proxy = serve(() => ({ status: 404 }));
  await using server = serve((path) => ({ body: WYSCOUT[path] }));
  const env = { HTTP_PROXY: proxy.url, http_proxy: proxy.url, NO_PROXY: "", no_proxy: "" };
  const { code, stderr } = await dugout(command(server), { cwd, env });
  assert.deepEqual([code, proxy.paths, server.paths.length], [0, [], 4], stderr);
});
