// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { backtestWins, open } from "../../../lib/cricket/mod.ts";
import { Grounds, placeKeys } from "../../../lib/cricket/tournament/grounds.ts";
import { permittedTest } from "../../support/helpers.ts";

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

permittedTest("a forecast depends on neither its own result nor later ones", async () => {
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

Deno.test("towns and grounds that share a name have hosts of their own", () => {
  const grounds = new Grounds();
  const places = {
    North: ["Lee (Upper)", "Town Ground, Norwick"],
    South: ["Lee (Lower)", "Town Ground, Sutton"],
  };
  for (const [host, years] of [["North", 6], ["South", 2]]) {
    for (let i = 0; i < years; i++) {
      for (const place of places[host]) {
        grounds.learn({
          date: `201${i}-05-01`,
          teams: [host, `Visitor ${i}`],
          places: placeKeys(place),
        });
      }
    }
  }
  const host = (place) => grounds.homeSide(placeKeys(place));
  assert.deepEqual(Object.values(places).flat().map(host), ["North", "North", "South", "South"]);
  assert.deepEqual(["Lee", "Town Ground", "Sutton"].map(host), [null, null, "South"]);
});

permittedTest("a side of twelve counts, but only once its match is over", async () => {
  const data = await open([], { warn() {} });
  const matches = data.matches.map((match, i) =>
    i < data.matches.length - 40 ? match : {
      ...match,
      people: [...match.people, { id: "sub 1", name: "Sub 1" }, { id: "sub 2", name: "Sub 2" }],
      elevens: match.elevens.map((eleven, side) => [...eleven, match.people.length + side]),
    }
  );
  // By then the last sides of eleven are over a year old, and no longer count.
  const late = matches.slice(-40).map((match) => {
    const date = match.date.replace(/^\d+/, (year) => String(+year + 2));
    return { ...match, date, dates: [date] };
  });
  const { forecasts } = backtestWins({ ...data, matches: [...matches.slice(0, -40), ...late] }, {
    from: late.at(-8).date,
  });
  assert.deepEqual(forecasts.array("forecast"), forecasts.array("last_elevens"));
  assert.notDeepEqual(forecasts.array("forecast"), forecasts.array("no_elevens"));
});
