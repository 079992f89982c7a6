import assert from "node:assert/strict";
import { backtestWins, open, tournament } from "../../../lib/cricket/mod.ts";
import { byTeam } from "../../support/cricket_tournament.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const FILES = ["odis_json.zip", "odi_results.csv", "wc2019_fixtures.csv"];
let opened;
const everything = () => opened ??= open(FILES.map((name) => realData("cricket", name)));
const POINTS = { India: 15, Australia: 14, England: 12, "New Zealand": 11, Pakistan: 11 };
const topFive = ({ table }) => Object.entries(byTeam(table, "points")).slice(0, 5);

realTest("the 2019 World Cup ends as it did", async () => {
  const cup = tournament(await everything(), { simulations: 10 });
  assert.deepEqual(topFive(cup), Object.entries(POINTS));
  assertClose(byTeam(cup.table, "net_run_rate")["New Zealand"], 0.175, 5e-4);
  assertClose(byTeam(cup.table, "net_run_rate").Pakistan, -0.43, 5e-4);
  assert.equal(byTeam(cup.odds, "title").England, 1);
  assert.equal(cup.fixtures.array("status").filter((own) => own === "washed out").length, 3);
});

realTest("either source alone gives a 2019 World Cup", async () => {
  const data = await everything();
  const listed = tournament({ ...data, matches: [] }, { simulations: 10 });
  assert.deepEqual(topFive(listed), Object.entries(POINTS));
  assert.equal(byTeam(listed.odds, "title").England, 0.5);
  const sheets = data.sheets.filter(({ kind }) => kind === "fixtures");
  const balls = tournament({ ...data, sheets }, { simulations: 10 });
  assert.equal(balls.fixtures.array("status").filter((own) => own === "missing").length, 9);
  assert.match(balls.notes[0], /^Afghanistan has no results/);
});

realTest("the odds on the eve of the World Cup need no later match", async () => {
  const [data, asOf] = [await everything(), "2019-05-29"];
  const earlier = { ...data, matches: data.matches.filter(({ date }) => date <= asOf) };
  const [a, b] = [data, earlier].map((own) => tournament(own, { asOf, simulations: 1000 }));
  assert.deepEqual(a.odds.objects(), b.odds.objects());
  assert.deepEqual(new Set(a.fixtures.array("host")), new Set(["England"]));
});

realTest("walking forward over 2015-2019, the Brier score is at most 0.205", async () => {
  const { matches, scores } = backtestWins(await everything(), {
    from: "2015-01-01",
    to: "2019-12-31",
  });
  assert.equal(matches, 621);
  assert.ok(scores.get("brier", 0) <= 0.205, `Brier ${scores.get("brier", 0)}`);
});
