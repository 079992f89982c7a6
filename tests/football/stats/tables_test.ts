// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { football } from "../../../lib/mod.ts";
import { event, ingested, match } from "../../support/football.ts";
import { assertClose, permittedTest } from "../../support/helpers.ts";
import { CUP, FIRST, opened, SECOND } from "../../support/sides.ts";

const total = (table, column) => table.array(column).reduce((sum, value) => sum + value, 0);
const pick = (row, expected) =>
  assert.deepEqual(
    Object.fromEntries(Object.keys(expected).map((key) => [key, row[key]])),
    expected,
  );
const from = (x, endX = x) => ({ positions: [{ x, y: 50 }, { x: endX, y: 50 }] });
const pass = (player, x, endX, tag = 1801) =>
  event(player, 8, [tag], { subEventId: 85, ...from(x, endX) });

// Brill build up and are tackled. Ashby pass twice, and score with no assist tagged.
const { season: small } = await ingested(match(1, [
  pass(202, 10, 20),
  pass(203, 20, 30),
  pass(204, 30, 35),
  event(205, 1, [701, 1802], { subEventId: 11, ...from(35) }),
  event(106, 1, [703, 1801], { subEventId: 12, ...from(65) }),
  pass(106, 65, 77),
  pass(107, 77, 90),
  event(109, 10, [101, 403, 1201, 1801], { subEventId: 100, ...from(90) }),
  event(201, 9, [101, 1201, 1802], { subEventId: 90, ...from(2) }),
  pass(209, 50, 45, 1802),
], { home: { score: 1, players: { 109: { goals: "1" } } } }));

Deno.test("actions say who, to whom, in which possession and state", () => {
  const rows = small.actions.objects();
  pick(rows.find(({ player_id }) => player_id === 107), {
    ...{ player: "Player 107", team: "Ashby", opponent: "Brill", receiver: "Player 109" },
    ...{ date: "2020-01-02", minute: 0, score_state: "level", phase: "open_play", event_id: 1007 },
    ...{ progressive: true, into_box: true, cross: false, key_pass: true, assist: true },
  });
  assert.deepEqual(rows.map(({ possession }) => possession % 100), [1, 1, 1, 1, 2, 2, 2, 2, 3]);
  pick(rows.at(-1), { score_state: "trailing", lead: -1, receiver: null });
  pick(small.shots.object(), {
    outcome: "goal",
    header: true,
    assisted_by_id: 107,
    distance: 10.5,
  });
  pick(small.possessions.object(1), {
    ...{ team: "Ashby", start: "regain", passes: 2, shots: 1, ends_in_shot: true, goal: true },
  });
  assert.deepEqual(football.values(small).actions.objects(), rows);
});

Deno.test("players and teams are counted as defined", () => {
  const player = (id) => small.playerStats.objects().find(({ player_id }) => player_id === id);
  pick(player(107), { assists: 1, key_passes: 1, xa: player(109).xg, passes_into_box_per_90: 1 });
  pick(player(106), { tackles: 1, ball_wins: 1, progressive_passes: 1, defensive_actions: 1 });
  pick(player(109), { goals: 1, non_penalty_goals: 1, headed_shots: 1, minutes: 90 });
  const [home, away] = small.teamMatches.objects();
  pick(home, { home: true, goals: 1, points: 3, passes: 2, ppda: 4, field_tilt: 100 });
  pick(away, { home: false, goals_against: 1, xg_against: home.xg, ppda: null, shots: 0 });
  assertClose(home.possession, 100 / 3);
  assertClose(home.expected_points, 1 + 2 * home.xg);
});

permittedTest("the tables are kept, until other models are fitted", async () => {
  const season = await opened(FIRST);
  const before = season.playerStats;
  assert.equal(season.playerStats, before);
  const { players } = football.fitValues(season, { model: "logistic" });
  assert.notEqual(total(before, "vaep"), total(players, "vaep"));
  assertClose(total(season.playerStats, "vaep"), total(players, "vaep"), 1e-4);
});

Deno.test("a tag is matched whole, and an unknown one is refused", () => {
  const count = (tags) => football.events(small, { tags }).numRows();
  assert.deepEqual([count("goal"), count("accurate"), count(["accurate", "goal"])], [1, 7, 1]);
  assert.throws(() => count("goals"), /tags.*expected one of goal, /);
});

Deno.test("a scorer whom the sheet does not bring on keeps his goal", async () => {
  const goal = event(112, 10, [101, 1801], { subEventId: 100 });
  const { season } = await ingested(match(1, [goal], { home: { score: 1 } }));
  pick(football.playerStats(season, { player: 112 }).object(), { goals: 1, minutes: 0, shots: 1 });
});

permittedTest("a row is a player's for one side and season, and filters choose", async () => {
  const season = await opened([...FIRST, ...SECOND, ...CUP]);
  const rows = (filters) =>
    football.playerStats(season, { player: 111, ...filters }).objects()
      .map(({ team, season, minutes, goals }) => `${team} ${season} ${minutes} ${goals}`).sort();
  const [ashby, brill] = ["Ashby FC 2019/20 180 2", "Brill AFC 2019/20 90 1"];
  assert.deepEqual(rows(), [ashby, "Ashby FC 2020 90 0", brill, "Wales 2020 90 1"]);
  assert.deepEqual(rows({ season: "2019/20", competition: 50 }), [ashby, brill]);
  assert.deepEqual(rows({ from: "2019-10-01", to: "2019-12-31" }), ["Ashby FC 2019/20 90 1"]);
  assert.deepEqual(rows({ matches: ["Brill - Man City"] }), [brill]);
  assert.deepEqual([rows({ minMinutes: 100 }), rows({ team: "Brill" })], [[ashby], [brill]]);
  assert.deepEqual([rows({ role: "GK" }), rows({ minAge: 26 })], [[], []]);
  // Everyone turns 25 on the first day of 2020.
  assert.equal(football.playerMatches(season, { player: 111, maxAge: 24 }).numRows(), 2);
  assert.equal(football.shots(season, { role: "FW", minAge: 25 }).numRows(), 3);
  assert.equal(football.teamMatches(season, { team: "Ashby" }).numRows(), 3);
  assert.throws(() => rows({ matches: 99 }), /No rated match "99"/);
  assert.throws(() => rows({ minMinute: 1 }), /nearest is "minMinutes"/);
  assert.throws(() => football.teamStats(season, { role: "DF" }), /cannot be chosen by role/);
  assert.throws(() => football.playerStats(small, { maxAge: 23 }), /none .* a birth date/);
  const ids = (table) => new Set(table.array("possession"));
  assert.ok(ids(season.narrow({ competition: 7 }).actions).isSubsetOf(ids(season.possessions)));
});

Deno.test("the sample's tables agree with each other", async () => {
  const season = await football.open({ sample: true });
  const { shots, possessions, playerStats, teamStats, teamMatches, standings } = season;
  assert.deepEqual(teamStats.array("team"), standings.array("team"));
  assert.deepEqual(teamStats.array("points"), standings.array("points"));
  const scoring = season.actions.filter(({ result }) => result === "goal" || result === "own_goal");
  assert.equal(total(possessions, "goal"), scoring.numRows());
  assert.equal(total(playerStats, "goals"), total(season.players, "goals"));
  assert.equal(total(playerStats, "minutes"), total(season.appearances, "minutes"));
  assert.equal(new Set(possessions.array("possession")).size, possessions.numRows());
  for (const table of [playerStats, teamMatches]) {
    assertClose(total(table, "xg"), total(shots, "xg"), 1e-6);
    assert.equal(total(table, "key_passes"), shots.filter((shot) => shot.assisted_by).numRows());
  }
  assertClose(total(playerStats, "vaep"), total(football.values(season).players, "vaep"), 1e-3);
});

Deno.test("with no match, each table has its columns and no rows", async () => {
  const { season } = await ingested([match(1)[0]]);
  for (const name of ["actions", "shots", "possessions", "playerStats", "teamMatches"]) {
    assert.deepEqual([season[name].numRows(), season[name].columnNames()], [
      0,
      small[name].columnNames(),
    ]);
  }
});
