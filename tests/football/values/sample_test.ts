// @ts-nocheck: tests need no types.
// The requests and charts share one file, so that the sample is valued only once.
import assert from "node:assert/strict";
import { join } from "node:path";
import { z } from "zod";
import { dataOf } from "../../../lib/football/season.ts";
import { teamFaults } from "../../../lib/football/ratings/winning_chance.ts";
import { charts, football } from "../../../lib/mod.ts";
import { answer } from "../../../lib/requests/mod.ts";
import { schemas } from "../../../lib/requests/schemas.ts";
import { mean } from "../../../lib/stats/arithmetic.ts";
import { drawn } from "../../charts/support.ts";
import { ROOT } from "../../support/cli.ts";
import { assertClose, PERMITTED, permittedTest } from "../../support/helpers.ts";

const season = await football.open({ sample: true });
const values = PERMITTED && football.values(season);
const team = season.standings.get("team", 0);
const ask = (request) => answer(request, { season });

permittedTest("on the sample, the shipped model beats the base rate on every label", () => {
  const [{ trained_on, corrected }] = values.report.models;
  assert.deepEqual([trained_on, corrected], ["shipped", true]);
  for (const { label, auc, brier, base_brier } of values.accuracy) {
    assert.ok(auc > 0.6 && brier < base_brier, `${label}: ${auc} ${brier} ${base_brier}`);
  }
});

permittedTest("the example requests are answered, and fit the published schemas", async () => {
  const published = await schemas();
  for (const name of ["player_values", "top_pairs", "best_eleven"]) {
    const request = JSON.parse(Deno.readTextFileSync(join(ROOT, "requests/more", `${name}.json`)));
    z.fromJSONSchema(published[`${name}.request`]).parse(request);
    z.fromJSONSchema(published[`${name}.response`]).parse(await ask(request));
  }
});

permittedTest("requests agree with the tables", async () => {
  const [best] = values.topPlayers().objects();
  const player = await ask({ req_type: "player_values", name: best.player_id });
  assert.equal(player.rank, 1);
  assertClose(Object.values(player.vaep_by_phase).reduce((a, b) => a + b), best.vaep, 1e-3);
  const { pairs } = await ask({ req_type: "Top pairs", team, by: "JOI per 90", limit: "3" });
  assert.deepEqual(
    pairs.map(({ players }) => players),
    values.topPairs({ team, by: "joi_per_90", limit: 3 }).objects().map((
      p,
    ) => [p.name_a, p.name_b]),
  );
});

permittedTest("a best eleven keeps to the role rules, its pool and its formation", async () => {
  for (const options of [{}, { team }, { team, by: "players" }, { by: "pairs", attack: 1 }]) {
    const eleven = values.bestEleven(options);
    assert.deepEqual(
      teamFaults(eleven.array("player_id").map((id) => dataOf(season).player(id))),
      [],
    );
    if (options.team) assert.deepEqual(new Set(eleven.array("team")), new Set([team]));
  }
  assert.equal((await ask({ req_type: "best_eleven", formation: "4-2-3-1" })).formation, "4-5-1");
  const players = values.bestEleven().array("player_id");
  assert.equal((await ask({ req_type: "best_eleven", players })).players.length, 11);
  assert.match((await ask({ req_type: "best_eleven", players: players.slice(1) })).reason, /0 GK/);
});

permittedTest("wrong requests name their fault", async () => {
  for (
    const [request, error] of [
      [{ req_type: "player_values", name: "Qqq Zzz" }, "Invalid Player"],
      [{ req_type: "top_pairs", team: "Qqq" }, "Invalid Team"],
      [{ req_type: "top_pairs", by: "goals" }, "Invalid Request"],
      [{ req_type: "best_eleven", formation: "2-4-4" }, "Invalid Team"],
    ]
  ) assert.equal((await ask(request)).error, error);
});

permittedTest("the charts show the tables' figures, and say that the data is synthetic", () => {
  const [best] = values.topPlayers({ by: "vaep" }).objects();
  const [match] = season.matches.objects();
  const shots = values.actions.params({ id: match.match_id }).filter(
    "(d, $) => d.match_id === $.id",
  )
    .groupby("team_id").rollup({ xg: "d => op.sum(d.xg)" }).array("xg");
  const [pair] = values.topPairs({ team }).array("joint_vaep");
  for (
    const [draw, ...figures] of [
      [() => charts.valueMap(season), best.vaep],
      [() => charts.xgRace(values, match.match_id), ...shots],
      [() => charts.pairNetwork(values, team), pair],
      [() => charts.valueCalibration(values, "keeps")],
    ]
  ) {
    const { words } = drawn(draw);
    assert.match(words, /as shipped.*Synthetic sample data/);
    for (const figure of figures) assert.ok(words.includes(figure.toFixed(2)), words);
  }
  assert.throws(() => charts.valueCalibration(values, "goals"), /label: expected one of/);
});

permittedTest("an xG race finds any team's match by its label without the score", () => {
  const top = season.standings.get("team_id", 0);
  const { label } = season.matches.objects()
    .find((row) => row.status === "Played" && row.home_id !== top && row.away_id !== top);
  const sides = label.split(",")[0];
  assert.equal(charts.xgRace(values, sides).title, `xG race: ${label}`);
  assert.equal(charts.xgRace(values, undefined, { match: sides }).title, `xG race: ${label}`);
});

permittedTest("match ratings are out of 10, favour scorers, and are drawn as a trend", () => {
  const rows = season.appearances.objects();
  assert.ok(rows.every(({ match_rating }) => match_rating >= 3 && match_rating <= 10));
  const [none, one, two] = [0, 1, 2].map((goals) =>
    mean(rows.filter((row) => row.goals === goals).map((row) => row.match_rating))
  );
  assert.ok(none + 0.5 < one && one < two, `${[none, one, two]}`);
  const { words } = drawn(() => charts.ratingTrend(season, [], { rating: "match" }));
  assert.match(words, /Match rating \(out of 10\)/);
});
