// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { readProjections } from "../../../lib/football/fantasy/data/own_projections.ts";
import { backtest, open, project } from "../../../lib/football/fantasy/mod.ts";
import { returnDay } from "../../../lib/football/fantasy/points/availability.ts";
import { outlook, projector } from "../../../lib/football/fantasy/points/project.ts";
import { answer } from "../../../lib/requests/mod.ts";
import { sum } from "../../../lib/stats/arithmetic.ts";
import * as made from "../../support/fantasy.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";

const QUIET = { onNotice() {} };
const sample = await open([], { sample: true });
/** The sample's ten gameweeks of its second season, which are quick to learn from. */
const recent = { ...sample, seasons: sample.seasons.slice(1) };
const at = projector(recent, QUIET);
const coming = at(11, 4).players;
const best = coming[0];
const rowsFor = (rows, { element }) => rows.filter((row) => row.element === element);

Deno.test("parts add up, a side fills its minutes, and blanks and doubles count", () => {
  for (const row of coming) {
    assertClose(sum(Object.values(row.parts)), row.points);
    assert.ok(row.low <= row.high && row.chance >= 0 && row.chance <= 1);
  }
  const { club } = coming.find(({ matches }) => matches === 0);
  const minutes = [11, 13, 14].map((gameweek) =>
    sum(
      coming.filter((row) => row.club === club && row.gameweek === gameweek).map((row) =>
        row.minutes
      ),
    )
  );
  [990, 0, 1980].forEach((whole, index) => assertClose(minutes[index], whole, 0.07 * whole));
  assert.ok(best.low < best.points && best.points < best.high);
});

Deno.test("changing later weeks changes no earlier forecast", () => {
  const changed = structuredClone(recent);
  for (const { id, lines, fixtures, listings } of changed.seasons[0].gameweeks.slice(5)) {
    for (const { counts } of lines) for (const name in counts) counts[name] = 90 - counts[name];
    for (const fixture of fixtures) fixture.score &&= [7, 0];
    if (id === 6) continue;
    for (const listing of listings.values()) {
      Object.assign(listing, { price: 99, club: 1, selected: 5 });
    }
  }
  const other = projector(changed, QUIET);
  // Having walked further must make no difference either.
  assert.notDeepEqual(other(7, 1).players, at(7, 1).players);
  assert.deepEqual(other(6, 3).players, at(6, 3).players);
});

testInFolder("nor do the archive's xP and end-of-season columns", async (folder) => {
  const forecast = async (files) =>
    project(await open(made.writeFiles(folder, files), QUIET), { gameweek: 2, ...QUIET }).objects();
  const files = made.archive();
  const before = await forecast(files);
  for (const week of [1, 2, 3]) files[`gws/gw${week}.csv`].forEach((line, i) => line.xP = i);
  const moved = { team: 2, team_code: 102, now_cost: 140, status: "i", total_points: 200 };
  files["players_raw.csv"] = made.ELEMENTS.map((one) => ({ ...one, ...moved }));
  assert.equal(before.length, 8);
  assert.deepEqual(await forecast(files), before);
});

Deno.test("a flagged keeper's minutes go to his deputy until he is back", () => {
  const keeper = coming.find(({ position, minutes }) => position === "GK" && minutes > 80);
  const data = structuredClone(recent);
  const flag = { status: "i", chance: 0, news: "Knee injury - Expected back 29 Oct" };
  data.seasons[0].gameweeks[10].listings.get(keeper.element).flag = flag;
  const { players } = outlook(data, { weeks: 2, ...QUIET });
  const [out, back] = rowsFor(players, keeper);
  const deputy = players.find((row) => row.club === keeper.club && row.position === "GK");
  assert.deepEqual([out.points, out.news], [0, flag.news]);
  assert.ok(back.minutes > 60 && deputy.minutes > 60, `${back.minutes} ${deputy.minutes}`);
  assert.deepEqual(rowsFor(outlook(data, { gameweek: 12, ...QUIET }).players, keeper), [back]);
  assert.equal(returnDay("Suspended until 03 Jan", Date.UTC(2026, 11, 26)), Date.UTC(2027, 0, 3));
});

testInFolder("gameweek 1 with nothing but last season's totals", async (folder) => {
  const scorer = { minutes: 3000, goals_scored: 25, expected_goals: "22.0" };
  const elements = made.ELEMENTS.map((one) => ({
    ...one,
    ...one.id === 8 ? scorer : { minutes: 3000 },
  }));
  const files = { "a.json": made.bootstrap(1, 2023, elements), "b.json": made.fixtures(0) };
  const notes = [];
  const data = await open(made.writeFiles(folder, files));
  const rows = project(data, { position: "FWD", onNotice: (note) => notes.push(note) }).objects();
  assert.deepEqual(rows.map(({ name }) => name), ["Holt", "Dray"]);
  assert.ok(rows[0].goals_points > 1.2 * rows[1].goals_points && rows[0].minutes > 70);
  assert.match(notes.join(), /no earlier gameweek to learn from/);
});

testInFolder("season totals stand in only for the matches that have no line", async (folder) => {
  const elements = made.ELEMENTS.map((one) => ({ ...one, minutes: 180 }));
  const data = await open(
    made.writeFiles(folder, {
      "a.json": made.bootstrap(3, 2023, elements),
      "b.json": made.fixtures(2),
      "c.json": { history: [made.lines(1)[2], made.lines(2)[2]] },
    }),
    QUIET,
  );
  const [first, second] = project(data, { position: "MID", ...QUIET }).array("chance");
  assertClose(first, second, 0.02);
});

Deno.test("the user's minutes hold, for all gameweeks or for one", () => {
  const minutes = { [best.name]: 90, [`${best.element}@12`]: 0 };
  const rows = project(recent, { weeks: 2, minutes, player: best.name, ...QUIET }).objects();
  assert.deepEqual(rows.map((row) => [row.minutes, row.chance]), [[90, 1], [0, 0]]);
  assert.ok(rows[0].points > best.points);
  assert.throws(() => project(recent, { minutes: { 1: 120 } }), /expected 0 to 90/);
  assert.throws(() => project(recent, { minutes: { Nobody: 9 } }), /Nobody/);
});

testInFolder("the user's projections replace ours where he gives them", async (folder) => {
  const given = async (text) => {
    const path = join(made.writeFiles(folder, { "mine.csv": text }), "mine.csv");
    const data = { ...recent, projections: await readProjections(path) };
    return rowsFor(outlook(data, { weeks: 2, ...QUIET }).players, best);
  };
  const [first, second] = await given(`ID,11_Pts,11_xMins\n${best.element},12.5,88\n`);
  assert.deepEqual([first.points, first.minutes, second], [12.5, 88, rowsFor(coming, best)[1]]);
  assertClose(sum(Object.values(first.parts)), 12.5);
  await assert.rejects(given("name,points\nNobody,3\n"), /mine.csv, line 2: .*Nobody/);
  await assert.rejects(given("element,points\n1,3\n1,4\n"), /line 3: repeats .*line 2/);
});

testInFolder("the request takes the same options", async (folder) => {
  const request = { req_type: "fantasy_project", gameweek: 2, team: "NOR", minutes: { Dray: 0 } };
  const { players } = await answer(request, { fantasy: [made.writeFiles(folder, made.archive())] });
  assert.deepEqual([players.length, players[3].name, players[3].points], [4, "Dray", 0]);
});

Deno.test("the backtest scores the same forecasts, and beats the last five", () => {
  const { rows, rmse, forecasts } = backtest(recent, QUIET);
  assert.equal(rows, 3600);
  assert.ok(rmse.forecast < rmse.last_five - 0.1, JSON.stringify(rmse));
  const [top] = at(6, 1).players;
  assert.equal(rowsFor(forecasts.objects(), top)[5].points, top.points);
});
