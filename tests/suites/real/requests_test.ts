import assert from "node:assert/strict";
import { ingest, open } from "../../../lib/football/mod.ts";
import { dateOf } from "../../../lib/football/model/match.ts";
import { dataOf } from "../../../lib/football/season.ts";
import { kind as matchKind } from "../../../lib/requests/football/match.ts";
import { answer } from "../../../lib/requests/mod.ts";
import { kind as profileKind } from "../../../lib/requests/football/profile.ts";
import { kind as chanceKind } from "../../../lib/requests/football/winning_chance.ts";
import { dayNumber } from "../../../lib/io/tables/dates.ts";
import { ageOn } from "../../../lib/football/ratings/age_curve.ts";
import { ratingOn } from "../../../lib/football/ratings/estimates.ts";
import { realData, realTest } from "../../support/helpers.ts";
import { team } from "../../support/requests.ts";

async function seasonOf(competition, store, roster = "figshare/%.json") {
  const [players, teams] = ["players", "teams"].map((name) =>
    realData("wyscout", roster.replace("%", name))
  );
  await ingest(realData("wyscout", `streams/${competition}.ndjson.gz`), { store, players, teams });
  const season = await open({ store });
  return { data: dataOf(season), ask: (request) => answer(request, { season }) };
}

/** Goals add up to each score, the winner is right, and only these keepers scored. */
async function assertMatches({ data, ask }, count, scoringKeepers = []) {
  assert.equal(data.rated.length, count);
  for (const { sheet } of data.rated) {
    const request = { date: dateOf(sheet), label: sheet.label, explain: true };
    const { goals, own_goals, winner } = matchKind.response.parse(await ask(request));
    const sum = (scorers, { id }) =>
      scorers.reduce((n, one) => n + (one.team === data.teamName(id) ? one.number_of_goals : 0), 0);
    const { home, away } = sheet;
    const score = [[home, away], [away, home]].map(([a, b]) => sum(goals, a) + sum(own_goals, b));
    assert.ok(sheet.label.includes(`, ${score.join(" - ")}`), `${sheet.label}: ${score}`);
    const ahead = score[0] === score[1] ? null : score[0] > score[1] ? home.id : away.id;
    // The provider names no winner for a few decided matches.
    const expected = sheet.winner ?? ahead;
    assert.equal(winner, expected && data.teamName(expected), sheet.label);
  }
  const keepers = [];
  for (const id of data.ratings.careers.keys()) {
    const profile = profileKind.response.parse(await ask({ req_type: 2, name: id, explain: true }));
    if (profile.role === "GK" && profile.goals > 0) keepers.push(profile.name);
  }
  assert.deepEqual(keepers, scoringKeepers);
}

function lineUp(data, side) {
  const starters = side.players.filter(({ starter }) => starter);
  return team(side.name, starters.map(({ id }) => data.player(id).name));
}

realTest("England: profiles, matches and real elevens", async (store) => {
  const england = await seasonOf("England", store, "roster/%.csv");
  const { data, ask } = england;
  await assertMatches(england, 380);
  assert.equal((await ask({ req_type: 2, name: "Mohamed Salah" })).goals, 32);
  assert.equal((await ask({ req_type: 2, name: "Kevin De Bruyne" })).goals, 8);
  assert.match((await ask({ req_type: 2, name: "aguero" })).name, /Agüero/);
  const palace = await ask({
    date: "2017-08-12",
    label: "Crystal Palace - Huddersfield Town, 0 - 3",
  });
  assert.deepEqual(palace.own_goals, [
    { name: "Joel Ward", team: "Crystal Palace FC", number_of_goals: 1 },
  ]);

  const outcomes = { answered: 0, "Invalid Team": 0 };
  for (const { sheet } of data.rated) {
    const [team1, team2] = [sheet.home, sheet.away].map((side) => lineUp(data, side));
    const response = await ask({ req_type: 1, date: "2018-08-11", team1, team2, explain: true });
    assert.ok((response.error ?? "answered") in outcomes, response.reason);
    outcomes[response.error ?? "answered"]++;
    if (response.error) continue;
    const { team1: a, team2: b } = chanceKind.response.parse(response);
    assert.equal(a["winning chance"] + b["winning chance"], 100);
  }
  assert.ok(outcomes.answered > 300, JSON.stringify(outcomes));

  const played = [...data.ratings.careers.keys()].map((id) => data.player(id));
  const retired = (date) => played.filter((one) => ratingOn(data, one, dayNumber(date)) < 0.2);
  assert.deepEqual(retired("2018-08-11"), []);
  assert.ok(retired("2025-01-01").every((one) => ageOn(one, dayNumber("2025-01-01")) >= 40));
  assert.equal(retired("2050-01-01").length, played.length);
});

realTest("Spain: every match adds up", async (store) => {
  await assertMatches(await seasonOf("Spain", store), 380);
});

realTest("Italy: every match adds up, and one keeper did score", async (store) => {
  await assertMatches(await seasonOf("Italy", store), 380, ["Alberto Brignoli"]);
});

realTest("The World Cup: every match adds up, and a shoot-out has a winner", async (store) => {
  const cup = await seasonOf("World_Cup", store);
  await assertMatches(cup, 64);
  const { duration, winner } = await cup.ask({ date: "1 July 2018", label: "Spain – Russia, 1–1" });
  assert.deepEqual([duration, winner], ["Penalties", "Russia"]);
});
