import assert from "node:assert/strict";
import { backtestWins, open } from "../../../lib/cricket/mod.ts";
import { Grounds } from "../../../lib/cricket/tournament/grounds.ts";
import { placeKeys } from "../../../lib/cricket/tournament/result.ts";

Deno.test("a host is whoever keeps coming back, however long one visitor stays", () => {
  const grounds = new Grounds();
  const at = (date, visitor, ground) => ({
    date,
    teams: ["North", visitor],
    places: placeKeys(ground),
  });
  for (const day of [1, 3, 5]) grounds.learn(at(`2018-05-0${day}`, "South", "Norwick"));
  assert.equal(grounds.hostOf(at("2019-05-01", "East", "Norwick")), null);
  grounds.learn(at("2019-05-01", "East", "Norwick"));
  grounds.learn(at("2019-05-03", "East", "Norwick"));
  assert.equal(grounds.hostOf(at("2020-05-01", "West", "The Park, Norwick")), "North");
  assert.equal(grounds.hostOf(at("2019-05-06", "East", "Newtown")), "North");
  assert.equal(grounds.hostOf(at("2019-09-06", "East", "Newtown")), null);
});

Deno.test("a forecast depends on neither its own result nor later ones", async () => {
  const data = await open([], { warn() {} });
  const [from, to] = ["2019-06-01", data.matches.at(-9).date];
  const honest = backtestWins(data, { from, to });
  const matches = data.matches.map((match) => {
    if (match.date < to || !match.outcome.winner) return match;
    const winner = match.teams.find((team) => team !== match.outcome.winner);
    return { ...match, outcome: { ...match.outcome, winner } };
  });
  const flipped = backtestWins({ ...data, matches }, { from });
  const column = ({ predictions }, name) => predictions.array(name).slice(0, honest.matches);
  assert.notDeepEqual(column(flipped, "won"), column(honest, "won"));
  assert.deepEqual(column(flipped, "forecast"), column(honest, "forecast"));
  assert.notDeepEqual(column(honest, "forecast"), column(honest, "no_elevens"));
  assert.ok(honest.scores.get("brier", 0) < 0.25);
  assert.throws(() => backtestWins(data, { from: "2031-01-01" }), /No decided match from 2031/);
});
