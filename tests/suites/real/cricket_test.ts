import assert from "node:assert/strict";
import {
  career,
  deliveries,
  dismissals,
  forecastRuns,
  open,
  players,
  splits,
} from "../../../lib/cricket/mod.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const read = (...names) => open(names.map((name) => realData("cricket", name)));
const SQUADS = ["Batsman_Data", "Bowler_data", "WC_players"].map((name) => `statsguru/${name}.csv`);

realTest("each single player's list", async () => {
  for (
    const [file, ...expected] of [
      ["kohli", "odi", 248, 239, 11867, 39, 0],
      ["babar", "odi", 74, 72, 3359, 10, 0],
      ["gayle", "odi", 269, 264, 9221, 17, 0],
      ["southee", "odi", 98, 0, 0, 0, 135],
      ["test_batting_tendulkar", "test", 200, 329, 15921, 33, 0],
      ["test_bowling_warne", "test", 142, 0, 0, 0, 681],
    ]
  ) {
    const own = career(await read(`statsguru/${file}.csv`));
    const { innings, runs, not_outs } = own.batting;
    assert.deepEqual(
      [own.format, own.matches, innings, runs, not_outs, own.bowling.wickets],
      expected,
    );
    if (file === "kohli") assert.equal(dismissals(own).get("count"), 142);
  }
});

realTest("the World Cup squads, with a misnamed batter and a mistyped id", async () => {
  const data = await read(...SQUADS);
  const { name, team, matches, bowling } = career(data, 277912);
  assert.deepEqual([name, team, matches, bowling.wickets], ["Trent Boult", "New Zealand", 79, 147]);
  assert.equal(career(data, "Suranga Lakmal").id, "49619");
  assert.equal(career(data, "Oshane Thomas").id, "914567");
});

realTest("Cricsheet agrees with Statsguru, and with itself in other formats", async () => {
  const [odis, list] = [await read("odis_json.zip"), await read("statsguru/kohli.csv")];
  assert.deepEqual([odis.matches.length, odis.problems], [2113, []]);
  const listed = new Map(career(list).innings.batting.map(({ date, runs }) => [date, runs]));
  const { batting } = career(odis, "Virat Kohli", { to: "2020-02-11" }).innings;
  assert.equal(batting.length, 238);
  for (const { date, runs } of batting) assert.equal(runs, listed.get(date), date);
  const joined = career({ ...odis, lists: list.lists }, undefined, { to: "2020-02-11" });
  assert.deepEqual([joined.name, joined.batting.innings, joined.batting.runs], [
    "V Kohli",
    239,
    11867,
  ]);
  const csv = (data, id) => deliveries(data, id).toCSV();
  assert.equal(csv(await read("formats/1144530.yaml")), csv(odis, 1144530));
  const final = csv(await read("t20s_json.zip"), 1181768);
  assert.equal(csv(await read("formats/1181768.yaml")), final);
  assert.equal(csv(await read("formats/1181768.csv", "formats/1181768_info.csv")), final);
});

realTest("Kohli's forecast is that of statsmodels from its heuristic start", async () => {
  const kohli = career(await read("statsguru/kohli.csv"), undefined, { to: "2019-06-30" });
  const { scores, holdout } = forecastRuns(kohli);
  assert.equal(holdout.innings, 54);
  assertClose(scores.get("rmse_innings", 0), 48.37485, 1e-4);
  assertClose(scores.get("rmse_daily", 3), 45.12719, 1e-4);
  assertClose(scores.get("rmse_innings", 3), 57.74509, 1e-4);
});

realTest("over the World Cup's batters, the mean beats Holt-Winters", async () => {
  const data = await read(...SQUADS);
  const forecasts = players(data).objects().filter(({ innings }) => innings >= 50)
    .map(({ player_id }) => forecastRuns(career(data, player_id)))
    .filter(({ scores }) => scores.numRows() === 4);
  const total = (of) =>
    forecasts.reduce((sum, own) => sum + own.holdout.innings * of(own.scores), 0);
  const innings = total(() => 1);
  const pooled = forecasts[0].scores.array("model").map((model, i) => ({
    model,
    rmse: Math.sqrt(total((scores) => scores.get("rmse_strict", i) ** 2) / innings),
    coverage: total((scores) => scores.get("coverage", i)) / innings,
  }));
  console.log(`${forecasts.length} batters, ${innings} innings`, pooled);
  assert.ok(pooled[0].rmse < pooled[3].rmse);
  assertClose(pooled[0].coverage, 0.8, 0.05);
});

realTest("the IPL's renamed sides and respelt grounds are one each", async () => {
  const data = await read("ipl_csv2.zip");
  const quiet = { onNotice() {} };
  const kohli = career(data, "Virat Kohli", quiet);
  assert.deepEqual(splits(kohli, "ground").select("ground", "innings").object(0), {
    ground: "M Chinnaswamy Stadium",
    innings: 79,
  });
  const [best] = players(data, { team: "Kings XI Punjab", ...quiet }).objects();
  assert.deepEqual([best.name, best.team, best.runs], ["KL Rahul", "Punjab Kings", 2548]);
});
