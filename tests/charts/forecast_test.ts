import assert from "node:assert/strict";
import { scoreGrid, titleRace } from "../../lib/charts/football/forecast/mod.ts";
import { forecaster } from "../../lib/football/forecast/mod.ts";
import { testInFolder } from "../support/helpers.ts";
import { CLUBS, seasonRows, writeRows } from "../support/results.ts";

testInFolder("forecast charts show the figures, and keep names as text", async (folder) => {
  const name = "A&B <i>";
  const model = await forecaster(writeRows(folder, "X1.csv", seasonRows(CLUBS.with(0, name))));
  const forecast = model.match(name, "Brill");
  const { svg } = scoreGrid(forecast);
  assert.ok(svg.includes(`>${(100 * forecast.grid.get("probability", 0)).toFixed(1)}%<`));
  assert.ok(svg.includes("A&amp;B &lt;i") && !svg.includes("<i>"));
  const race = model.race({ runs: 40 });
  assert.match(titleRace(race).svg, / 100%</);
  assert.equal(titleRace(race, { outcome: "relegation" }).title, "Relegation battle");
  assert.match(titleRace([]).svg, /no season to simulate/);
  assert.throws(() => titleRace([{ club: name }]), /needs a "date" column/);
});
