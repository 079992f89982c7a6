import assert from "node:assert/strict";
import { backtestPlayers, forecaster } from "../../../lib/football/forecast/mod.ts";
import { ingest } from "../../../lib/football/ingest/ingest.ts";
import { open } from "../../../lib/football/open.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const FROM = "2018-01-01";
const [history, odds] = ["1617", "1718"].map((season) => realData("odds", season));
const rpsOf = ({ scores }) => Object.fromEntries(scores.objects().map((r) => [r.model, r.rps]));

realTest("three leagues' results alone beat Elo, and the yardsticks are as known", async () => {
  const result = await (await forecaster(odds)).backtest({ from: FROM, odds });
  const rps = rpsOf(result);
  assert.equal(result.matches, 574);
  assertClose(rps.base_rate, 0.2301, 5e-5);
  assertClose(rps.bookmaker, 0.1905, 5e-5);
  assert.ok(rps.forecast < 0.1945 && rps.forecast < rps.elo, JSON.stringify(rps));
});

realTest("Spain's store joins its history and odds under other names", async (store) => {
  await ingest(realData("wyscout/streams/Spain.ndjson.gz"), {
    store,
    players: realData("wyscout/figshare/players.json"),
    teams: realData("wyscout/figshare/teams.json"),
  });
  const [season, notices] = [await open(store), []];
  const model = await forecaster(season, { history, onNotice: (text) => notices.push(text) });
  const gone = /further clubs: (.*)\./.exec(notices.join("\n"))[1].split(", ");
  assert.deepEqual(gone.sort(), ["Granada", "Osasuna", "Sp Gijon"]);
  assert.equal(model.match("Ath Bilbao", "Ath Madrid").summary.get("home", 0), "Athletic Club");
  const result = await model.backtest({ from: FROM, odds });
  assert.deepEqual(result.scores.array("matches"), [211, 211, 211, 211]);
  assert.ok(rpsOf(result).forecast < 0.203);
  for (const { rmse, average_rmse, coverage } of backtestPlayers(season, { from: FROM })) {
    assert.ok(rmse < average_rmse);
    if (coverage !== null) assertClose(coverage, 0.8, 0.03);
  }
});
