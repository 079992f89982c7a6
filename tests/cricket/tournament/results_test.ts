// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { matchFromJson } from "../../../lib/cricket/feeds/cricsheet/json.ts";
import { resultHistory } from "../../../lib/cricket/tournament/history.ts";
import { ratesOfMatch } from "../../../lib/cricket/tournament/run_rate.ts";
import { ball, dots, innings, match, openFiles, out } from "../../support/cricket.ts";
import { resultsList, rows } from "../../support/cricket_tournament.ts";
import { testInFolder } from "../../support/helpers.ts";

const flat = (rates) => rates && [...rates.lines.flatMap((l) => [l.runs, l.balls]), rates.basis];
const over = (runs) => [ball(runs), ...dots(5)];

/** North makes 12 in two overs, and South replies with `overs`. */
function chase(overs, target, outcome, info = {}) {
  const reply = innings(overs, { team: "South", target });
  return match([innings([over(6), over(6)]), reply], { overs: 2, outcome, ...info });
}

Deno.test("ball-by-ball run rates follow the ICC's rules", () => {
  const rates = (...parts) => flat(ratesOfMatch(matchFromJson(chase(...parts), "1", "test")));
  const [north, rain] = [{ winner: "North" }, { method: "D/L" }];
  const allOut = [[ball(4), ...Array(5).fill(out("bowled"))], Array(5).fill(out("bowled"))];
  assert.deepEqual(rates(allOut, { runs: 13, overs: 2 }, north), [12, 12, 4, 12, "target"]);
  assert.deepEqual(rates(allOut, undefined, north), [12, 12, 4, 12, "scores"]);
  assert.deepEqual(
    rates([[ball(6), ball(4)]], { runs: 9, overs: 1 }, { winner: "South", ...rain }),
    [8, 6, 10, 2, "target"],
  );
  assert.deepEqual(
    rates([over(4)], { runs: 13, overs: 2 }, { ...north, ...rain, by: { runs: 3 } }),
    [7, 6, 4, 6, "target"],
  );
  assert.equal(rates([over(4)], { runs: 13, overs: 2 }, { result: "no result" }), null);
});

testInFolder("a results list gives run rates as far as it tells", async (folder) => {
  const list = resultsList(
    rows("2020-01-01", "North 150 30.2", "South 151/2 20.3", "lost"),
    rows("2020-01-02", "North 200/6 40", "South 120 25", "won"),
    rows("2020-01-03", "North 300/6 50", "South 180/5 35", "won"),
    rows("2020-01-04", "North 300/6 50", "South 180/5 35", "won", { target: "241,35" }),
    rows("2020-01-05", "North 300/6 50", "South 110/5 20", "lost"),
    rows("2020-01-06", "North 30/1 7", "South DNB 0", "n/r"),
  );
  const { results } = resultHistory(await openFiles(folder, { "r.csv": list }), {});
  assert.deepEqual(results.map(({ rates }) => flat(rates)), [
    [150, 300, 151, 123, "scores"],
    [200, 240, 120, 240, "scores"],
    [300, 300, 180, 210, "revised"],
    [240, 210, 180, 210, "target"],
    [110, 120, 110, 120, "revised"],
    null,
  ]);
});

testInFolder("a match in several sources counts once, from its balls", async (folder) => {
  const teams = ["North", "United Arab Emirates"];
  const tied = match([innings([over(1)])], {
    ...{ teams, players: undefined, outcome: { result: "tie", eliminator: teams[1] } },
  });
  const list = resultsList(
    rows("2020-01-15", "north 240/9 50", "U.A.E. 240/8 50", "tied"),
    rows("2020-01-17", "North 240/9 50", "U.A.E. 200 45", "won"),
  );
  const data = await openFiles(folder, { "1.json": tied, "a.csv": list, "b.csv": list });
  const { results } = resultHistory(data, {});
  assert.deepEqual(results.map((r) => [r.teams, r.winner]), [[teams, teams[1]], [teams, "North"]]);
});

testInFolder("men's and women's matches are not mixed", async (folder) => {
  const of = (gender, date) => match([innings([over(1)])], { gender, dates: [date] });
  const files = { "1.json": of("male", "2020-01-01"), "2.json": of("female", "2020-01-02") };
  const data = await openFiles(folder, files);
  assert.match(resultHistory(data, {}).notes[0], /Only men's/);
  assert.deepEqual(resultHistory(data, { gender: "female" }).results.map(({ id }) => id), ["2"]);
});

testInFolder("a bad row of a results list is an error that names its place", async (folder) => {
  const good = resultsList(rows("2020-01-01", "North 250/6 50", "South 200 45", "won"));
  for (
    const [from, to, message] of [
      ["lost", "won", /r\.csv, line 3, column "result": this contradicts line 2/],
      ["won", "maybe", /line 2, column "result": expected won, lost/],
      [",45,", ",45.8,", /line 3, column "overs": expected overs and balls such as/],
      ["250/6", "lots", /line 2, column "score"/],
    ]
  ) {
    const data = await openFiles(folder, { "r.csv": good.replace(from, to) });
    assert.throws(() => resultHistory(data, {}), message);
  }
});
