// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { createContext } from "../../lib/requests/context.ts";
import { createApp } from "../../lib/requests/serve/http.ts";
import { FolderRunner } from "../../lib/requests/serve/runner.ts";
import { MOST_QUEUED, RequestThreads } from "../../lib/requests/serve/threads.ts";
import { answer, football } from "../../lib/mod.ts";
import { testInFolder } from "../support/helpers.ts";
import { feedStore, mailbox, playedMatch } from "../support/requests.ts";

const SLOW = { req_type: "basketball_rest" };
const PROFILE = { req_type: 2, name: "Aguero" };

/** A context in which a slow request ends only when the test says so. */
async function heldContext(folder) {
  await feedStore(folder, playedMatch(1));
  const season = await football.open(`${folder}/store`, { onNotice() {} });
  const held = Promise.withResolvers();
  const context = {
    ...createContext(() => Promise.resolve(season)),
    elsewhere: () => held.promise,
  };
  return { context, release: held.resolve };
}

testInFolder("a slow request holds up neither another nor /health", async (folder) => {
  const { context, release } = await heldContext(folder);
  const app = createApp(context, false);
  const post = (body) => app.request("/", { method: "POST", body: JSON.stringify(body) });
  const slow = post(SLOW);
  assert.deepEqual([(await post(PROFILE)).status, (await app.request("/health")).status], [
    200,
    200,
  ]);
  release({ error: "Unavailable" });
  assert.equal((await slow).status, 503);
});

testInFolder("the folder goes on past a slow request, and answers it later", async (folder) => {
  const { context, release } = await heldContext(folder);
  const box = mailbox(folder);
  box.send("a.json", JSON.stringify(SLOW));
  box.send("b.json", JSON.stringify(PROFILE));
  const late = Promise.withResolvers();
  const onLate = (outcome) => outcome.file === "a.json" && late.resolve(outcome);
  await new FolderRunner(box, context).pass({ patienceMs: 0, onLate });
  assert.ok(!box.read("a.json"));
  release({ done: true });
  await late.promise;
  assert.deepEqual([box.read("a.json"), box.read("b.json").role], [{ done: true }, "FW"]);
});

testInFolder("a thread answers as the library does, and a full queue refuses at once", async () => {
  const threads = new RequestThreads({ season: {}, sources: {} });
  try {
    assert.deepEqual(await threads.respond(SLOW), await answer(SLOW));
    const waiting = Array.from({ length: MOST_QUEUED + 5 }, () => threads.respond(SLOW));
    assert.match((await Promise.race(waiting)).reason, /32 slow requests are waiting/);
  } finally {
    threads.close();
  }
});
