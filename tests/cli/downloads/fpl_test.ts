// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { open } from "../../../lib/football/fantasy/open.ts";
import { dugout } from "../../support/cli.ts";
import * as made from "../../support/fantasy.ts";
import { testInFolder } from "../../support/helpers.ts";

function served(next) {
  const past = Object.entries(made.archive(2022))
    .map(([name, rows]) => [`/archive/2022-23/${name}`, made.csv(rows)]);
  const weeks = [1, 2].flatMap((week) => [
    [`/api/event/${week}/live/`, made.live(week)],
    [`/api/entry/7/event/${week}/picks/`, { picks: [], entry_history: { event: week } }],
  ]);
  return {
    "/api/bootstrap-static/": made.bootstrap(next),
    "/api/fixtures/": made.fixtures(next - 1),
    "/api/entry/7/history/": { current: [{ event: 1 }, { event: 2 }].slice(0, next - 1) },
    "/api/entry/7/transfers/": [],
    ...Object.fromEntries([...past, ...weeks]),
  };
}

testInFolder("download fpl only reads, resumes, and keeps what was known", async (folder) => {
  let [pages, asked] = [served(2), []];
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    asked.push(`${request.method} ${pathname}`);
    const page = pages[pathname];
    if (!page) return new Response("", { status: 404 });
    return typeof page === "string" ? new Response(page) : Response.json(page);
  });
  const base = `http://127.0.0.1:${server.addr.port}`;
  const flags = [
    `--base-url=${base}/api`,
    `--archive-url=${base}/archive`,
    "--past=1",
    "--pause=0",
  ];
  const download = (entry) =>
    dugout(["download", "fpl", "--out", folder, "--entry", entry, ...flags]);

  pages["/archive/2022-23/gws/gw2.csv"] = "<html>Busy</html>";
  const stopped = await download("7");
  assert.equal(stopped.code, 1);
  assert.match(stopped.stderr, /gw2.csv.*Run this again to go on, or with --past 0/);
  // The next copy must have another second in its name.
  Deno.renameSync(join(folder, "2023-24/known"), join(folder, "2023-24/known-before"));

  [pages, asked] = [served(3), []];
  assert.match((await download("7")).stdout, /Next: dugout fantasy plan .* --entry 7/);
  assert.ok(asked.every((line) => line.startsWith("GET ")));
  assert.deepEqual(asked.filter((line) => line.includes("archive")).map((line) => line.slice(-7)), [
    "gw2.csv",
    "gw3.csv",
  ]);
  assert.deepEqual(
    readdirSync(join(folder, "2023-24")).filter((name) => /live/.test(name)).sort(),
    [
      "event-1-live.json",
      "event-2-live-provisional.json",
    ],
  );
  const { seasons } = await open(folder, { onNotice() {} });
  const weeks = (count) => seasons.map(({ gameweeks }) => gameweeks.map(count));
  assert.deepEqual(weeks(({ lines }) => lines.length), [[8, 8, 8], [8, 8, 0]]);
  assert.deepEqual(weeks(({ listings }) => "flag" in listings.get(1))[1], [false, true, true]);
  assert.deepEqual(seasons[1].entries.map(({ entry }) => entry), [7, 7, 7, 7]);

  assert.match((await download("8")).stderr, /No team has the id 8 in 2023-24/);
});
