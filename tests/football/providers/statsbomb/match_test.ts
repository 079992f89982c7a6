// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { answer } from "../../../../lib/mod.ts";
import { testInFolder } from "../../../support/helpers.ts";
import {
  at,
  event,
  goal,
  ingestFiles,
  lineups,
  oneMatch,
  own,
  person,
  record,
} from "../../../support/statsbomb.ts";

const rowOf = (table, id) => table.objects().find(({ player_id }) => player_id === own(id));
const change = (off, on, when) => event("Substitution", off, { replacement: person(on) }, when);
const card = (player, name, when) => event("Foul Committed", player, { card: name }, when);

testInFolder("the core metrics count what they count for Wyscout", async (folder) => {
  const { season, reasons } = await ingestFiles(
    folder,
    oneMatch([
      event("Pass", 110, { shot_assist: true }),
      event("Pass", 110, { outcome: "Incomplete" }),
      event("Carry", 110),
      event("Ball Receipt*", 110),
      event("Dribble", 110, { outcome: "Complete" }),
      event("Dispossessed", 110),
      event("Pass", 110, { type: "Corner", outcome: "Out" }),
      event("Pass", 110, { type: "Throw-in", outcome: "Out" }),
      event("Shot", 110, { type: "Penalty", outcome: "Goal" }),
      goal(110),
      event("Shot", 110, { outcome: "Saved" }),
      event("Foul Committed", 110),
      event("Foul Won", 110),
    ], [2, 0]),
  );
  const row = rowOf(season.appearances, 110);
  assert.deepEqual(
    [row.pass_accuracy, row.duel_effectiveness, row.free_kick_effectiveness, row.shots_on_target],
    [2 / 3, 1 / 2, 2 / 3, 3 / 4],
  );
  assert.equal(rowOf(season.players, 110).fouls, 1);
  assert.deepEqual(reasons, []);
});

testInFolder(
  "a sheet has scorers, own goals, cards and minutes from the events",
  async (folder) => {
    const { season, reasons } = await ingestFiles(
      folder,
      oneMatch([
        goal(110),
        event("Goal Keeper", 201, { type: "Goal Conceded" }),
        event("Own Goal Against", 203),
        event("Own Goal For", 109),
        card(204, "Yellow Card", at(1, 20)),
        change(111, 112, at(1, 47)),
        card(204, "Second Yellow", at(2, 15)),
        change(112, 113, at(2, 48)),
      ], [2, 0]),
    );
    const label = "Ashby & Ōkham - Brill Town, 2 - 0";
    assert.deepEqual(await answer({ date: "2020-03-01", label }, { season }), {
      date: "2020-03-01",
      duration: "Regular",
      winner: "Ashby & Ōkham",
      venue: "Mill Lane",
      gameweek: 3,
      goals: [{ name: "José Número110", team: "Ashby & Ōkham", number_of_goals: 1 }],
      own_goals: [{ name: "José Número203", team: "Brill Town", number_of_goals: 1 }],
      yellow_cards: ["José Número204"],
      red_cards: ["José Número204"],
    });
    const minutes = [111, 112, 113, 114, 204].map((id) => rowOf(season.appearances, id)?.minutes);
    assert.deepEqual(minutes, [45, 45, 1, undefined, 60]);
    assert.deepEqual(reasons, []);
  },
);

testInFolder("a shoot-out names the winner, and counts for no one", async (folder) => {
  const penalty = (player, outcome) =>
    event("Shot", player, { type: "Penalty", outcome }, at(5, 1));
  const play = [goal(110), goal(210, at(4, 3)), penalty(110, "Saved"), penalty(210, "Goal")];
  const { season, reasons } = await ingestFiles(folder, oneMatch(play, [1, 1]));
  const { label, duration, winner } = season.matches.object(0);
  assert.deepEqual(
    [label, duration, winner],
    ["Ashby & Ōkham - Brill Town, 1 - 1 (P)", "Penalties", "Brill Town"],
  );
  const { goals, minutes } = rowOf(season.players, 210);
  assert.deepEqual([goals, minutes, reasons], [1, 120, []]);
});

testInFolder("extra time shows in the label", async (folder) => {
  const { season, report } = await ingestFiles(folder, oneMatch([goal(210, at(4, 3))], [0, 1]));
  assert.match(season.matches.get("label", 0), /, 0 - 1 \(E\)$/);
  assert.equal(report.rated, 1);
});

testInFolder("players have nicknames and roles, also from old line-ups", async (folder) => {
  const old = lineups().map((team) => ({
    ...team,
    lineup: team.lineup.map((player) => ({ ...player, positions: undefined })),
  }));
  const files = { ...oneMatch([change(102, 112, at(2, 1))]), "lineups/1.json": old };
  const { season } = await ingestFiles(folder, files);
  const roles = [101, 102, 106, 109, 112, 114].map((id) => rowOf(season.players, id).role);
  assert.deepEqual(roles, ["GK", "DF", "MD", "FW", "DF", null]);
  const profile = await answer({ req_type: 2, name: "pepito" }, { season });
  assert.deepEqual(
    [profile.name, profile.passportArea, profile.birthDate],
    ["José Número110", "Chile", null],
  );
});

testInFolder("a bad record is set aside whole, and the rest is rated", async (folder) => {
  const files = oneMatch([event("Pass", 101, {}, { period: 9 }), event("Pass", 102)]);
  const events = files["events/1.json"];
  events.push(events[0], { ...events[3], timestamp: "00:11:00.000" });
  files["matches/7/70.json"].push(record(2, [0, 0], { match_date: "2020-02-31" }));
  const { report, season, reasons } = await ingestFiles(folder, files);
  assert.deepEqual([report.rated, report.events, report.rejected], [1, 4, 3]);
  assert.match(reasons[0], /^element 2 is not a valid match record: match_date: expected a date/);
  assert.match(reasons[1], /^element 3 is not a valid event: period:/);
  assert.deepEqual(JSON.parse(season.problems.get("text", 1)), events[2]);
  assert.match(reasons[2], /a second, different event has index 4/);
});

testInFolder("a stranger's events are kept and reported", async (folder) => {
  const play = [event("Pass", 150), event("Pass", 301)];
  const { report, reasons } = await ingestFiles(folder, oneMatch(play));
  assert.equal(report.events, 5);
  assert.match(reasons.join("\n"), /José Número150 \(150\) is not in the line-up/);
  assert.match(reasons.join("\n"), /team 3 is not in this match/);
});

testInFolder("without its line-up file a match is rated from its events", async (folder) => {
  const files = { ...oneMatch(), "lineups/1.json": undefined };
  const { season, reasons } = await ingestFiles(folder, files);
  assert.equal(season.appearances.numRows(), 22);
  assert.equal(rowOf(season.players, 101).role, "GK");
  assert.match(reasons.join(), /^match 1: lineups\/1.json is missing/);
});

testInFolder("a missing, empty or damaged events file takes nothing away", async (folder) => {
  const whole = oneMatch([goal(110)], [1, 0]);
  await ingestFiles(folder, whole);
  const faults = [[undefined, /events\/1.json is missing/], [[], /no valid event/], [
    '[{"',
    /ends early/,
  ]];
  for (const [content, reason] of faults) {
    const files = { ...whole, "events/1.json": content };
    const { report, season, reasons } = await ingestFiles(folder, files);
    assert.match(reasons.at(-1), reason);
    assert.deepEqual([report.changed, season.appearances.numRows()], [0, 22]);
  }
});

testInFolder("events that the match lists leave out wait for their record", async (folder) => {
  const { report } = await ingestFiles(folder, { ...oneMatch(), "matches/7/70.json": [] });
  assert.deepEqual([report.events, report.rated, report.incomplete.length], [3, 0, 1]);
  const { report: later } = await ingestFiles(folder, oneMatch());
  assert.deepEqual([later.rated, later.incomplete], [1, []]);
});

testInFolder("duels in the air count, won and lost", async (folder) => {
  const won = (type) => event(type, 103, { aerial_won: true });
  const play = [won("Pass"), won("Clearance"), event("Duel", 103, { type: "Aerial Lost" })];
  const { season } = await ingestFiles(folder, oneMatch(play));
  assert.equal(rowOf(season.appearances, 103).duel_effectiveness, 2 / 3);
});

testInFolder("a role outlasts a source in which the player sat on the bench", async (folder) => {
  await ingestFiles(folder, oneMatch([change(102, 112, at(2, 1))]));
  const { season } = await ingestFiles(folder, {
    "matches/7/71.json": [record(2)],
    "lineups/2.json": lineups(),
    "events/2.json": oneMatch()["events/1.json"],
  });
  assert.equal(rowOf(season.players, 112).role, "DF");
});
