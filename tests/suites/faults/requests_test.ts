import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { open } from "../../../lib/football/open.ts";
import { answer } from "../../../lib/requests/mod.ts";
import { dugout, finished, start } from "../../support/cli.ts";
import { eventually, testInFolder } from "../../support/helpers.ts";
import { chanceRequest, feedStore, mailbox, playedMatch } from "../../support/requests.ts";

const FILES = 1000;
const SERVE = ["serve-requests", "--store", "store"];
const MAKERS = [
  (i) => chanceRequest({ name: `Team ${i}` }),
  (i) => ({ ...chanceRequest({ name: `Team ${i}` }), explain: true }),
  (i) => ({ req_type: 2, name: 101 + i % 13 }),
  (i) => ({ date: "2020-01-02", label: `Ashby - Brill, ${i % 3} - 0` }),
  (i) => chanceRequest({ player3: `Nobody ${i}` }),
  (i) => `{"req_type": 2 "name": ${i}}`,
  (i) => JSON.stringify(chanceRequest()).slice(0, i % 100),
];

testInFolder("1,000 requests, killed midway: each ends with one right response", async (cwd) => {
  const season = await open(await feedStore(cwd, playedMatch(1)));
  const box = mailbox(cwd);
  const expected = new Map();
  for (let i = 0; i < FILES; i++) {
    const [name, request] = [`${String(i).padStart(4, "0")}.json`, MAKERS[i % MAKERS.length](i)];
    box.send(name, request);
    const response = await answer(request, { season });
    if (typeof request === "string") response.reason = response.reason.replace(/^request/, name);
    expected.set(name, response);
  }
  const answered = () => existsSync(box.responses) ? box.names().filter((n) => n[0] !== ".") : [];
  const assertRight = (name) => assert.deepEqual(box.read(name), expected.get(name), name);

  const counts = [];
  for (const [enough, mode] of [[50, []], [300, ["--once"]], [550, []]]) {
    const child = start([...SERVE, ...mode], { cwd, stdout: "null" });
    let ended = false;
    child.status.then(() => ended = true);
    await eventually(() => answered().length >= enough).finally(() =>
      ended || child.kill("SIGKILL")
    );
    await child.stderr.cancel();
    await child.status;
    answered().forEach(assertRight);
    counts.push(answered().length);
  }
  assert.ok(counts[0] < FILES, `no kill came midway: ${counts}`);

  assert.equal((await dugout([...SERVE, "--once", "--json"], { cwd })).json.answered, FILES);
  assert.deepEqual(box.names(), [...expected.keys()]);
  box.names().forEach(assertRight);
});

testInFolder("--once waits for a file that is being written", async (cwd) => {
  await feedStore(cwd, playedMatch(1));
  const box = mailbox(cwd);
  box.send("slow.json", '{"req_type": 2, "name": "Agu');
  // Dated ahead, the file counts as just changed however long the process takes to start.
  const later = new Date(Date.now() + 3_600_000);
  Deno.utimeSync(`${box.requests}/slow.json`, later, later);
  box.send("whole.json", { req_type: 2, name: "Aguero" });
  const child = start([...SERVE, "--once", "--json"], { cwd });
  await eventually(() => box.read("whole.json"));
  box.send("slow.json", { req_type: 2, name: "Aguero" });
  assert.equal((await finished(child)).json.errors, 0);
  assert.deepEqual(box.read("slow.json"), box.read("whole.json"));
});
