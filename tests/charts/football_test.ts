// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import * as Plot from "@observablehq/plot";
import { shortNames, surnames } from "../../lib/football/stats/short_names.ts";
import * as charts from "../../lib/charts/mod.ts";
import { actions, possessions, shots } from "../../lib/football/stats/tables/mod.ts";
import { open } from "../../lib/football/open.ts";
import { dataOf } from "../../lib/football/season.ts";
import { ageBand, agedPlayers } from "../../lib/football/stats/age_band.ts";
import { clusterFit, silhouette } from "../../lib/football/stats/cluster_fit.ts";
import { principalComponents } from "../../lib/football/stats/cluster_space.ts";
import { passingOf } from "../../lib/football/stats/passing.ts";
import { densityOf } from "../../lib/football/stats/places.ts";
import { trendOf } from "../../lib/football/stats/trends.ts";
import { event, ingested, match } from "../support/football.ts";
import { assertClose, permittedTest } from "../support/helpers.ts";
import { drawn } from "./support.ts";

const KINDS = [
  "ratingTrend",
  "percentileProfile",
  "ageCurve",
  "chemistryHeatmap",
  "chemistryNetwork",
  "clusterMap",
  "clusterProfiles",
  "clusterFit",
  "shotMap",
  "passNetwork",
  "touchHeatmap",
  "passMap",
  "carryMap",
  "possessionMap",
];

const at = (x, y) => ({ positions: [{ x, y }, { x: 60, y: 40 }] });
const sample = await open({ sample: true });
// One match and no roster, so no names, roles or birth dates either.
const { season: bare } = await ingested(match(1, [
  event(101, 8, [1801], at(20, 10)),
  event(201, 1, [701]),
  event(102, 8, [1801], at(40, 50)),
  event(101, 8, [1802], at(90, 90)),
  event(103, 8, [1801], at(60, 60)),
  event(103, 10, [101, 1801], at(90, 50)),
  event(103, 10, [1801], at(80, 40)),
  event(103, 10, [1802], at(30, 50)),
  event(101, 8, [1801], at(30, 30)),
  event(102, 7, [], { matchPeriod: "2H" }),
], { home: { score: 1 }, label: "Brighton & Hove - <script>, 1 - 0" }));
const { season: unplayed } = await ingested(match(1, [], { status: "Postponed" }));

for (const kind of KINDS) {
  permittedTest(`${kind} draws the sample, one match with no roster, and no match`, () => {
    const full = drawn(() => charts[kind](sample));
    assert.equal(full.texts.at(-1), "Synthetic sample data");
    assert.ok(full.all("circle, path, rect").length > 20);
    assert.equal(drawn(() => charts[kind](bare)).texts.at(-1), "Data: Wyscout");
    assert.match(drawn(() => charts[kind](unplayed)).words, /No match is rated|Too few|have met/);
  });
}

permittedTest("a rating trend has a marker for each match, and smooths about each", () => {
  const { player_id: id, name, matches } = sample.players.objects().find((p) => p.matches > 12);
  const dots = (options) =>
    drawn(() => charts.ratingTrend(sample, [name, id], options)).all("[aria-label=dot] circle");
  assert.equal(dots({}).length, matches);
  assert.equal(dots({ markers: false }).length, 0);
  const ratings = sample.appearances.objects().filter((row) => row.player_id === id).map((row) =>
    row.rating
  );
  const smoothed = (window) => trendOf(dataOf(sample), id, window).map((point) => point.smoothed);
  assert.deepEqual(smoothed(1), ratings);
  assertClose(smoothed(3)[4], (ratings[3] + ratings[4] + ratings[5]) / 3);
  assert.throws(() => charts.ratingTrend(sample, id, { smooth: 0 }), /smooth: expected/);
});

permittedTest("a player who never played gets a note, and an unknown one an error", () => {
  const { name } = sample.players.objects().find(({ matches }) => matches === 0);
  for (const kind of ["ratingTrend", "ageCurve", "percentileProfile", "shotMap", "touchHeatmap"]) {
    assert.match(drawn(() => charts[kind](sample, name)).words, /no rated match|in 0 matches/i);
    assert.throws(() => charts[kind](sample, "Nobody Atall"), /Error: No player/);
  }
});

permittedTest("a heat map's cell is the pair's chemistry", () => {
  const { player_a: a, player_b: b, chemistry } = sample.chemistry.object(0);
  const { texts, all } = drawn(() => charts.chemistryHeatmap(sample, [a, b]));
  assert.equal(all("[aria-label=cell] rect").length, 1);
  assert.ok(texts.includes(chemistry.toFixed(2)));
});

permittedTest("a shot map counts what it does not show, and keeps a team's name as text", () => {
  const { words, all } = drawn(() => charts.shotMap(bare, "brighton"));
  assert.match(words, /^Brighton & Hove: shots .*<script>.*Not shown: 1.* 1 goal .* 3 shots/);
  assert.equal(all("circle:has(title)").length, 2);
  assert.equal(
    drawn(() => charts.shotMap(bare, 103, { half: false })).all("circle:has(title)").length,
    3,
  );
});

permittedTest("a shot's area is its xG, and the map gives the table's total", () => {
  const { match_id: match, team } =
    sample.matches.objects().map((row) => ({ ...row, team: row.home }))[0];
  const xg = shots(sample, { team, matches: match }).array("xg").sort((a, b) => b - a);
  const { all, texts } = drawn(() => charts.shotMap(sample, team, { match }));
  const areas = all("circle:has(title)").map((dot) => dot.getAttribute("r") ** 2).sort((a, b) =>
    b - a
  );
  assertClose(areas[0] / areas[2], xg[0] / xg[2], 0.05);
  assert.ok(texts.includes(xg.reduce((sum, one) => sum + one).toFixed(2)));
});

permittedTest("pass and carry maps have an arrow for each row of the table", () => {
  const { match_id: match, home: team } = sample.matches.object(0);
  const rows = actions(sample, { team, matches: match }).objects().filter((row) => row.progressive);
  const arrows = (draw) =>
    drawn(() => draw(sample, team, { match, only: "progressive" })).all("[aria-label=arrow] path")
      .length;
  const carries = rows.filter(({ type }) => type === "carry").length;
  assert.deepEqual([arrows(charts.passMap), arrows(charts.carryMap)], [
    rows.length - carries,
    carries,
  ]);
});

permittedTest("a possession is found by its id, and its steps are numbered to the scorer", () => {
  const goal = shots(sample).objects().find((row) => row.goal && row.assisted_by);
  const { texts, figure } = drawn(() => charts.possessionMap(sample, `${goal.possession}`));
  assert.ok(figure.title.includes(`${goal.player}'s goal, ${goal.minute + 1}′`), figure.title);
  assert.ok(texts.includes("1") && texts.includes("2"));
  assert.throws(() => charts.possessionMap(sample, 19_999), /No possession 19999/);
});

permittedTest("events, actions, shots and possessions put a place on the same spot", () => {
  const spot = (table) => {
    const marks = [Plot.dot(table.select("x", "y").slice(0, 1), { x: "x", y: "y" })];
    return +drawn(() => charts.pitch({ marks })).all("circle")[0].getAttribute("cx");
  };
  const shot = spot(bare.events.filter((row) => row.type === "shot"));
  assertClose(spot(shots(bare)), shot, 0.1);
  assertClose(spot(actions(bare).filter((row) => row.type === "shot")), shot, 0.1);
  assertClose(spot(possessions(bare)), spot(bare.events.filter((row) => row.x === 20)), 0.1);
});

Deno.test("a surname stands alone only where it is plain and nobody else's", () => {
  const labels = [
    "Ann van Dyke",
    "Jo Ray",
    "Al Ray",
    "Kim Do-yun",
    "Ana Maria Reis Luz",
    "Player 7",
  ];
  const names = surnames(labels.map((label, id) => ({ id, label, shortName: null })));
  assert.deepEqual([...names.values()], [
    "van Dyke",
    "Jo Ray",
    "Al Ray",
    "Kim",
    ...labels.slice(4),
  ]);
});

permittedTest("a match is named by id, date or label, and never guessed", () => {
  const { match_id, date, label, home, away } = sample.matches.objects().find((row) =>
    row.state === "rated"
  );
  for (const match of [match_id, date, label.toUpperCase(), label.split(",")[0]]) {
    assert.ok(
      drawn(() => charts.passNetwork(sample, home, { match })).words.includes(`on ${date}`),
    );
  }
  assert.throws(() => charts.shotMap(sample, home, { match: away }), /fits several rated matches/);
  assert.throws(() => charts.shotMap(sample, home, { match: "1999-01-01" }), /fits no rated match/);
});

Deno.test("an accurate pass goes to the team's next actor in the same period", () => {
  const data = dataOf(bare);
  const { players, pairs } = passingOf(data, 1, data.rated);
  assert.deepEqual(pairs, [{ a: 101, b: 102, passes: 2 }]);
  assert.deepEqual(players[0], { id: 101, x: 25, y: 20, passes: 2 });
});

Deno.test("a touch in the corner weighs as much as one in the middle", () => {
  const density = densityOf([{ x: 0, y: 100 }], { columns: 10, rows: 5, blur: 1 });
  assertClose(density.reduce((sum, value) => sum + value) / density.length, 1);
  assert.equal(density.indexOf(Math.max(...density)), 40);
});

permittedTest("a profile has xG and take-ons, keeps fouls apart, and counts ties as half", () => {
  const { words, all } = drawn(() => charts.percentileProfile(bare, 103));
  assert.match(words, /Discipline.*Non-penalty xG Shots.*Take-ons won.*Fouls/);
  assert.match(words, / 100 100 100 50 /);
  const fills = all("[aria-label=bar]")[1].children;
  const colors = [...fills].map((bar) => bar.getAttribute("fill"));
  assert.equal(colors.indexOf(colors.at(-1)), colors.length - 1);
  const keeper = sample.players.objects().find(({ role, matches }) => role === "GK" && matches > 9);
  assert.match(
    drawn(() => charts.percentileProfile(sample, keeper.player_id)).words,
    /among goalkeepers.*Shots saved/,
  );
});

Deno.test("the age band holds the curve, and repeating appearances does not narrow it", () => {
  const data = dataOf(sample);
  const players = agedPlayers(data);
  const twice = (values) => values.flatMap((value) => [value, value]);
  const doubled = players.map((one) => ({
    ...one,
    ages: twice(one.ages),
    ratings: twice(one.ratings),
  }));
  const again = ageBand(data, doubled);
  ageBand(data, players).forEach(({ low, rating, high }, i) => {
    assert.ok(low < rating && rating < high);
    assertClose(again[i].high - again[i].low, high - low);
  });
});

Deno.test("the silhouette and the components match cases worked by hand", () => {
  const line = [0, 1, 4, 5];
  const distances = line.map((a) => line.map((b) => Math.abs(a - b)));
  assertClose(silhouette(distances, [0, 0, 1, 1]), (3.5 / 4.5 + 2.5 / 3.5) / 2);
  const points = [[3, 4], [-3, -4], [0.8, -0.6], [-0.8, 0.6]].map((
    xy,
  ) => [...xy, ...Array(14).fill(0)]);
  const [first, second] = principalComponents(points);
  assertClose(first.share, 25 / 26);
  assertClose(first.loadings[1], 0.8);
  assertClose(second.loadings[1], -0.6);
});

Deno.test("the fit table covers 2 to 10 clusters, and is empty with too few players", () => {
  const fits = clusterFit(sample).objects();
  assert.deepEqual(fits.map(({ k }) => k), [2, 3, 4, 5, 6, 7, 8, 9, 10]);
  assert.ok(fits[0].inertia > fits[3].inertia && fits[3].inertia > fits[8].inertia);
  assert.equal(clusterFit(bare).numRows(), 0);
});

Deno.test("names are shortened only where that is safe, and never into one another", () => {
  const labels = (names, asked) => [
    ...shortNames(
      names.map((name, id) => ({ id, shortName: null, ...name.name ? name : { name } })),
      asked,
    ).values(),
  ];
  assert.deepEqual(
    labels([
      "Ann Lee",
      "Tobias Ashworth-Pennington",
      "Maximiliaan van der Berg",
      "Evaristo Leonel Araña del Pozo",
      "Wanderleison de Arruda",
    ]),
    [
      "Ann Lee",
      "T. Ashworth-Pennington",
      "M. van der Berg",
      "Evaristo Leonel Araña del Pozo",
      "Wanderleison de Arruda",
    ],
  );
  assert.deepEqual(labels(["Evaristo Leonel Araña del Pozo"], ["arana"]), ["Araña"]);
  assert.deepEqual(
    labels([
      { name: "Jo Ray", shortName: "J. Ray" },
      { name: "Jim Ray", shortName: "J. Ray" },
      "Al Day",
      "Al Day",
    ]),
    ["Jo Ray", "Jim Ray", "Al Day (2)", "Al Day (3)"],
  );
});

permittedTest("tied chemistry gives the same network in any order, with no hub", () => {
  const ids = [102, 103, 104, 105, 106, 107];
  const { figure, all } = drawn(() => charts.chemistryNetwork(bare, ids));
  assert.equal(charts.chemistryNetwork(bare, ids.toReversed()).svg, figure.svg);
  const ends = all("[aria-label=link] path")
    .flatMap((path) => path.getAttribute("d").match(/^M([^Q]+)Q\S+ (.+)$/).slice(1));
  assert.ok(ends.length >= ids.length);
  for (const lines of Map.groupBy(ends, String).values()) assert.ok(lines.length <= 3);
});

Deno.test("a season's pass network is of an eleven that started together", () => {
  const data = dataOf(sample);
  const team = data.rated[0].sheet.home.id;
  const sides = data.rated.flatMap(({ sheet }) => [sheet.home, sheet.away]);
  const elevens = sides.filter(({ id }) => id === team)
    .map(({ players }) => `${players.filter((one) => one.starter).map(({ id }) => id).sort()}`);
  const matches = data.rated.filter(({ sheet }) => [sheet.home.id, sheet.away.id].includes(team));
  assert.ok(
    elevens.includes(`${passingOf(data, team, matches).players.map(({ id }) => id).sort()}`),
  );
});

permittedTest("zones share out every touch, and each style of heat map turns upright", () => {
  const { texts } = drawn(() => charts.touchHeatmap(bare, 103, { style: "zones" }));
  assert.equal(texts.filter((text) => text === "25%").length, 4 + 1);
  for (const style of ["smooth", "hexagons"]) {
    const { all } = drawn(() => charts.touchHeatmap(bare, 103, { style, upright: true }));
    assert.ok(all("[aria-label=geo] path").length >= 4);
  }
});
