// @ts-nocheck: tests need no types.
// Every game and score here is synthetic.
import assert from "node:assert/strict";
import { withoutBox } from "../../lib/basketball/four_factors.ts";
import { fourFactors, open, restFactors } from "../../lib/basketball/mod.ts";
import { SAMPLE_TRUTH } from "../../lib/basketball/sample.ts";
import { read } from "../support/basketball.ts";
import { assertClose, permittedTest, testInFolder } from "../support/helpers.ts";

const HEADER = "GAME_DATE,MATCHUP,MIN,PTS,FGM,FGA,FG3M,FTM,FTA,OREB,DREB,TOV";
const [HOME, AWAY] = ["105,40,80,10,15,25,10,30,9", "90,35,85,10,10,10,10,30,15"];
const game = (date, minutes, home = HOME) =>
  `${date},A vs. B,${minutes},${home}\n${date},B @ A,${minutes},${AWAY}`;
// 80 + 10 - 1.07 * 40 / 4 + 9, and 85 + 4 - 1.07 * 50 / 4 + 15.
const POSSESSIONS = (88.3 + 90.625) / 2;

testInFolder("the factors are those worked out by hand, in either layout", async (folder) => {
  const espn = "game_date,team_home_away,team_display_name,opponent_team_display_name," +
    "opponent_team_score,team_score,field_goals_made,field_goals_attempted," +
    "three_point_field_goals_made,free_throws_made,free_throws_attempted,offensive_rebounds," +
    `defensive_rebounds,turnovers\n2020-01-01,away,B,A,105,${AWAY}\n2020-01-01,home,A,B,90,${HOME}`;
  for (const text of [`${HEADER}\n${game("2020-01-01", 240)}`, espn]) {
    const row = fourFactors(await read(folder, text)).object(0);
    const right = {
      pace: POSSESSIONS,
      net_rating: 1500 / POSSESSIONS,
      effective_fg: 45 / 80,
      turnover_rate: 0.09,
      offensive_rebound_rate: 0.25,
      free_throw_rate: 15 / 80,
      opponent_effective_fg: 40 / 85,
    };
    for (const [name, value] of Object.entries(right)) assertClose(row[name], value, 1e-9, name);
  }
});

testInFolder("overtime is no faster pace, and a wrong box score is left out", async (folder) => {
  const wrong = game("2020-01-05", 200, HOME.replace("40", "41"));
  const text = [HEADER, game("2020-01-01", 200), game("2020-01-03", 225), wrong].join("\n");
  const league = await read(folder, text);
  assertClose(fourFactors(league).get("pace", 0), 2 * POSSESSIONS * 40 / 85);
  assert.equal(withoutBox(league), 2);
  const bare = await read(folder, "date,home,away,home_points,away_points\n2020-01-01,A,B,2,1");
  assert.throws(() => fourFactors(bare), /No game has both teams' box scores/);
});

permittedTest("the sample's cost of a back-to-back shows in net rating", async () => {
  const { effect_low, effect_high } = restFactors(await open([], { sample: true })).object(0);
  assert.ok(effect_low < SAMPLE_TRUTH.backToBack && SAMPLE_TRUTH.backToBack < effect_high);
  assert.ok(effect_high - effect_low < 4);
});
