// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { charts, football } from "../../../lib/mod.ts";
import { answer } from "../../../lib/requests/mod.ts";
import { drawn } from "../../charts/support.ts";
import { CUP, FIRST, opened } from "../../support/sides.ts";
import { PERMITTED, permittedTest } from "../../support/helpers.ts";

const OWN = { trainedOn: "own" };
const [league, season] = PERMITTED ? [await opened(FIRST), await opened([...FIRST, ...CUP])] : [];
const [before, values] = PERMITTED
  ? [league, season].map((one) => football.fitValues(one, OWN))
  : [];
const rows = (table, ...columns) => table.select(columns).objects().map(Object.values);
const mover = (table) => rows(table.filter("d => d.player_id === 111"), "team", "minutes", "goals");

permittedTest("a transfer splits a player's values and pairs by side", async () => {
  const sides = [["Ashby FC", 180, 2], ["Brill AFC", 90, 1], ["Wales", 90, 1]];
  assert.deepEqual(mover(values.playersBySide), sides);
  for (const side of sides) assert.deepEqual(mover(values.topPlayers({ team: side[0] })), [side]);
  assert.deepEqual(mover(values.players), [["Brill AFC", 360, 4]]);
  const pair = values.pairs.filter("d => d.player_a === 110 && d.player_b === 111");
  assert.deepEqual(rows(pair, "team", "minutes_together"), [["Ashby FC", 180], ["Wales", 90]]);
  const reply = await answer({ req_type: "player_values", name: 111 }, { season });
  assert.deepEqual(reply.sides.map(({ team, minutes, goals }) => [team, minutes, goals]), sides);
});

permittedTest("an international changes nothing of a club's players, pairs or eleven", () => {
  for (const ranking of ["topPlayers", "topPairs", "bestEleven"]) {
    const [was, is] = [before, values].map((one) => one[ranking]({ team: "Ashby" }).objects());
    assert.ok(was.length >= 11);
    assert.deepEqual(is, was);
  }
  assert.deepEqual(...[before, values].map((one) => rows(one.bestEleven(), "name", "minutes")));
});

permittedTest("a narrowed season narrows values, their accuracy, charts and requests", async () => {
  const clubs = football.values(season.narrow({ competition: 50 }));
  for (const table of ["players", "pairs", "pairsByMatch", "actions"]) {
    assert.deepEqual(clubs[table].objects(), before[table].objects());
  }
  assert.deepEqual([clubs.report.matches, clubs.report.xg.brier], [4, before.report.xg.brier]);
  const reply = await answer({ req_type: "player_values", name: 111, competition: 7 }, { season });
  assert.deepEqual([reply.team, reply.minutes], ["Wales", 90]);
  const { words } = drawn(() => charts.valueMap(clubs, 111));
  assert.match(words, /3 matches.*Competition 50 2019\/20\. Data/);
});

permittedTest("a fit from a narrowed season values the whole store", async () => {
  const whole = await opened([...FIRST, ...CUP]);
  assert.equal(football.fitValues(whole.narrow({ competition: 7 }), OWN).report.matches, 1);
  assert.deepEqual(football.values(whole).players.objects(), values.players.objects());
});

permittedTest("an option works, or is refused with the nearest name", () => {
  assert.deepEqual(values.topPlayers({ role: "df", limit: 3 }).array("role"), ["DF", "DF", "DF"]);
  assert.equal(values.topPlayers({ limit: Infinity, by: "xg" }).numRows(), 33);
  const shots = (options) => drawn(() => charts.shotMap(season, 111, options)).words;
  assert.match(shots({ from: "2099-01-01" }), /No shots in 0 matches from 2099-01-01/);
  assert.match(shots({ from: "2019-10-01", to: "2020-02-01" }), /2 goals .* 2 shots/);
  assert.throws(() => values.bestEleven({ budget: 0 }), /Unknown option "budget"/);
  assert.throws(() => values.topPairs({ minMinute: 9 }), /nearest is "minMinutes"/);
  assert.throws(() => football.values(season, { models: "trees" }), /nearest is "model"/);
  assert.throws(() => football.fitValues(season, { trainStores: [] }), /nearest is "trainStore"/);
  assert.throws(() => charts.shotMap(values, 111), /drawn from a season/);
});

permittedTest("every chart draws a mixed store, and refuses an unknown option", () => {
  // deno-fmt-ignore
  const named = [
    "ratingTrend", "percentileProfile", "ageCurve", "chemistryHeatmap", "chemistryNetwork",
    "clusterMap", "shotMap", "passNetwork", "touchHeatmap", "valueMap", "xgRace", "pairNetwork",
    "valueCalibration",
  ];
  const draws = [
    ...named.map((kind) => (options) => charts[kind](season, undefined, options)),
    (options) => charts.clusterProfiles(season, options),
    (options) => charts.clusterFit(season, options),
    (options) => charts.figure({ title: "", plot: {} }, options),
    (options) => charts.calibration([], options),
    charts.pitch,
  ];
  for (const draw of draws) {
    assert.equal(drawn(() => draw({ title: "Mine" })).figure.title, "Mine");
    assert.throws(() => draw({ titel: "Mine" }), /nearest is "title"/);
  }
  assert.equal(charts.chemistryHeatmap(season, 201).title, "Brill: chemistry");
});
