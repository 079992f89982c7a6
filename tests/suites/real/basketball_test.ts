import assert from "node:assert/strict";
import * as basketball from "../../../lib/basketball/mod.ts";
import { mean } from "../../../lib/stats/arithmetic.ts";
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
  assert.ok(brier < 0.21545 && brier < baselines.plain_elo.brier, `Brier ${brier}`);
  assertClose(baselines.fivethirtyeight.brier, 0.2147, 0.00005);
});

realTest("2020-21's pace and four factors, and Utah's lead in net rating", async () => {
  const league = await open("nba_api_team_game_logs_2020-21.csv");
  const all = basketball.fourFactors(league, { by: "season" }).object(0);
  assert.equal(all.games, 2160);
  assertClose(all.pace, 99.2, 0.1);
  assertClose(all.offensive_rating, 112.3, 0.1);
  assertClose(all.effective_fg, 0.538, 0.0005);
  const best = basketball.fourFactors(league).orderby("net_rating").objects().at(-1);
  assert.equal(best.team, "Utah Jazz");
});

/** Each team's odds on a day of a season, beside what came and what the standings then said. */
function oddsAndOutcomes(league, year, day) {
  const season = String(year);
  const asOf = day === "eve"
    ? `${year}-${year === 2020 ? "12-21" : "10-15"}`
    : `${year + 1}-${day}`;
  const teams = basketball.seasonOdds(league, { season, asOf, simulations: 2000 }).teams.objects();
  const qualified = basketball.teamGames(league, { season, stage: "playoffs" }).array("team");
  const [before, after] = [{ asOf }, { season }].map((when) =>
    new Map(basketball.ratings(league, when).objects().map((row) => [row.team, row]))
  );
  const share = ({ team }) =>
    before.get(team).wins / (before.get(team).wins + before.get(team).losses);
  return teams.map((row) => {
    const { wins, losses } = after.get(row.team);
    const came = Number(qualified.includes(row.team));
    const above = teams.filter((own) =>
      own.conference === row.conference && share(own) > share(row)
    );
    return {
      brier: (row.playoffs - came) ** 2,
      standings_brier: (Number(above.length < 8) - came) ** 2,
      base_brier: (16 / 30 - came) ** 2,
      wins_error: Math.abs(row.expected_wins - wins),
      standings_error: Math.abs(share(row) * (wins + losses) - wins),
      in_range: Number(row.wins_low <= wins && wins <= row.wins_high),
    };
  });
}

realTest("season odds beat the standings, and their ranges hold", async () => {
  const league = await open("kaggle_games.csv");
  for (const day of ["eve", "01-15"]) {
    // 2019-20 changed its format on the way.
    const rows = [2015, 2016, 2017, 2018, 2020, 2021]
      .flatMap((year) => oddsAndOutcomes(league, year, day));
    const scores = Object.fromEntries(
      Object.keys(rows[0]).map((key) => [key, mean(rows.map((row) => row[key]))]),
    );
    console.log(day, scores);
    assert.ok(scores.brier < Math.min(scores.standings_brier, scores.base_brier));
    assert.ok(scores.wins_error < scores.standings_error);
    assertClose(scores.in_range, 0.8, 0.1);
  }
});
