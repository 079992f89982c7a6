// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { open, tournament } from "../../../lib/cricket/mod.ts";
import { emptyTable, enter, ranked } from "../../../lib/cricket/tournament/standings.ts";
import { byTeam, FIXTURES, GROUP, openCup, rows } from "../../support/cricket_tournament.ts";
import { assertClose, permittedTest, testInFolder } from "../../support/helpers.ts";

const run = (data, options = {}) =>
  tournament(data, { simulations: 300, onNotice() {}, ...options });
const SEMIS = FIXTURES.replace("Final", "SF1,2020-06-09,,,,\nSF2,2020-06-11,,,,\nFinal");
const TIED_FINAL = rows("2020-06-14", "North 241/8 50", "East 241 50", "tied");

testInFolder("the table counts ties and wash-outs, and ranks by net run rate", async (folder) => {
  const { table, odds, notes } = run(await openCup(folder));
  assert.deepEqual(Object.entries(byTeam(table, "points")), [
    ["North", 5],
    ["East", 3],
    ["South", 3],
    ["West", 1],
  ]);
  assertClose(byTeam(table, "net_run_rate").East, 641 / 125 - 650 / 150);
  assert.deepEqual(byTeam(odds, "final"), { North: 1, East: 1, South: 0, West: 0 });
  assert.match(notes.join(), /washed out: North v West \(2020-06-03\)/);
});

Deno.test("tiebreaks apply in the order given", () => {
  const table = emptyTable(["A", "B", "C"]);
  for (const [winner, loser, runs] of [["B", "A", 201], ["A", "C", 400]]) {
    const lines = [{ runs, balls: 300 }, { runs: 200, balls: 300 }];
    enter(table, { teams: [winner, loser], outcome: "win", winner, rates: { lines } }, {
      winPoints: 2,
    });
  }
  const first = (...tiebreaks) => ranked(table, ["A", "B", "C"], { tiebreaks })[0].team;
  assert.deepEqual([first("wins", "nrr"), first("wins", "head-to-head", "nrr")], ["A", "B"]);
});

testInFolder("nothing after the as-of day is used, and that day is", async (folder) => {
  const told = FIXTURES.replace("TBC,TBC,", "North,East,East").replace("South,West,", "$&South");
  const [cut, whole] = [
    await openCup(folder, GROUP.slice(0, 2)),
    await openCup(folder, [...GROUP, TIED_FINAL], told),
  ].map((data) => run(data, { asOf: "2020-06-02" }));
  for (const key of ["table", "odds", "fixtures"]) {
    assert.deepEqual(whole[key].objects(), cut[key].objects());
  }
  assert.equal(byTeam(whole.table, "points").East, 2);
});

testInFolder("a tied final is shared unless the list names its winner", async (folder) => {
  const title = async (list) =>
    byTeam(run(await openCup(folder, [...GROUP, TIED_FINAL], list)).odds, "title");
  assert.deepEqual(await title(FIXTURES), { North: 0.5, East: 0.5, South: 0, West: 0 });
  assert.equal((await title(FIXTURES.replace("TBC,TBC,", "TBC,TBC,East"))).East, 1);
});

testInFolder("played semi-finals stand, and a washed-out one goes by the table", async (folder) => {
  const finalists = async (...played) =>
    byTeam(run(await openCup(folder, [...GROUP, ...played], SEMIS)).odds, "final");
  const upset = await finalists(rows("2020-06-09", "South 250/6 50", "East 200 45", "won"));
  assert.deepEqual([upset.South, upset.East], [1, 0]);
  assertClose(upset.North + upset.West, 1);
  const rain = await finalists(rows("2020-06-10", "West 30/1 7", "North DNB 0", "n/r"));
  assert.deepEqual([rain.North, rain.West], [1, 0]);
  const other = await finalists(rows("2020-06-09", "East 250/6 50", "North 200 45", "won"));
  assert.deepEqual([other.East, other.North], [1, 0]);
  assertClose(other.South + other.West, 1);
});

testInFolder("a wrong date finds its match, and stale data makes no wash-outs", async (folder) => {
  const moved = run(await openCup(folder, GROUP, FIXTURES.replace("2020-06-05", "2020-09-05")));
  assert.equal(byTeam(moved.table, "points").North, 5);
  assert.match(moved.notes[0], /line 6: North v East is listed for 2020-09-05, but was played/);
  const stale = run(await openCup(folder, []), { asOf: "2020-06-06" });
  assert.deepEqual(new Set(stale.fixtures.array("status")), new Set(["missing", "to play"]));
});

testInFolder("a fixture list that makes no sense is refused", async (folder) => {
  for (
    const [from, to, message] of [
      ["North,South", "Nroth,South", /fixtures\.csv, line 2: no team "Nroth".*Did you mean North/],
      ["North,South", "North,North", /line 2: North cannot play itself/],
      ["North,South", "North,TBC", /line 2: expected two teams/],
      ["North,West,", "North,West,East", /line 4: expected North, West, tie or no result/],
      ["Final", "3rd place", /line 8: the round "3rd place" cannot be simulated/],
      [/^1.*\n/m, "$&$&", /line 3: the same fixture as .*line 2/],
    ]
  ) {
    const data = await openCup(folder, GROUP, FIXTURES.replace(from, to));
    assert.throws(() => run(data), message);
  }
});

testInFolder("two groups cross over, with a new side and results in the list", async (folder) => {
  const fixtures = [["North", "South", "A"], ["East", "Isles", "B"]]
    .map(([team_1, team_2, group]) => ({
      date: "2021-01-01",
      team_1,
      team_2,
      group,
      result: team_2,
    }));
  const data = await openCup(folder);
  const { odds, table } = run(data, { fixtures, newTeams: ["Isles"], qualifiers: 4, winPoints: 4 });
  assert.deepEqual(byTeam(table, "points"), { South: 4, North: 0, Isles: 4, East: 0 });
  const final = byTeam(odds, "final");
  assertClose(final.South + final.East, 1);
  assert.throws(() => run(data, { fixtures }), /fixture 2: no team "Isles"/);
});

permittedTest("the sample's odds are seeded and add up, and its run rates move", async () => {
  const data = await open([], { warn() {} });
  const [a, b, c] = [1, 1, 2].map((seed) => run(data, { seed }));
  assert.deepEqual(a.odds.objects(), b.odds.objects());
  assert.notDeepEqual(a.odds.objects(), c.odds.objects());
  for (
    const [column, sum] of Object.entries({
      semi_final: 4,
      final: 2,
      title: 1,
      expected_points: 56,
    })
  ) {
    assertClose(a.odds.array(column).reduce((x, y) => x + y), sum, 1e-9, column);
  }
  const [now, later] = [byTeam(a.table, "net_run_rate"), byTeam(a.odds, "expected_net_run_rate")];
  assert.ok(Math.abs(now.Caldonia - later.Caldonia) > 0.1);
});
