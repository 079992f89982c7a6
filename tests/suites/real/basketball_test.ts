import assert from "node:assert/strict";
import * as basketball from "../../../lib/basketball/mod.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const open = (...names) =>
  basketball.open(names.map((name) => realData("basketball", name)), { onNotice() {} });
const record = ({ games, wins }) => [games, wins];

realTest("2018-19's back-to-backs, from Kaggle and from Basketball-Reference", async () => {
  const season = "2018-19";
  const [kaggle, reference] = await Promise.all(
    ["kaggle_games.csv", "basketball_reference_2018-19.csv"].map((name) => open(name)),
  );
  const { rested, points } = basketball.restSummary(kaggle, { season });
  assert.deepEqual(record(rested), [2062, 1059]);
  assertClose(points.mean, 111.21, 0.005);
  assertClose(points.deviation, 12.65, 0.005);
  for (const league of [kaggle, reference]) {
    assert.deepEqual(record(basketball.restSummary(league, { season }).back_to_back), [398, 171]);
    const [away, home] = basketball.restSplits(league, { season, by: "venue" }).objects();
    assert.deepEqual([home.b2b_wins, home.b2b_games, away.b2b_wins, away.b2b_games], [
      92,
      152,
      79,
      246,
    ]);
  }
});

realTest("the other files agree with Kaggle's, and add no played game to it", async () => {
  const [kaggle, all] = [await open("kaggle_games.csv"), await open(".")];
  assert.equal(all.teams.length, 30);
  assert.deepEqual(basketball.restSummary(all), basketball.restSummary(kaggle));
  assert.ok(!all.notes.some((note) => note.includes("another result")));
  for (const name of ["nba_api_team_game_logs_2020-21.csv", "fivethirtyeight_elo_2021-22.csv"]) {
    const league = await open(name);
    const season = league.seasons[0];
    assert.deepEqual(basketball.restSummary(league), basketball.restSummary(kaggle, { season }));
  }
  assert.equal(
    basketball.hardSpots(await open("basketball_reference_2019-20.csv")).numRows(),
    2408,
  );
});

realTest("the win model on 2015-16 to 2021-22", async () => {
  const league = await open("kaggle_games.csv", "fivethirtyeight_forecasts.csv");
  const { games, brier, baselines } = basketball.backtest(league, {
    from: "2015-10-27",
    to: "2022-06-16",
  });
  assert.deepEqual([games, baselines.fivethirtyeight.games], [8886, 8886]);
  assert.ok(brier <= 0.216 && brier < baselines.plain_elo.brier, `Brier ${brier}`);
  assertClose(baselines.fivethirtyeight.brier, 0.2147, 0.00005);
});
