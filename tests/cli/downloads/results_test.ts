// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { forecaster } from "../../../lib/football/forecast/mod.ts";
import { dugout } from "../../support/cli.ts";
import { testInFolder } from "../../support/helpers.ts";

const HEADER = "Div,Date,HomeTeam,AwayTeam";

testInFolder("download results fetches again only what changes, and no error page", async (cwd) => {
  let [asked, isDown] = [[], false];
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    asked.push(pathname.replace(/\/\d{4}\//, "/SEASON/"));
    if (isDown) return new Response("<html>Back soon</html>");
    const year = /^\/mmz4281\/(\d\d)\d\d\/E0\.csv$/.exec(pathname)?.[1] ??
      new Date().getFullYear() + 1;
    return new Response(
      pathname === "/fixtures.csv"
        ? `${HEADER}\nE0,20/08/${year},Brill,Ashby\n`
        : `${HEADER},FTHG,FTAG\nE0,15/08/${year},Ashby,Brill,1,0\n`,
    );
  });
  const base = `--base-url=http://127.0.0.1:${server.addr.port}`;
  const run = () =>
    dugout(["download", "results", "e0", "--seasons=2", "--out=got", base], { cwd });
  assert.match((await run()).stdout, /3 downloaded[^]*forecast fixtures --results got/);
  [asked, isDown] = [[], true];
  const failed = await run();
  assert.deepEqual([failed.code, asked], [1, ["/mmz4281/SEASON/E0.csv"]]);
  assert.match(failed.stderr, /not CSV/);
  assert.deepEqual((await forecaster(`${cwd}/got`)).fixtures().array("home"), ["Brill"]);
});
