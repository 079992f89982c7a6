// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { liveChance, scoreGrid, titleRace } from "../../lib/charts/football/forecast/mod.ts";
import { forecaster } from "../../lib/football/forecast/mod.ts";
import { permittedTest, testInFolder } from "../support/helpers.ts";
import { CLUBS, seasonRows, writeRows } from "../support/results.ts";

testInFolder("forecast charts show the figures, and keep names as text", async (folder) => {
  const name = "A&B <i>";
  const model = await forecaster(writeRows(folder, "X1.csv", seasonRows(CLUBS.with(0, name))));
  const forecast = model.match(name, "Brill");
  const { svg } = scoreGrid(forecast);
  assert.ok(svg.includes(`>${(100 * forecast.grid.get("probability", 0)).toFixed(1)}%<`));
  assert.ok(svg.includes("A&amp;B &lt;i") && !svg.includes("<i>"));
  const start = { home: name, away: "Brill", minute: 0, home_goals: 0, away_goals: 0 };
  const chances = { home_win: 0.5, draw: 0.3, away_win: 0.2 };
  const live = liveChance(
    [start, { ...start, minute: 9, away_goals: 1 }].map((row) => ({ ...row, ...chances })),
  );
  assert.ok(live.svg.includes(">0-1<") && !live.svg.includes("<i>"));
  assert.match(liveChance([]).svg, /not begun/);
  const race = model.race({ runs: 40 });
  assert.match(titleRace(race).svg, / 100%</);
  assert.equal(titleRace(race, { outcome: "relegation" }).title, "Relegation battle");
  assert.match(titleRace([]).svg, /no season to simulate/);
  assert.throws(() => titleRace([{ club: name }]), /needs a "date" column/);
});

permittedTest("a club that was only level with the rest in August is no contender", () => {
  const chances = { Early: (week) => week < 3 ? 0.2 : 0, Rival: (week) => week < 9 ? 0.3 : 0 };
  const rows = Object.entries({ ...chances, Winner: () => 0.5 }).flatMap(([club, title]) =>
    Array.from({ length: 12 }, (_, week) => (
      { club, date: new Date(Date.UTC(2030, 7, 1 + 7 * week)).toISOString(), title: title(week) }
    ))
  );
  assert.deepEqual(titleRace(rows).svg.match(/Early|Rival|Winner/g), ["Winner", "Rival"]);
});
