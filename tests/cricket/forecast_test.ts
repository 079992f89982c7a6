// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import * as charts from "../../lib/charts/cricket/mod.ts";
import { cutCareer } from "../../lib/cricket/forecast/holdout.ts";
import { dailySeries } from "../../lib/cricket/forecast/series.ts";
import { career, decomposeRuns, forecastRuns, open } from "../../lib/cricket/mod.ts";
import { isoDate } from "../../lib/io/tables/dates.ts";
import { assertClose, permittedTest } from "../support/helpers.ts";

/** A synthetic batter who plays every fifth day from 2019-04-14. */
function batter(count, drawRuns) {
  const batting = Array.from(
    { length: count },
    (_, i) => ({ date: isoDate(18000 + 5 * i), runs: drawRuns(i) }),
  );
  return { name: "A Ann", innings: { batting } };
}

Deno.test("the daily series runs by time, through the mean of a day's scores", () => {
  const scores = [[0, 10], [3, 30], [3, 50], [4, 0]].map(([day, runs]) => ({ day, runs }));
  assert.deepEqual([...dailySeries(scores)], [10, 20, 30, 40, 0]);
});

Deno.test("the strict past knows nothing of the held-out innings", () => {
  const cutWith = (runs) => {
    const scores = [{ day: 0, runs: 10 }, { day: 5, runs: 20 }, { day: 9, runs }];
    return cutCareer({ scores, series: dailySeries(scores) }, 0.2);
  };
  assert.deepEqual(cutWith(0).strict, cutWith(200).strict);
  assert.notDeepEqual(cutWith(0).usual, cutWith(200).usual);
});

Deno.test("the model that made the scores is recommended, and carries them on", () => {
  for (
    const [model, drawRuns] of [
      ["mean", () => 40],
      ["linear_trend", (i) => 10 + i],
      ["holt_winters", (i) => [10, 50, 90, 30][i % 4]],
    ]
  ) {
    const forecast = forecastRuns(batter(40, drawRuns), {
      period: 20,
      dates: [isoDate(18000 + 5 * 42)],
    });
    assert.equal(forecast.recommended, model);
    const { runs, low, high } = forecast.forecasts.objects().find((row) => row.model === model);
    assertClose(runs, drawRuns(42), 1e-6);
    assert.ok(low <= runs + 1e-9 && runs <= high + 1e-9);
  }
});

Deno.test("short careers and past dates are explained", () => {
  const short = batter(20, (i) => i);
  assert.match(forecastRuns(short).notes[0], /Holt-Winters is left out/);
  assert.throws(() => decomposeRuns(short), /span 96 days.*shorter period/);
  assert.throws(() => forecastRuns(batter(3, () => 1)), /too few/);
  assert.throws(() => forecastRuns(short, { dates: ["2019-05-01"] }), /not after the last innings/);
  assert.deepEqual(
    forecastRuns(short, { dates: "2030-01-01" }).forecasts.objects(),
    forecastRuns(short, { dates: ["2030-01-01"] }).forecasts.objects(),
  );
});

permittedTest(
  "charts show a career's figures, keep names as text, and say when they are empty",
  async () => {
    const own = { ...career(await open([], { format: "t20", warn() {} })), name: "A <b> & Co" };
    const drawn = [
      [charts.dismissalShares(own), /caught/],
      [charts.battingForm(own), /Average of the last 10/],
      [charts.splitAverages(own, "year"), /2018/],
      [charts.runsByWickets(own), /does not bowl/],
      [charts.runsDecomposition(own, { period: 100 }), /Residual/],
      [charts.runsForecast(forecastRuns(own, { period: 100 })), /Holt-Winters \(\d/],
    ];
    for (const [{ svg }, expected] of drawn) {
      assert.match(svg, expected);
      assert.match(svg, /A &#60;b&#62; &#38; Co.*Synthetic sample data/s);
    }
  },
);
