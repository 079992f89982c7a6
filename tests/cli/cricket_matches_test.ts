// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { createContext } from "../../lib/requests/context.ts";
import { loadKind } from "../../lib/requests/kinds.ts";
import { respond } from "../../lib/requests/respond.ts";
import { dugout } from "../support/cli.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";

const COMMANDS = {
  "scorecard": /Extras: \d+.*Fall of wickets: 1-\d+/s,
  "partnerships --top=1": /batter_1_runs/,
  "fielding": /stumpings/,
  "phases --by=bowling-team": /powerplay/,
  "matchups --top=1": /shrunk_strike_rate/,
  "in-play match": /Par was \d+.*100\.0%/s,
  "in-play backtest --json": /"brier": 0\.\d+.*"balls": \d+/s,
};

testInFolder("the commands on balls print their tables", async (cwd) => {
  for (const [command, expected] of Object.entries(COMMANDS)) {
    const { stdout } = await dugout(["cricket", ...command.split(" "), "--format=t20"], { cwd });
    assert.match(stdout, expected);
  }
});

permittedTest(
  "the requests on balls answer in their published shapes, and refuse by name",
  async () => {
    const context = createContext(null, {});
    const ask = (type, more) =>
      respond({ req_type: `cricket_${type}`, format: "t20", ...more }, context);
    for (
      const type of [
        "scorecard",
        "partnerships",
        "fielding",
        "phases",
        "matchups",
        "in_play",
        "win_probability_added",
      ]
    ) {
      const answer = (await loadKind(`cricket_${type}`)).response.parse(await ask(type));
      assert.ok((answer.rows ?? answer.balls ?? answer.batting).length > 5, type);
    }
    assert.equal((await ask("scorecard", { match: "1" })).error, "Invalid Match");
    assert.equal((await ask("matchups", { batter: "Nobody At All" })).error, "Invalid Player");
  },
);
