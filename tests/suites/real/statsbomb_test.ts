import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { answer, football } from "../../../lib/mod.ts";
import { realData, realTest, testInFolder } from "../../support/helpers.ts";
import { team } from "../../support/requests.ts";

const DATA = realData("statsbomb");

/** StatsBomb's files may not be passed on, so real data may well come without them. */
function seasonTest(name, competition, season, body) {
  const list = `matches/${competition}/${season}.json`;
  if (!existsSync(`${DATA}/${list}`) && !existsSync(`${DATA}/data/${list}`)) {
    const why = `DUGOUT_DATA has no statsbomb/ folder with ${list}`;
    return testInFolder(`${name} (skipped: ${why})`, body, { ignore: true });
  }
  realTest(name, async (store) => {
    const choice = { competitions: [String(competition)], seasons: [String(season)] };
    const report = await football.ingest(DATA, { store, ...choice });
    assert.deepEqual([report.rejected, report.incomplete], [0, []]);
    assert.deepEqual(report.warnings.filter((text) => /are credited/.test(text)), []);
    await body(report, await football.open(store));
  });
}

const total = (table, column) => table.array(column).reduce((sum, value) => sum + value, 0);

seasonTest("Barcelona 2014/15 is read whole", 11, 26, async (report, season) => {
  assert.deepEqual([report.matches, report.rated, report.events], [38, 38, 142_965]);
  assert.deepEqual([total(season.players, "goals"), total(season.players, "own_goals")], [127, 4]);
  assert.equal(new Set(season.events.array("event_id")).size, 142_965);
  assert.equal(season.standings.get("points", 0), 94);
  assert.equal((await answer({ req_type: 2, name: "Lionel Messi" }, { season })).goals, 43);

  const eleven = team("Barcelona", [
    ...["Claudio Bravo", "Dani Alves", "Gerard Piqué", "Jérémy Mathieu", "Jordi Alba"],
    ...[
      "Sergio Busquets",
      "Ivan Rakitić",
      "Andrés Iniesta",
      "Lionel Messi",
      "Luis Suárez",
      "Neymar",
    ],
  ]);
  const request = { req_type: 1, date: "2015-06-06", team1: eleven, team2: eleven };
  assert.equal((await answer(request, { season })).team1["winning chance"], 50);
});

seasonTest("the 2022 World Cup's final goes to a shoot-out", 43, 106, async (_, season) => {
  const request = { date: "2022-12-18", label: "Argentina - France, 3 - 3" };
  const { duration, winner, goals } = await answer(request, { season });
  assert.deepEqual([duration, winner], ["Penalties", "Argentina"]);
  assert.deepEqual(goals.map((scorer) => scorer.number_of_goals).sort(), [1, 2, 3]);
});
