// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { LIMITS } from "../../lib/io/limits.ts";
import { createContext } from "../../lib/requests/context.ts";
import { LiveSeason } from "../../lib/requests/football/live_season.ts";
import { watch } from "../../lib/requests/serve/folder.ts";
import { FolderRunner } from "../../lib/requests/serve/runner.ts";
import { dugout, finished, ROOT, start } from "../support/cli.ts";
import { eventually, permittedTest, testInFolder } from "../support/helpers.ts";
import { feedStore, mailbox, playedMatch } from "../support/requests.ts";

const PROFILE = { req_type: 2, name: "Aguero" };
const ONCE = ["serve-requests", "--once", "--store", "store"];

function runnerFor(folder) {
  const live = new LiveSeason(join(folder, "store"), () => {});
  const box = mailbox(folder);
  return { live, box, runner: new FolderRunner(box, createContext(() => live.current())) };
}

testInFolder("--once answers good and bad requests, and only requests", async (cwd) => {
  await feedStore(cwd, playedMatch(1));
  const box = mailbox(cwd);
  for (const name of ["good.json", "link.JSON", ".hidden.json", "a.json.tmp", "b.json.txt"]) {
    box.send(name, PROFILE);
  }
  box.send("bad.json", '{\n"name" 1}');
  box.send("cut.json", '{"req_type": 2, "na');
  Deno.utimeSync(join(box.requests, "cut.json"), 1, 1);
  box.send("huge.json", "{");
  Deno.truncateSync(join(box.requests, "huge.json"), 64 * LIMITS.requestBytes);
  Deno.mkdirSync(join(box.requests, "folder.json"));
  Deno.mkdirSync(box.responses);
  Deno.writeTextFileSync(join(box.responses, `.dugout-${crypto.randomUUID()}.tmp`), "{");
  Deno.writeTextFileSync(join(cwd, "outside"), "mine");
  Deno.symlinkSync(join(cwd, "outside"), join(box.responses, "link.JSON"));

  const { json, stderr } = await dugout([...ONCE, "--json"], { cwd });
  assert.deepEqual([json.answered, json.errors], [5, 3]);
  assert.deepEqual(box.names(), ["bad.json", "cut.json", "good.json", "huge.json", "link.JSON"]);
  assert.deepEqual([box.read("good.json").goals, box.read("link.JSON").goals], [1, 1]);
  assert.match(box.read("bad.json").reason, /^bad.json, line 2/);
  assert.match(box.read("cut.json").reason, /ends early/);
  assert.match(box.read("huge.json").reason, /larger than 1 MiB/);
  assert.equal(Deno.readTextFileSync(join(cwd, "outside")), "mine");
  assert.match(stderr, /Skipping "b.json.txt"/);

  Deno.utimeSync(join(box.responses, "good.json"), 1, 1);
  Deno.removeSync(join(box.responses, "bad.json"));
  Deno.mkdirSync(join(box.responses, "bad.json"));
  const again = await dugout(ONCE, { cwd });
  assert.equal(again.code, 1);
  assert.match(again.stdout, /bad.json +NOT WRITTEN[^]*good.json +Sergio Agüero del Val: 1 goal/);
  assert.equal(Deno.statSync(join(box.responses, "good.json")).mtime.getTime(), 1000);
});

testInFolder("a missing store or folder is refused, and so is one folder for both", async (cwd) => {
  const box = mailbox(cwd);
  const { code, stderr } = await dugout(ONCE, { cwd });
  assert.deepEqual([code, /There is no store in store/.test(stderr)], [1, true]);
  Deno.symlinkSync(box.requests, box.responses);
  assert.throws(() => new FolderRunner(box), { name: "UsageError" });
  assert.throws(() => new FolderRunner({ ...box, requests: join(cwd, "no") }), /no folder/);
});

testInFolder("an unfinished file is waited for, then refused, then answered", async (folder) => {
  await feedStore(folder, playedMatch(1));
  const { box, runner } = runnerFor(folder);
  box.send("empty.json", "");
  box.send("slow.json", '{"req_type": 2, "name": "Agu');
  assert.deepEqual(await runner.pass({ patienceMs: Infinity }), { outcomes: [], waiting: 2 });
  assert.deepEqual(box.names(), []);
  await runner.pass({ patienceMs: 0 });
  assert.match(box.read("slow.json").reason, /ends early/);
  box.send("slow.json", PROFILE);
  const { outcomes } = await runner.pass({ patienceMs: 0 });
  assert.deepEqual([outcomes.length, box.read("slow.json").goals], [1, 1]);
});

testInFolder("answers follow a store that comes, grows, breaks and is rebuilt", async (folder) => {
  const { box, runner, live } = runnerFor(folder);
  const [stop, notices, errors] = [new AbortController(), [], []];
  const watching = watch(runner, live, {
    signal: stop.signal,
    onOutcome: ({ response }) => response.error && errors.push(response),
    onNotice: (notice) => notices.push(notice),
  });
  const hasGoals = (name, goals) => eventually(() => box.read(name)?.goals === goals);
  try {
    box.send("a.json", PROFILE);
    await eventually(() => /no store/.test(notices.join()));
    await feedStore(folder, playedMatch(1));
    await hasGoals("a.json", 1);
    const store = await feedStore(folder, playedMatch(2, 2));
    await hasGoals("a.json", 3);

    notices.length = 0;
    Deno.writeTextFileSync(join(store, "football.sqlite"), "rubbish ".repeat(200));
    box.send("b.json", PROFILE);
    await eventually(() => notices.length > 0);
    assert.deepEqual([box.read("a.json").goals, box.read("b.json")], [3, undefined]);

    Deno.removeSync(store, { recursive: true });
    await feedStore(folder, playedMatch(1, 5));
    await Promise.all([hasGoals("a.json", 5), hasGoals("b.json", 5)]);
    box.send("a.json", { ...PROFILE, name: "Name102" });
    await hasGoals("a.json", 0);
    assert.deepEqual(errors, []);
  } finally {
    stop.abort();
    await watching;
  }
});

testInFolder("a store takes over from the sample, and Ctrl-C ends the watch", async (cwd) => {
  const box = mailbox(cwd);
  box.send("a.json", PROFILE);
  const child = start(["serve-requests", "--json"], { cwd });
  try {
    await eventually(() => box.read("a.json")?.error === "Invalid Player");
    Deno.mkdirSync(join(cwd, "data"));
    await feedStore(join(cwd, "data"), playedMatch(1));
    await eventually(() => box.read("a.json").goals === 1);
  } finally {
    child.kill("SIGINT");
  }
  const { json, stderr } = await finished(child);
  assert.deepEqual([json.answered, json.errors], [1, 0]);
  assert.match(stderr, /synthetic sample[^]*Now answering from/);
});

permittedTest("serving the three requests loads neither Danfo.js nor a DOM", async () => {
  const entries = [
    "cli/main",
    "cli/serve_requests",
    "requests/football/winning_chance",
    "requests/football/profile",
  ];
  for (const entry of [...entries, "requests/football/match"]) {
    const args = ["info", "--json", `lib/${entry}.ts`];
    const { json } = await finished(
      new Deno.Command(Deno.execPath(), { args, cwd: ROOT, stdout: "piped", stderr: "piped" })
        .spawn(),
    );
    const loaded = json.modules.map(({ specifier }) => specifier);
    assert.ok(loaded.some((name) => /zod|commander/.test(name)), entry);
    assert.deepEqual(loaded.filter((name) => /^npm:.*(danfo|dom|plot|resvg)/.test(name)), []);
  }
});
