// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { addDefensiveImpact } from "../../../lib/football/values/defensive_impact.ts";
import { windowLabels } from "../../../lib/football/values/labels.ts";
import { matchPairs } from "../../../lib/football/values/pairs.ts";
import { matchOutings } from "../../../lib/football/values/outings.ts";
import { fitBaselines } from "../../../lib/football/values/baselines.ts";
import { netValue } from "../../../lib/football/values/players.ts";
import { valueActions } from "../../../lib/football/values/vaep.ts";
import { fitXt, xtOf } from "../../../lib/football/values/xt.ts";
import { assertClose } from "../../support/helpers.ts";
import { Style } from "../../../lib/football/values/action_kinds.ts";
import { play } from "./play.ts";

function labels(k, ...lines) {
  const entries = Object.entries(windowLabels(play(...lines), k));
  return Object.fromEntries(entries.map(([label, outcomes]) => [label, outcomes.join("")]));
}

Deno.test("a window has k actions, the action itself first", () => {
  const move = ["101 pass", "201 pass fail", "102 pass", "103 shot goal"];
  assert.deepEqual([labels(3, ...move).scores, labels(3, ...move).concedes], ["0011", "0100"]);
  assert.equal(labels(4, ...move).scores, "1011");
});

Deno.test("windows stop at a goal and at a period's end, and own goals count from any action", () => {
  const twice = labels(5, "101 pass", "201 clearance ownGoal", "202 pass", "203 shot goal");
  assert.deepEqual([twice.scores, twice.concedes], ["1011", "0100"]);
  assert.equal(labels(5, "101 pass", "102 shot goal 2").scores, "01");
});

Deno.test("keeping and losing the ball, in attack and in defence", () => {
  const first = (...lines) => {
    const { keeps, loses } = labels(3, ...lines);
    return keeps[0] + loses[0];
  };
  assert.equal(first("101 pass", "102 pass", "103 pass"), "10");
  assert.equal(first("101 pass", "102 pass fail", "201 pass"), "01");
  assert.equal(first("101 interception neutral", "102 pass", "103 pass"), "10");
  assert.equal(first("101 foul fail", "201 freeKick", "202 pass"), "01");
  assert.equal(first("101 pass", "102 pass", "103 pass fail"), "00");
});

function estimatesFor(actions, columns) {
  const names = ["scores", "concedes", "keeps", "loses", "xg", "xgot", "xt"];
  return Object.fromEntries(names.map((name) => [name, columns[name] ?? actions.map(() => 0)]));
}

/** Against baselines of 0, unless others are given. */
function valued(actions, columns, baselines = fitBaselines([])) {
  return valueActions(actions, estimatesFor(actions, columns), baselines);
}

function assertAllClose(actual, expected) {
  assert.equal(actual.length, expected.length);
  actual.forEach((value, i) => assertClose(value, expected[i]));
}

Deno.test("VAEP is the change from the previous action, seen from the acting side", () => {
  const all = valued(play("101 pass", "102 pass fail", "201 pass", "202 shot goal", "101 pass"), {
    scores: [0.02, 0.01, 0.1, 1, 0.01],
    concedes: [0.01, 0.04, 0.02, 0, 0.01],
    keeps: [0.8, 0.1, 0.9, 1, 0.7],
    loses: [0.1, 0.7, 0.05, 0, 0.1],
  });
  assertAllClose(all.map(({ vaep }) => vaep), [0.01, -0.04, 0.05, 0.92, 0]);
  assertAllClose(all.map(({ literal }) => literal), [0.01, -1.34, 0.3, 1.07, 0]);
});

Deno.test("a missed penalty costs its chance, even if no foul was recorded", () => {
  const [, missed, , scored] = valued(
    play("101 pass", "102 penalty fail", "101 pass", "102 penalty goal"),
    { scores: [0.01, 0.05, 0.01, 1], xg: [0, 0.75, 0, 0.75] },
  );
  assertAllClose([missed.vaep, scored.vaep], [-0.7, 0.25]);
});

Deno.test("a corner starts from what is usual for one, whatever came before it", () => {
  const actions = play("201 interception", "101 corner", "102 cross fail", "101 corner");
  const columns = { scores: [0, 0.04, 0.2, 0.02] };
  const usual = fitBaselines([{ actions, estimates: estimatesFor(actions, columns) }]);
  const [, good, , poor] = valued(actions, columns, usual);
  assertAllClose([good.vaep, poor.vaep], [0.01, -0.01]);
});

Deno.test("modified VAEP counts keeping the ball against what is usual for that action", () => {
  const actions = play("101 carry", "101 pass", "102 pass", "103 pass fail");
  const columns = { keeps: [0.6, 0.7, 0.8, 0.3] };
  const usual = fitBaselines([{ actions, estimates: estimatesFor(actions, columns) }]);
  assertAllClose(valued(actions, columns, usual).map(({ modified }) => modified), [
    0,
    0.2,
    0.2,
    -0.4,
  ]);
});

Deno.test("a save earns, and each keeper answers for the shots of his own minutes", () => {
  const actions = play("201 shot fail", "101 save", "201 shot goal 2", "104 goalKick success 2");
  actions[0].style = Style.saved;
  const all = valued(actions, { xg: [0.2, 0, 0.1, 0], xgot: [0.5, 0, 0.3, 0] });
  assertClose(all[1].vaep, 0.1);
  const values = matchOutings(sheetOf([{ minute: 45, off: 101, on: 104 }]), all)
    .map(({ value }) => value).filter(({ faced }) => faced > 0);
  assert.deepEqual(values.map(({ player, conceded }) => [player, conceded]), [[101, 0], [104, 1]]);
  assertAllClose(values.map(netValue), [0.5, -0.7]);
});

Deno.test("xT is the chance of a goal by shooting or moving on", () => {
  const at = (x, endX) => (action) => ({ ...action, x, endX });
  const passes = play("101 pass", "101 pass", "101 pass fail").map(at(50, 100));
  const shots = play("102 shot goal", "102 shot fail", "102 shot fail").map(at(100, 100));
  const model = fitXt([passes, shots]);
  // With the one lost ball that each zone is given: 1/4 near the goal, and 2/4 of that in midfield.
  assertAllClose([...passes, shots[0]].map((action) => xtOf(model, action)), [1 / 8, 1 / 8, 0, 0]);
});

function sheetOf(substitutions = []) {
  const side = (id, starters) => ({
    id,
    players: starters.map((player) => ({ id: player, starter: true, redCard: null })),
    substitutions: id === 1 ? substitutions : [],
  });
  return { duration: "Regular", home: side(1, [101, 102, 103]), away: side(2, [201]) };
}

function matchOf(sheet, lines, worth) {
  const all = play(...lines).map((action, i) => (
    { action, vaep: worth[i], modified: 2 * worth[i], offensive: 0, defensive: 0, xg: 0, xt: 0 }
  ));
  const outings = matchOutings(sheet, all);
  return { sheet, outings, pairs: matchPairs(outings, all) };
}

Deno.test("joint VAEP sums consecutive actions of two team-mates, either way round", () => {
  const { pairs } = matchOf(
    sheetOf([{ minute: 60, off: 103, on: 104 }]),
    ["101 tackle", "102 pass", "101 carry", "101 pass fail", "201 pass fail", "102 pass"]
      .concat("104 shot goal", "101 pass"),
    [1, 2, 4, 8, 16, 32, 64, 128],
  );
  const rows = pairs.map((p) => [p.a, p.b, p.minutes, p.links, p.vaep, p.modified, p.joi]);
  assert.deepEqual(rows, [
    [101, 102, 90, 2, 9, 18, 6],
    [101, 103, 60, 0, 0, 0, 0],
    [101, 104, 30, 0, 0, 0, 0],
    [102, 103, 60, 0, 0, 0, 0],
    [102, 104, 30, 1, 96, 192, 96],
  ]);
});

Deno.test("defensive impact credits the pairs nearest an opponent who fell short", () => {
  const season = [0.4, 0].map((worth) => matchOf(sheetOf(), ["201 pass"], [worth]));
  for (const { outings } of season) {
    // The opponent stands where 101 and 102 do, and one cell of the grid from 103.
    for (const [i, x] of [55, 55, 76, 50].entries()) outings[i].place = { x, y: 34, count: 1 };
  }
  addDefensiveImpact(season, (player) => player === 201 ? "FW" : "DF");
  assertAllClose(season[0].pairs.map(({ jdi }) => jdi), [-0.2, -0.15, -0.15]);
  const expected = (90 * 0.4 + 610 * 0.2) / 700;
  assertAllClose(season[1].pairs.map(({ jdi }) => jdi), [1, 0.75, 0.75].map((s) => s * expected));
});
