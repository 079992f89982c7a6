// Whether values make sense on two providers' data. It prints the figures of docs/accuracy.md.
import assert from "node:assert/strict";
import { op } from "arquero";
import { dataOf } from "../../../lib/football/season.ts";
import { Kind, Result } from "../../../lib/football/values/action_kinds.ts";
import { shifted } from "../../../lib/football/values/correction.ts";
import { valuedMatches } from "../../../lib/football/values/current.ts";
import { estimate } from "../../../lib/football/values/estimates.ts";
import { actionsByMatch } from "../../../lib/football/values/matches.ts";
import { SHIPPED } from "../../../lib/football/values/shipped.ts";
import { shotsOf } from "../../../lib/football/values/xg.ts";
import { goalDistance } from "../../../lib/football/model/pitch.ts";
import { football } from "../../../lib/mod.ts";
import { dot, mean, sum } from "../../../lib/stats/arithmetic.ts";
import { auc, brier } from "../../../lib/stats/scoring.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const [KINDS, RESULTS] = [Kind, Result].map(Object.keys);
const quiet = { onNotice: () => {}, onProblem: () => {} };

/** The sign of the mean VAEP of each kind of action and result. 0 is under `LEVEL` either way. */
// deno-fmt-ignore
const SIGNS = {
  pass:          { success: +1, fail: -1 },
  cross:         { success: +1, fail: -1 },
  carry:         { success: +1, fail: -1 },
  takeOn:        { success: +1, fail: -1, neutral: 0 },
  shot:          { fail: -1 },
  freeKickShot:  { fail: -1 },
  penalty:       { fail: -1 },
  corner:        { success: +1, fail: -1 },
  freeKickCross: { success: +1, fail: -1 },
  freeKick:      { success: 0, fail: -1 },
  // A long throw that is lost threatens as much as a short one that is kept.
  throwIn:       { success: 0, fail: 0 },
  goalKick:      { success: 0, fail: 0, neutral: 0 },
  tackle:        { success: +1 },
  interception:  { success: +1, neutral: 0 },
  recovery:      { success: +1, fail: -1 },
  clearance:     { success: +1, fail: 0, neutral: 0 },
  save:          { success: +1 },
  foul:          { fail: -1 },
  badTouch:      { fail: -1 },
};
const LEVEL = 0.005;

function figure(what, value) {
  console.log(`${what}: ${[value].flat().map((one) => one.toFixed(3)).join(", ")}`);
  return value;
}

function correlation(rows, a, b) {
  const [x, y] = [a, b].map((read) => rows.map(read)).map((all) => {
    const middle = mean(all);
    return all.map((one) => one - middle);
  });
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

/** Between the means of each regular's odd and even matches. */
function stability(rows, read) {
  const halves = [...Map.groupBy(rows, (row) => row.player_id).values()]
    .filter(({ length }) => length >= 20)
    .map((own) => [0, 1].map((half) => mean(own.filter((_, i) => i % 2 === half).map(read))));
  return correlation(halves, ([odd]) => odd, ([, even]) => even);
}

function auditActions(season) {
  const [groups, corners] = [new Map(), { interception: [], cross: [] }];
  for (const { valued } of valuedMatches(dataOf(season))) {
    valued.forEach(({ action, vaep }, at) => {
      const name = `${KINDS[action.kind]} ${RESULTS[action.result]}`;
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name).push(vaep);
      if (action.kind === Kind.corner) corners[KINDS[valued[at - 1].action.kind]]?.push(vaep);
    });
  }
  const wrong = [...groups].filter(([name, all]) => {
    const [[kind, result], usual] = [name.split(" "), mean(all)];
    const sign = { goal: +1, ownGoal: -1, ...SIGNS[kind] }[result];
    if (sign === undefined) return all.length >= 30;
    return sign === 0 ? Math.abs(usual) >= LEVEL : Math.sign(usual) !== sign;
  });
  assert.deepEqual(wrong.map(([name, all]) => `${name}: ${mean(all)} of ${all.length}`), []);
  const saves = groups.get("save success");
  figure("saves: mean, share below 0", [mean(saves), mean(saves.map((vaep) => +(vaep < 0)))]);
  const after = figure("corners after an interception, a cross", Object.values(corners).map(mean));
  assertClose(...after, LEVEL, "a corner, by what came before it");
}

function auditPlayers(season, values) {
  const regulars = values.players.objects().filter(({ minutes }) => minutes >= 900);
  const withMinutes = ["modified_vaep", "literal_modified_vaep"]
    .map((column) => correlation(regulars, (row) => row[column], (row) => row.minutes));
  assertClose(figure("modified and literal with minutes", withMinutes)[0], 0, 0.2);
  assert.ok(!values.topPlayers().array("role").includes("GK"));
  const keepers = regulars.filter(({ role }) => role === "GK");
  assert.ok(keepers.every(({ defending_vaep }) => defending_vaep > 0));

  const rows = season.appearances.objects().filter(({ minutes }) => minutes >= 60);
  for (const [role, own] of Map.groupBy(rows, (row) => dataOf(season).player(row.player_id).role)) {
    const marks = own.map((row) => row.match_rating);
    const middle = mean(marks), spread = Math.sqrt(mean(marks.map((mark) => (mark - middle) ** 2)));
    figure(`${role}: match rating's mean, spread`, [middle, spread]);
    assertClose(middle, 6.7, 0.15, role);
    assertClose(spread, 0.75, 0.2, role);
  }
  const columns = ["match_rating", "performance"];
  figure(`odd and even: ${columns}`, columns.map((name) => stability(rows, (row) => row[name])));
  return rows;
}

function xgScores(what, shots) {
  const [chances, goals] = [shots.map(({ xg }) => xg), shots.map(({ goal }) => +goal)];
  const scores = { auc: auc(chances, goals), total: sum(chances) / sum(goals) };
  figure(`${what}, ${shots.length} shots: AUC, by distance alone, xG a goal, Brier, its baseline`, [
    scores.auc,
    auc(shots.map(({ action }) => -goalDistance(action.x, action.y)), goals),
    scores.total,
    brier(chances, goals),
    mean(goals) * (1 - mean(goals)),
  ]);
  return scores;
}

function openShots(actions, xg) {
  return shotsOf(actions).filter(({ penalty }) => !penalty)
    .map(({ action, goal }) => ({ action: actions[action], goal, xg: xg[action] }));
}

realTest("England 2017/18: values that a coach would believe", async (store) => {
  const [players, teams] = ["players", "teams"].map((name) =>
    realData(`wyscout/roster/${name}.csv`)
  );
  await football.ingest(realData("wyscout/streams/England.ndjson.gz"), { store, players, teams });
  const season = await football.open(store, { onNotice: quiet.onNotice });
  const values = football.values(season);
  const floors = { scores: 0.9084, concedes: 0.9453, keeps: 0.7459, loses: 0.796, xg: 0.7953 };
  for (const { label, auc, brier, base_brier } of values.accuracy) {
    assert.ok(figure(`${label}: AUC, Brier ratio`, [auc, brier / base_brier])[0] >= floors[label]);
  }
  auditActions(season);
  const rows = auditPlayers(season, values);
  const parts = [
    "free_kick_effectiveness",
    "pass_accuracy",
    "shots_on_target",
    "duel_effectiveness",
  ];
  const moves = parts.map((part) =>
    correlation(rows, (row) => row[part], (row) => row.performance)
  );
  figure(`performance with ${parts}`, moves);
  const modified = values.actions.groupby("player_id", "match_id")
    .rollup({ total: op.sum("modified_vaep") }).objects().filter((row) => row.player_id);
  assert.ok(figure("odd and even: modified", stability(modified, (row) => row.total)) > 0.6);
  const best = (by) => values.topPlayers({ by, limit: 500, minMinutes: 900 }).array("name");
  assert.match(best("goals_prevented")[0], /de Gea/);
  const ranked = best("modified_vaep");
  const place = ranked.findIndex((name) => name.includes("De Bruyne")) + 1;
  assert.ok(
    figure("De Bruyne's place by modified VAEP, of", [place, ranked.length])[0] < ranked.length / 2,
  );
});

realTest("WhoScored 2022/23: xG, sense, and agreement with its own ratings", async (store) => {
  await football.ingest(realData("providers/whoscored/England_2022-23.zip"), { store, ...quiet });
  const season = await football.open(store, { onNotice: quiet.onNotice });
  const [data, values] = [dataOf(season), football.values(season)];
  const own = xgScores("own", [
    ...valuedMatches(data).flatMap(({ valued }) =>
      openShots(valued.map(({ action }) => action), valued.map(({ xg }) => xg))
    ),
  ]);
  // Well above that, something has given the outcome away.
  assert.ok(own.auc >= 0.775 && own.auc < 0.81);
  assertClose(own.total, 1, 0.05);
  const { models: [model], shifts } = SHIPPED.trees;
  const later = [...actionsByMatch(data, data.rated.slice(190))]
    .map(({ actions }) => ({ actions, plain: estimate(model, actions) }));
  xgScores("shipped", later.flatMap(({ actions, plain }) => openShots(actions, plain.xg)));
  const corrected = later.flatMap(({ actions, plain }) =>
    openShots(actions, shifted(actions, plain, shifts.whoscored).xg)
  );
  assertClose(xgScores("shipped and corrected", corrected).total, 1, 0.1);

  auditActions(season);
  const theirs = new Map(
    data.rated.flatMap(({ sheet: { id, home, away } }) =>
      [...home.players, ...away.players].map((one) => [`${id} ${one.id}`, one.providerRating])
    ),
  );
  const rows = auditPlayers(season, values)
    .map((row) => ({ ...row, theirs: theirs.get(`${row.match_id} ${row.player_id}`) }))
    .filter((row) => row.theirs);
  figure(`odd and even: WhoScored's, of ${rows.length}`, stability(rows, (row) => row.theirs));
  const regulars = [...Map.groupBy(rows, (row) => row.player_id).values()]
    .filter(({ length }) => length >= 20);
  const usual = (name) => (own) => mean(own.map((row) => row[name]));
  const [ours, core] = ["match_rating", "performance", "rating", "goals"].map((name) =>
    figure(`${name} with WhoScored's: by match, by player (${regulars.length})`, [
      correlation(rows, (row) => row[name], (row) => row.theirs),
      correlation(regulars, usual(name), usual("theirs")),
    ])
  );
  assert.ok(ours[0] > 0.5 && ours[0] > core[0]);
});
