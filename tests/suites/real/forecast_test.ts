import assert from "node:assert/strict";
import { backtestPlayers, forecaster } from "../../../lib/football/forecast/mod.ts";
import { dataOf } from "../../../lib/football/season.ts";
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
  const gone = /clubs that came or went: (.*)\./.exec(notices.join("\n"))[1].split(", ");
  assert.deepEqual(gone.sort(), ["Granada", "Osasuna", "Sp Gijon"]);
  assert.equal(model.match("Ath Bilbao", "Ath Madrid").summary.get("home", 0), "Athletic Club");
  const result = await model.backtest({ from: FROM, odds });
  assert.deepEqual(result.scores.array("matches"), [211, 211, 211, 211, 211]);
  assert.ok(rpsOf(result).forecast < 0.203);
  for (const { rmse, average_rmse, coverage } of backtestPlayers(season, { from: FROM })) {
    assert.ok(rmse < average_rmse);
    if (coverage !== null) assertClose(coverage, 0.8, 0.03);
  }
});

realTest("seventeen seasons of ten divisions join, and reach the published accuracy", async () => {
  const notices = [];
  const model = await forecaster(realData("odds/seasons"), {
    onNotice: (text) => notices.push(text),
  });
  for (const notice of notices) assert.match(notice, /clubs that came or went|Kept .* apart/);
  const test = await model.backtest({
    from: "2018-07-01",
    league: ["E0", "SP1", "I1", "D1", "F1"],
  });
  assert.deepEqual([test.matches, test.bookmaker], [7203, "Bet365"]);
  assert.ok(rpsOf(test).forecast < 0.19765, JSON.stringify(rpsOf(test)));
  for (const { predicted, observed } of test.totalsCalibration) {
    assertClose(predicted, observed, 0.05);
  }
});

realTest("England is tested live, and the World Cup changes no club forecast", async (store) => {
  const players = realData("wyscout/figshare/players.json");
  const answers = [];
  for (const stream of ["England", "World_Cup"]) {
    await ingest(realData(`wyscout/streams/${stream}.ndjson.gz`), { store, players });
    const season = await open(store);
    const model = await forecaster(season, { history, onNotice() {} });
    const { sheet } = dataOf(season).matches.findLast(({ sheet }) =>
      /^Manchester City/.test(sheet.label)
    );
    const elevens = [sheet.home, sheet.away]
      .map(({ players }) => ({ players: players.filter((p) => p.starter).map(({ id }) => id) }));
    answers.push([
      model.match("Man City", "Spurs").grid,
      model.match(...elevens).grid,
      model.match(...elevens, { date: "2018-08-11" }).grid,
      model.season({ league: "Arsenal", date: "2018-05-01", simulations: 100 }),
    ].map((table) => table.objects()));
  }
  assert.deepEqual(answers[1], answers[0]);
  assert.equal(answers[1][3][0].league, "Premier League");

  const model = await forecaster(await open(store), { history, onNotice() {} });
  for (const row of model.backtestLive({ league: "Premier League" }).scores) {
    assert.ok(row.forecast < row.poisson && row.calibration_error < 0.03, JSON.stringify(row));
  }
  const cup = (date) => model.season({ league: "World Cup", date, simulations: 200 }).objects();
  const left = cup("2018-07-09").filter(({ title }) => title > 0).map(({ club }) => club);
  assert.deepEqual(left.sort(), ["Belgium", "Croatia", "England", "France"]);
  assert.deepEqual([cup("2018-07-16")[0].club, cup("2018-07-16")[0].title], ["France", 1]);
});
