// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { tournament } from "../../../lib/cricket/mod.ts";
import { drawForm } from "../../../lib/cricket/tournament/form.ts";
import { mean } from "../../../lib/stats/arithmetic.ts";
import { seededRandom } from "../../../lib/stats/random.ts";
import { openFiles } from "../../support/cricket.ts";
import {
  byTeam,
  FIXTURES,
  GROUP,
  openCup,
  resultsList,
  rows,
} from "../../support/cricket_tournament.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";

const run = (data, options = {}) =>
  tournament(data, { simulations: 200, onNotice() {}, ...options });
const PLAY_OFFS = FIXTURES.replace(
  "Final",
  "Qualifier 1,2020-06-08,,,,\nEliminator,2020-06-09,,,,\nQualifier 2,2020-06-11,,,,\nFinal",
);
const beats = (date, a, b) => rows(date, `${a} 250/6 50`, `${b} 200 45`, "won");
const pairs = ({ pairings }, round) =>
  pairings.objects().filter(({ stage }) => stage === round)
    .map(({ team_1, team_2, chance }) => [...[team_1, team_2].sort(), chance]);

/** Two groups of three, in which the sides finish in this order. */
const POOLS = { A: ["Ash", "Alder", "Aspen"], B: ["Beech", "Birch", "Box"] };
const FIRST = Object.entries(POOLS).flatMap(([name, [a, b, c]]) =>
  [[a, b], [a, c], [b, c]].map(([team_1, team_2], i) => (
    { date: `2021-03-0${i + 1}`, team_1, team_2, group: `Group ${name}` }
  ))
);
const openPools = (folder, ...more) =>
  openFiles(folder, {
    "r.csv": resultsList(...FIRST.map((own) => beats(own.date, own.team_1, own.team_2)), ...more),
  });
const withSuperFour = (...meetings) => [
  ...FIRST,
  ...meetings.map((own, i) => {
    const [team_1, team_2] = own.split(" ");
    return { date: `2021-03-1${i}`, team_1, team_2, round: "Super Four" };
  }),
  { date: "2021-03-25", round: "Final" },
];

testInFolder("in the play-offs the top two have a second chance", async (folder) => {
  const before = run(await openCup(folder, GROUP, PLAY_OFFS));
  assert.deepEqual(pairs(before, "qualifier 1"), [["East", "North", 1]]);
  assert.deepEqual(pairs(before, "eliminator"), [["South", "West", 1]]);
  const played = [beats("2020-06-08", "East", "North"), beats("2020-06-09", "West", "South")];
  const after = run(await openCup(folder, [...GROUP, ...played], PLAY_OFFS));
  assert.deepEqual(pairs(after, "qualifier 2"), [["North", "West", 1]]);
  const final = byTeam(after.odds, "final");
  assert.deepEqual([final.East, final.South], [1, 0]);
  assertClose(final.North, pairs(after, "final").find((own) => own.includes("North"))[2]);
  assert.ok(final.North > 0.2 && final.North < 0.9);
});

testInFolder("a lone eliminator sends the leader straight to the final", async (folder) => {
  const list = FIXTURES.replace("Final", "Eliminator,2020-06-09,,,,\nFinal");
  const cup = run(await openCup(folder, GROUP, list));
  assert.deepEqual(byTeam(cup.odds, "play_offs"), { North: 1, East: 1, South: 1, West: 0 });
  assert.equal(byTeam(cup.odds, "final").North, 1);
});

testInFolder("a round is found under match_type, and earns no points", async (folder) => {
  const list = FIXTURES.replace("Round", "match_type").replace("TBC,TBC", "North,East");
  const cup = run(await openCup(folder, [...GROUP, beats("2020-06-14", "East", "North")], list));
  assert.deepEqual([byTeam(cup.table, "points").East, byTeam(cup.odds, "title").East], [3, 1]);
});

testInFolder(
  "a second stage carries results forward if its sides do not meet again",
  async (folder) => {
    const data = await openPools(folder, beats("2021-03-10", "Birch", "Ash"));
    const points = (fixtures) =>
      run(data, { fixtures }).table.objects().filter(({ group }) => group === "Super 4")
        .map(({ team, points }) => `${team} ${points}`).sort();
    const across = ["A1 B2", "A2 B1", "A1 B1", "A2 B2"];
    assert.deepEqual(points(withSuperFour(...across)), ["Alder 0", "Ash 2", "Beech 2", "Birch 2"]);
    const afresh = withSuperFour(...Array(6).fill("TBC TBC"));
    assert.deepEqual(points(afresh), ["Alder 0", "Ash 0", "Beech 0", "Birch 2"]);
    assert.throws(
      () => points(withSuperFour(...across, "A1 A2")),
      /has 5 matches, .* need 6, or 4/,
    );
  },
);

testInFolder(
  "a list that was written afterwards does not tell who goes through",
  async (folder) => {
    const data = await openPools(folder);
    const [told, open] = [
      ["Ash Birch", "Alder Beech", "Ash Beech", "Alder Birch"],
      Array(4).fill("TBC TBC"),
    ].map((own) => run(data, { fixtures: withSuperFour(...own), asOf: "2021-03-01" }).odds);
    assert.deepEqual(told.objects(), open.objects());
    assert.ok(byTeam(told, "second_stage").Box > 0.3);
    assertClose(mean(told.array("second_stage")), 4 / 6);
  },
);

testInFolder("the Hundred's net run rate is per five balls", async (folder) => {
  const list = "team,score,overs,result,opposition,start_date\n" +
    "North,150/5,20x5,won,South,2021-08-01\nSouth,100,15x5,lost,North,2021-08-01\n";
  const fixtures = [{ date: "2021-08-01", team_1: "North", team_2: "South" }];
  const { table } = run(await openFiles(folder, { "r.csv": list }), { fixtures });
  assertClose(byTeam(table, "net_run_rate").North, 2.5);
});

Deno.test("form lasts through a simulation, so an outsider's long run is likelier", () => {
  const random = seededRandom(1);
  const runs = Array.from({ length: 5000 }, () => {
    const chance = drawForm(random, "abcde");
    return [..."bcde"].reduce((all, other) => all * chance(["a", other], 0.3), 1);
  });
  assert.ok(mean(runs) > 1.4 * 0.3 ** 4);
});
