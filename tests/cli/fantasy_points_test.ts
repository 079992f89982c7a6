// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { dugout } from "../support/cli.ts";
import { archive, writeFiles } from "../support/fantasy.ts";
import { testInFolder } from "../support/helpers.ts";

testInFolder("fantasy project and backtest", async (folder) => {
  const [source, out] = [writeFiles(join(folder, "season"), archive()), join(folder, "out.csv")];
  const { json } = await dugout([
    "fantasy",
    "project",
    source,
    "--gameweek=2",
    "--weeks=2",
    "--json",
  ]);
  assert.deepEqual([json.season, json.gameweeks, json.players.length], ["2023-24", [2, 3], 16]);
  assert.ok(json.players.every(({ element, name, points }) => element && name && points > 0));

  const tested = await dugout(["fantasy", "backtest", source, "--season=2023-24", "--out", out]);
  assert.match(tested.stdout, /24 forecasts[^]*last_five +24 +1\.155/);
  assert.match(Deno.readTextFileSync(out), /^\W?element,name,gameweek,points,/);
});
