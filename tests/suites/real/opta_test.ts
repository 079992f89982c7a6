import assert from "node:assert/strict";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { hasTag, isAttempt, isGoal, isOwnGoal } from "../../../lib/football/model/events.ts";
import { neutralId } from "../../../lib/football/model/ids.ts";
import { EventKind, EventResult, isPass, isSetPiece } from "../../../lib/football/model/kinds.ts";
import { dateOf } from "../../../lib/football/model/match.ts";
import { Tag } from "../../../lib/football/model/vocabulary.ts";
import { dataOf } from "../../../lib/football/season.ts";
import { answer, football } from "../../../lib/mod.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";
import { team } from "../../support/requests.ts";

const file = (folder, name) => realData("providers", folder, name);
const quiet = { onNotice() {} };
const total = (table, column) => table.array(column).reduce((sum, value) => sum + value, 0);

function expectedIn(folder, name = "expected.json") {
  const bytes = Deno.readFileSync(file(folder, name));
  return JSON.parse(new TextDecoder().decode(name.endsWith(".gz") ? gunzipSync(bytes) : bytes));
}

async function load(sources, store) {
  const problems = [];
  const onProblem = ({ reason }) => problems.push(reason);
  const report = await football.ingest(sources, { store, onProblem, ...quiet });
  assert.deepEqual([report.rejected, report.incomplete], [0, []]);
  const season = await football.open(store);
  return { report, problems, season, data: dataOf(season) };
}

/** Holds a stored match to what a separate reader found in its file. */
function assertMatch(data, match, expected, range) {
  const { sheet } = match;
  const [events] = data.events([match]);
  const rows = Array.from(events.id, (_, row) => row);
  const sides = [sheet.home, sheet.away];
  const count = (test) =>
    sides.map(({ id }) => rows.filter((row) => events.team[row] === id && test(row)).length);
  const id = (own) => own === null ? 0 : neutralId(range, /^\d+$/.test(own) ? Number(own) : own);
  const clock = (row) => {
    const seconds = events.seconds[row] + (events.period[row] - 1) * 2700;
    return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  };
  const good = (row) => events.result[row] === EventResult.success;
  const passes = (row) =>
    (isPass(events.kind[row]) || isSetPiece(events.kind[row])) && !isAttempt(events, row);
  const card = (row) =>
    hasTag(events, row, Tag.secondYellowCard)
      ? "second_yellow"
      : hasTag(events, row, Tag.redCard)
      ? "red"
      : "yellow";
  const { home, away, date, score, shots, shots_on_target, passes_completed } = expected;
  assert.deepEqual({
    facts: [...sides.map(({ name }) => name), dateOf(sheet), sides.map(({ score }) => score)],
    goals: rows.filter((row) => isGoal(events, row) || isOwnGoal(events, row)).map((row) => [
      clock(row),
      events.player[row],
      isOwnGoal(events, row),
      events.kind[row] === EventKind.penalty,
    ]),
    shots: [
      count((row) => isAttempt(events, row)),
      count((row) => isAttempt(events, row) && good(row)),
    ],
    passes: [count(passes), count((row) => passes(row) && good(row))],
    cards: rows.filter((row) => events.kind[row] === EventKind.card)
      .map((row) => [events.player[row], card(row)]).sort(),
    substitutions: sides.map(({ substitutions }) => substitutions.length),
  }, {
    facts: [home, away, date, score],
    goals: expected.goals.map((it) => [it.clock, id(it.player_id), it.own_goal, it.penalty]),
    shots: [shots, shots_on_target],
    passes: [expected.passes, passes_completed],
    cards: expected.cards.map((it) => [id(it.player_id), it.card]).sort(),
    substitutions: expected.substitutions,
  });

  // The expected times include stoppages, and our minutes do not.
  const stoppages = (expected.period_seconds[1] + expected.period_seconds[2]) / 60 - 90;
  const minutes = new Map(match.appearances.map(({ player, minutes }) => [player, minutes]));
  assert.equal(minutes.size, Object.keys(expected.seconds_played).length, sheet.label);
  for (const [player, seconds] of Object.entries(expected.seconds_played)) {
    const more = seconds / 60 - minutes.get(id(player));
    assert.ok(more >= -1.1 && more <= stoppages + 1, `${sheet.label}, ${player}: ${more}`);
  }
}

realTest("WhoScored's England 2022/23 is read whole, and answers the requests", async (store) => {
  const { report, problems, season, data } = await load(
    file("whoscored", "England_2022-23.zip"),
    store,
  );
  assert.deepEqual([report.matches, report.rated, problems], [380, 380, []]);
  assert.deepEqual(report.warnings.filter((text) => !/birth dates/.test(text)), []);
  const ownGoals = total(season.players, "own_goals");
  assert.deepEqual([total(season.players, "goals") + ownGoals, ownGoals], [1084, 45]);
  assert.deepEqual([season.standings.get("team", 0), season.standings.get("points", 0)], [
    "Man City",
    89,
  ]);
  const expected = expectedIn("whoscored", "expected.json.gz");
  for (const match of data.rated) {
    assertMatch(data, match, expected[match.id - neutralId(2, 0)], 2);
  }

  const ask = (request) => answer(request, { season });
  const haaland = await ask({ req_type: 2, name: "Haaland" });
  assert.deepEqual([haaland.goals, haaland.role, haaland.birthDate], [36, "FW", null]);
  const derby = await ask({
    date: "2022-10-02",
    label: "Manchester City - Manchester United, 6 - 3",
  });
  assert.deepEqual(derby.goals.map((it) => it.number_of_goals).sort(), [1, 2, 3, 3]);
  const chance = await ask({
    req_type: 1,
    date: "2023-08-12",
    team1: team("City", [
      ...["Ederson", "Kyle Walker", "John Stones", "Rúben Dias", "Nathan Aké", "Rodri"],
      ...["De Bruyne", "Gündogan", "Bernardo Silva", "Grealish", "Haaland"],
    ]),
    team2: team("Saints", [
      ...["Bazunu", "Walker-Peters", "Bednarek", "Salisu", "Perraud", "Ward-Prowse"],
      ...["Lavia", "Elyounoussi", "Stuart Armstrong", "Adam Armstrong", "Che Adams"],
    ]),
  });
  assert.ok(chance.team1["winning chance"] > 50, JSON.stringify(chance));
});

const SINGLE_MATCHES = [
  ["whoscored", "1005916", ["1005916.json.gz"]],
  ["whoscored", "1650630", ["match_1650630.html.gz"]],
  ["opta", "f24", [
    "f24-23-2018-1009316-eventdetails.xml.gz",
    "f7-23-2018-1009316-matchresults.xml",
  ]],
  ["opta", "f24", ["f24-23-2018-1009316-eventdetails.xml.gz"]],
  ["opta", "918893", ["match-2017-8-918893.json.gz"]],
  ["statsperform", "ma3", ["statsperform_event_ma3.json.gz"]],
  ["statsperform", "ma3", ["statsperform_event_ma3.json.gz", "statsperform_event_ma1.xml"]],
  ["statsperform", "ma3", ["statsperform_event_ma3.xml.gz", "statsperform_event_ma1.json"]],
];

realTest("a match in each of Opta's wrappers agrees with a separate reader", async (folder) => {
  for (const [i, [provider, key, names]] of SINGLE_MATCHES.entries()) {
    const sources = names.map((name) => file(provider, name));
    const { report, data } = await load(sources, join(folder, String(i)));
    assert.equal(report.rated, 1, names[0]);
    const site = provider === "whoscored";
    const all = expectedIn(provider, site ? "expected.json.gz" : undefined);
    const expected = all[Object.keys(all).find((name) => name.includes(key))];
    assertMatch(data, data.rated[0], expected, site ? 2 : 3);
  }
});

const WIDGET = file("opta", "match-2017-8-918893.json.gz");

realTest("Arsenal 4-3 Leicester is one match from Opta and from Wyscout", async (folder) => {
  const stream = new TextDecoder().decode(
    gunzipSync(Deno.readFileSync(realData("wyscout/streams/England.ndjson.gz"))),
  );
  const wyscout = [join(folder, "match.ndjson"), realData("wyscout/roster")];
  Deno.writeTextFileSync(
    wyscout[0],
    stream.split("\n").filter((line) => /"(matchId|wyId)": ?2499719\b/.test(line)).join("\n"),
  );
  const [own, other] = [
    await load(WIDGET, join(folder, "a")),
    await load(wyscout, join(folder, "b")),
  ];
  const [goals, others] = [own, other].map(({ season }) =>
    season.events.objects().filter(({ goal }) => goal)
  );
  assert.deepEqual([goals.length, others.length], [7, 7]);
  goals.forEach(({ period, seconds, x, y }, i) => {
    assert.equal(period, others[i].period);
    assertClose(seconds, others[i].seconds, 5, `goal ${i + 1}'s time`);
    assertClose(x, others[i].x, 5, `goal ${i + 1}'s x`);
    assertClose(y, others[i].y, 10, `goal ${i + 1}'s y`);
    if (Math.abs(y - 50) > 5) assert.equal(y < 50, others[i].y < 50);
  });

  const both = await load(wyscout, join(folder, "a"));
  assert.match(both.report.warnings[0], /match 3000000918893 is the same match/);
  assert.deepEqual(both.season.appearances.objects(), other.season.appearances.objects());
  const maguire = await answer({ req_type: 2, name: "Harry Maguire" }, { season: both.season });
  assert.equal(maguire.role, "DF");
});
