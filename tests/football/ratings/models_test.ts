// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { dataOf, seasonOf } from "../../../lib/football/season.ts";
import { football } from "../../../lib/mod.ts";
import { assertClose } from "../../support/helpers.ts";
import { ingested, match } from "../../support/football.ts";

const season = await football.open({ sample: true });
const players = season.players.objects();
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const curve = (age) =>
  season.ageCurve.constant + season.ageCurve.linear * age + season.ageCurve.quadratic * age ** 2;

Deno.test("five clusters, each with regulars, whose mean rating stands in for newcomers", () => {
  assert.equal(season.clusters.numRows(), 5);
  for (const { cluster, mean_rating } of season.clusters.objects()) {
    const members = players.filter((player) => player.cluster === cluster);
    const regulars = members.filter((player) => player.matches >= 5);
    assertClose(mean_rating, mean(regulars.map((player) => player.rating)));
    for (const { matches, rating, estimated_rating } of members) {
      assert.equal(estimated_rating, matches >= 5 ? rating : mean_rating);
    }
  }
});

Deno.test("a keeper who has hardly played is placed among the keepers", () => {
  const keepers = players.filter((player) => player.role === "GK");
  assert.ok(keepers.some((player) => player.matches < 5));
  assert.equal(new Set(keepers.map((player) => player.cluster)).size, 1);
});

Deno.test("a newcomer's chemistry is the cluster's mean", () => {
  const newcomer = players.find((player) => player.matches === 0);
  const regular = players.find((player) => player.matches >= 5);
  const expected = season.clusters.get("mean_chemistry", newcomer.cluster);
  assert.equal(season.chemistryOf(newcomer.player_id, regular.player_id), expected);
});

Deno.test("the age curve is the least-squares parabola, and peaks in the late twenties", () => {
  const known = season.appearances.objects().filter((row) => row.age !== null);
  for (const power of [0, 1, 2]) {
    assertClose(
      mean(known.map(({ age, rating }) => (rating - curve(age)) * age ** power)),
      0,
      1e-6,
    );
  }
  assert.ok(curve(28) > curve(22) && curve(28) > curve(35));
});

Deno.test("a rating on a date is the curve plus the shrunken mean residual, within 0 and 1", () => {
  const player = players.find((row) => row.matches >= 10 && row.birth_date);
  const own = season.appearances.objects()
    .filter((row) => row.player_id === player.player_id && row.minutes >= 60);
  const residual = mean(own.map((row) => row.performance - curve(row.age)));
  const level = residual * own.length / (own.length + 5);
  const age = (Date.parse("2024-08-10") - Date.parse(player.birth_date)) / 86_400_000 / 365.25;
  assertClose(season.ratingOn(player.name, "2024-08-10"), curve(age) + level);
  assert.equal(season.ratingOn(player.name, "2090-01-01"), 0);
});

Deno.test("with too few players and no ages, plain means stand in, and the ingest says so", async () => {
  const { season, report } = await ingested(match(1));
  assert.equal(season.ageCurve, null);
  assert.deepEqual(season.clusters.array("mean_rating"), [0.25]);
  // The mean rating, and a performance of 0 shrunk as one appearance in six.
  assertClose(season.ratingOn(101, "2030-01-01"), 0.25 - 0.25 / 6);
  assert.match(report.warnings.join("\n"), /too few players.*plain means/);
});

Deno.test("a fit whose levels counted cameos is not used", async () => {
  const { store } = dataOf((await ingested(match(1))).season);
  const { models } = dataOf(seasonOf(store));
  const clusters = {
    ...models.clusters,
    clusters: [{ ...models.clusters.clusters[0], level: -1 }],
  };
  using opened = store.openWriter();
  opened.writer.database.run("DELETE FROM models");
  opened.writer.putModel("core", new TextEncoder().encode(JSON.stringify({ ...models, clusters })));
  opened.writer.database.commit();
  assert.deepEqual(dataOf(seasonOf(store)).models, models);
});
