// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ingest } from "../../../lib/football/ingest/ingest.ts";
import { dugout } from "../../support/cli.ts";
import { testInFolder } from "../../support/helpers.ts";
import { threeSeasons } from "../../support/statsbomb.ts";

/** Serves `files` on loopback. `download` runs the command against it, and tells what it asked for. */
function mirror(files, folder) {
  const asked = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const name = new URL(request.url).pathname.slice(1);
    asked.push(name);
    return files[name] ? Response.json(files[name]) : new Response("none", { status: 404 });
  });
  const options = ["--base-url", `http://127.0.0.1:${server.addr.port}`, "--out", folder];
  return {
    async download(...args) {
      const run = await dugout(["download", "statsbomb", ...options, ...args]);
      return Object.assign(run, { asked: asked.splice(0) });
    },
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

testInFolder("a season is fetched with its terms, resumed, and then read", async (folder) => {
  const whole = threeSeasons();
  const files = { ...whole, "lineups/2.json": undefined };
  const out = join(folder, "statsbomb");
  await using server = mirror(files, out);
  const choice = ["--competition", "paper league", "--season", "2020/21"];

  const first = await server.download(...choice);
  assert.equal(first.code, 1);
  assert.match(first.stderr, /logo.*Do not redistribute[^]*does not have lineups\/2.json/);
  assert.ok(existsSync(join(out, "events/2.json")));

  Object.assign(files, whole);
  const second = await server.download(...choice);
  assert.equal(second.code, 0);
  assert.deepEqual(second.asked, ["competitions.json", "matches/7/71.json", "lineups/2.json"]);
  assert.match(second.stdout, /Next: dugout ingest .* --competition 7 --season 71/);
  const problems = [];
  const store = join(folder, "store");
  const report = await ingest(out, { store, onProblem: (problem) => problems.push(problem) });
  assert.deepEqual([report.rated, problems], [1, []]);
});

testInFolder("--list and a wrong choice fetch no match", async (folder) => {
  await using server = mirror(threeSeasons(), folder);
  const list = await server.download("--list", "--competition", "7", "--json");
  assert.deepEqual(list.json.map(({ season }) => season), [70, 71]);
  assert.deepEqual(list.asked, ["competitions.json"]);

  const wrong = await server.download("--competition", "7", "--season", "1999");
  assert.deepEqual([wrong.code, wrong.asked], [1, ["competitions.json"]]);
  assert.match(wrong.stderr, /No season "1999".*2020\/2021 \(71\)/);

  const half = await server.download("--competition", "7");
  assert.deepEqual([half.code, half.asked], [2, []]);
});
