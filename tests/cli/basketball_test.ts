// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { dugout } from "../support/cli.ts";
import { testInFolder } from "../support/helpers.ts";

// Synthetic games, late in the evening and across the night on which the clocks change.
const GAMES = `Day,Host,Guest,HP,GP
2019-03-09 23:30:00,A,B,100,90
2019-03-10T00:00:00,C,A,80,95
2019-03-12,B,C,70,75
`;
const COLUMNS = ["--columns", "date=Day,home=Host,away=Guest,home_points=HP,away_points=GP"];

testInFolder("rest gives the same counts in every time zone", async (cwd) => {
  Deno.mkdirSync(join(cwd, "data", "basketball"), { recursive: true });
  Deno.writeTextFileSync(join(cwd, "data", "basketball", "games.csv"), GAMES);
  for (const TZ of ["America/Los_Angeles", "Pacific/Kiritimati", "Asia/Kolkata"]) {
    const args = ["basketball", "rest", "--season", "2018-19", "--json", "--out", "t.csv"];
    const { json, stderr } = await dugout([...args, ...COLUMNS], { cwd, env: { TZ } });
    const { back_to_back, rested } = json;
    assert.deepEqual([back_to_back.games, back_to_back.wins, rested.games, rested.wins], [
      1,
      1,
      5,
      2,
    ]);
    assert.match(stderr, /data\/basketball[^]*No file tells play-offs/);
  }
  assert.match(Deno.readTextFileSync(join(cwd, "t.csv")), /^team,b2b_games,.*\r?\nA,1,1,/);
  const unknown = await dugout(["basketball", "rest", "data/basketball/games.csv"], { cwd });
  assert.equal(unknown.code, 1);
  assert.match(unknown.stderr, /--columns/);
});

testInFolder("with no file the sample stands in, and a bad date is wrong usage", async (cwd) => {
  const backtest = (from) => dugout(["basketball", "backtest", "--from", from, "--json"], { cwd });
  const { json, stderr } = await backtest("2023-10-01");
  assert.match(stderr, /synthetic sample/);
  assert.ok(json.synthetic && json.games > 500 && json.brier < json.baselines.home_rate.brier);
  assert.equal((await backtest("soon")).code, 2);
});

testInFolder("ratings, a forecast, odds and factors print what they rest on", async (cwd) => {
  const expected = {
    "ratings": /rank +team +rating[^]*neutral court/,
    "trend --team Owls --team Moose": /Harrowgate Owls[^]*Northwick Moose/,
    "forecast --home Owls --away Moose --neutral": /by \d+\.\d points: .* 0\.0 from the court/,
    "season --simulations 50 --play-in yes": /play_in[^]*places 7 to 10 play in/,
    "factors --by rest": /rest +games +pace[^]*effective_fg/,
  };
  for (const [line, pattern] of Object.entries(expected)) {
    const { stdout } = await dugout(["basketball", ...line.split(" "), "--sample"], { cwd });
    assert.match(stdout, pattern);
  }
});
