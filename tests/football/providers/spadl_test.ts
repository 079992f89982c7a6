// @ts-nocheck: tests need no types.
// A synthetic game in socceraction's tables. Team 1 is at home, with players 101 and up.
import assert from "node:assert/strict";
import { join } from "node:path";
import { parquetWriteBuffer } from "hyparquet-writer";
import { football } from "../../../lib/mod.ts";
import { ingestFeeds, rowFor, rows } from "../../support/feeds.ts";
import { testInFolder } from "../../support/helpers.ts";

const [PASS, TACKLE, SHOT, PENALTY, SAVE, BAD_TOUCH] = [0, 9, 11, 12, 14, 19];
const [FAIL, SUCCESS, OWN_GOAL] = [0, 1, 3];

/** Each action is played from (84, 17) to (105, 34), as its own side sees it. */
function actions(play, rightwards = (team) => team === 1) {
  return play.map(([period_id, time_seconds, player_id, type_id, result_id]) => {
    const team_id = Math.floor(player_id / 100);
    const [start_x, start_y, end_x] = rightwards(team_id, period_id) ? [84, 17, 105] : [21, 51, 0];
    const who = { game_id: 9, period_id, time_seconds, team_id, player_id };
    return { ...who, start_x, start_y, end_x, end_y: 34, type_id, result_id, bodypart_id: 0 };
  });
}

const csv = (records) =>
  [Object.keys(records[0]), ...records.map(Object.values)].map((cells) => `${cells}\n`).join("");
const passes = (period, seconds) =>
  [101, 201].flatMap((id) => Array(6).fill([period, seconds, id, PASS, SUCCESS]));

const PLAY = [
  ...passes(1, 5),
  [1, 600, 102, PASS, SUCCESS],
  [1, 602, 103, SHOT, SUCCESS],
  [1, 2818, 202, SHOT, FAIL],
  [1, 2820, 101, SAVE, SUCCESS],
  ...passes(2, 5),
  [2, 60, 102, BAD_TOUCH, OWN_GOAL],
  [2, 2880, 104, TACKLE, SUCCESS],
];

const COMPANIONS = {
  "games.csv": "game_id,game_date,home_team_id,away_team_id\n9,2021-05-01 18:30:00,1,2\n",
  "teams.csv": ",team_id,team_name\n0,1,Ashby\n1,2,Brill\n",
  "players.csv": "game_id,team_id,player_id,player_name,is_starter,minutes_played\n" +
    "9,1,101.0,Ann,True,95\n9,1,102,Bo,True,95\n9,1,103,Cy,True,62\n9,1,104,Di,False,33\n" +
    "9,2,201,Eve,True,95\n9,2,202,Flo,True,95\n",
};

testInFolder("actions with their tables are a whole match", async (folder) => {
  const { season, report } = await ingestFeeds(folder, {
    "a.csv": csv(actions(PLAY)),
    ...COMPANIONS,
  });
  assert.deepEqual(rows(season.matches, "label", "date"), [["Ashby - Brill, 1 - 1", "2021-05-01"]]);
  assert.match(report.warnings.at(-1), /1 - 1: the score is counted from the events$/);
  // The first half ran two minutes over, so 62 minutes played is minute 60.
  assert.deepEqual(["Cy", "Di"].map((name) => rowFor(season.players, name).minutes), [60, 30]);
  assert.equal(rowFor(season.appearances, "Flo").shots_on_target, 0.5);
  assert.equal(rowFor(season.players, "Bo").own_goals, 1);
  assert.match(String(season.events.get("tags", 12)), /key_pass/);
});

testInFolder("every convention of direction gives the same places", async (folder) => {
  for (const way of [undefined, () => true, (team, period) => team === period]) {
    const { season } = await ingestFeeds(folder, { "a.csv": csv(actions(PLAY, way)) });
    assert.deepEqual([...new Set(rows(season.events, "x", "y", "end_x").map(String))], [
      "80,75,100",
    ]);
  }
});

testInFolder("Parquet and JSON records read as CSV does", async (folder) => {
  const all = actions([...PLAY, [3, 5, 101, PASS, FAIL], [5, 9, 202, PENALTY, SUCCESS]]);
  const { season } = await ingestFeeds(folder, { "a.csv": csv(all) });
  assert.deepEqual(season.matches.array("label"), ["Team 1 - Team 2, 1 - 1 (P)"]);
  assert.equal((await ingestFeeds(folder, { "a.json": all })).report.changed, 0);
  const columnData = Object.keys(all[0]).map((name) => ({ name, data: all.map((it) => it[name]) }));
  const [path, store] = [join(folder, "a.parquet"), join(folder, "store")];
  const bytes = new Uint8Array(parquetWriteBuffer({ columnData }));
  await Deno.writeFile(path, bytes);
  const { matches, changed } = await football.ingest(path, { store });
  assert.deepEqual([matches, changed], [1, 0]);
  await Deno.writeFile(path, bytes.subarray(0, 200));
  await assert.rejects(football.ingest(path, { store }), /a.parquet: cannot be read as Parquet/);
});

testInFolder(
  "a bad row is set aside with its line, and a missing column refused",
  async (folder) => {
    const all = actions(PLAY);
    all[1].period_id = 7;
    all[2].start_x = 119;
    const { report, problems } = await ingestFeeds(folder, { "a.csv": csv(all) });
    assert.deepEqual([report.events, problems.map(({ line }) => line)], [PLAY.length - 2, [3, 4]]);
    assert.match(problems[1].reason, /^\(119, 17\) is not on the 105 × 68 m pitch/);
    const text = csv(all).replace("team_id", "club");
    await assert.rejects(ingestFeeds(folder, { "a.csv": text }), /a.csv: .* need a column team_id/);
  },
);
