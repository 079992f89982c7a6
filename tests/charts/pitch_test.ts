// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import * as Plot from "@observablehq/plot";
import { from, op } from "arquero";
import { clubColors } from "../../lib/charts/kit/club_colors.ts";
import { brightness, lookAlike } from "../../lib/charts/kit/color.ts";
import { customFigure } from "../../lib/charts/kit/figure.ts";
import { grid } from "../../lib/charts/kit/grid.ts";
import { route } from "../../lib/charts/kit/links.ts";
import { pitch } from "../../lib/charts/kit/pitch.ts";
import { DARK_COLORS, DARK_PALETTE, PALETTE } from "../../lib/charts/kit/theme.ts";
import { inMetres } from "../../lib/football/model/units.ts";
import { assertClose, permittedTest } from "../support/helpers.ts";
import { drawn } from "./support.ts";

const XY = { x: "x", y: "y" };
const SPOT = { x: 100 * 94 / 105, y: 50 };

function places(data, channels = XY, options = {}) {
  return drawn(() => pitch({ marks: [Plot.dot(data, channels)], ...options })).all("circle")
    .map((dot) => [dot.getAttribute("cx"), dot.getAttribute("cy")]);
}

function bars(teams, options) {
  const marks = [Plot.barY(teams, { x: Plot.identity, y: 1, fill: Plot.identity })];
  return customFigure(
    { title: "Bars", credit: "Ours", plot: { color: { domain: teams }, marks } },
    options,
  );
}

function fills(draw, mark = "bar") {
  return drawn(draw).all(`[aria-label=${mark}] > *`).map((one) => one.getAttribute("fill"));
}

permittedTest("a table in metres lands in place after any verb, on any view of the pitch", () => {
  const row = { match_id: 1, possession: 1, x: 94, y: 34 };
  const all = inMetres(from([{ ...row, x: 3, y: 5 }, row]));
  const spot = all.filter((a) => a.x > 50);
  for (const view of [{}, { half: true }, { upright: true }]) {
    assert.deepEqual(places(spot, XY, view), places([SPOT], XY, view));
  }
  const made = [
    spot.select("x", "y"),
    spot.derive({ far: (a) => a.x * 2 }),
    spot.select("x", "y").slice(0, 1),
    spot.rollup({ x: op.mean("x"), y: op.mean("y") }),
    spot.objects(),
  ];
  for (const data of made) assert.deepEqual(places(data), places([SPOT]));
  assert.deepEqual(places(all, { ...XY, filter: (a) => a.x === 94 }), places([SPOT]));
  assert.deepEqual(places([{ x: 94, y: 34 }], XY, { units: "metres" }), places([SPOT]));
});

permittedTest("places that a program has turned into percent itself are not turned again", () => {
  const spot = inMetres(from([{ x: 94, y: 34 }]));
  const percent = { x: (a) => a.x / 1.05, y: (a) => a.y / 0.68 };
  assert.deepEqual(places(spot, percent), places([SPOT]));
  assert.deepEqual(places(spot.derive(percent)), places([SPOT]));
});

permittedTest("numbers get a ramp on a user's chart, and words the palette", () => {
  const shots = [0.1, 0.4, 0.7].map((xg, i) => ({ x: 80 + i, y: 50, xg, foot: `f${i}` }));
  const marks = (fill) => [Plot.dot(shots, { ...XY, fill })];
  for (const draw of [pitch, (plot) => customFigure({ title: "", plot })]) {
    const [low, middle, high] = fills(() => draw({ marks: marks("xg") }), "dot").map(brightness);
    assert.ok(low > middle && middle > high);
    assert.deepEqual(fills(() => draw({ marks: marks("foot") }), "dot"), PALETTE.slice(0, 3));
  }
});

permittedTest("hexagons and densities get a ramp, unless they are of one colour", () => {
  const marks = [Plot.dot([SPOT, SPOT, { x: 5, y: 5 }], Plot.hexbin({ fill: "count" }, XY))];
  for (const fill of fills(() => pitch({ marks }), "dot")) assert.match(fill, /^rgb/);
  const dense = [Plot.density([SPOT], { ...XY, fill: "density" })];
  assert.match(fills(() => pitch({ marks: dense }), "density")[0], /^rgb/);
  const plain = drawn(() => pitch({ marks: [Plot.density([SPOT], XY)] }));
  assert.equal(plain.all("[aria-label=legend] rect").length, 0);
});

permittedTest("a half pitch keeps a pass that begins outside it, and clips it", () => {
  const marks = [Plot.arrow([0], { x1: 30, y1: 30, x2: 90, y2: 40 })];
  const [arrow] = drawn(() => pitch({ half: true, marks })).all("[aria-label=arrow] path");
  const start = Number(/^M[\d.]+,([\d.]+)/.exec(arrow.getAttribute("d"))[1]);
  assert.ok(start > Number(arrow.closest("svg").getAttribute("height")));
});

permittedTest("areas go under the lines, and dots over them", () => {
  const areas = [
    Plot.rect([SPOT], Plot.bin({ fill: "count" }, { ...XY, interval: 20 })),
    Plot.dot([SPOT], Plot.hexbin({ fill: "count" }, XY)),
  ];
  for (const area of areas) {
    const { all } = drawn(() => pitch({ upright: true, marks: [area, Plot.dot([SPOT], XY)] }));
    const order = all("svg svg > g > g").map((group) => group.getAttribute("aria-label"));
    assert.deepEqual(order, [area.ariaLabel, "line", "dot"]);
  }
});

permittedTest("aspectRatio makes a square square", () => {
  const plot = { aspectRatio: 1, marks: [Plot.dot([[0, 0], [1, 1]])] };
  const [a, b] = drawn(() => customFigure({ title: "", plot })).all("circle");
  const apart = (name) => Math.abs(a.getAttribute(name) - b.getAttribute(name));
  assertClose(apart("cx"), apart("cy"), 0.5);
});

permittedTest("the dark theme exchanges the kit's colours, and leaves a user's", () => {
  const marks = [Plot.dot([[0, 0]], { fill: "#123456" })];
  const { all } = drawn(() => bars(["A"], { theme: "dark" }));
  assert.equal(all("rect")[0].getAttribute("fill"), DARK_COLORS.background);
  assert.equal(all("[aria-label=bar] rect")[0].getAttribute("fill"), DARK_PALETTE[0]);
  assert.match(pitch({ theme: "dark", marks }).svg, /fill="#123456"/);
});

permittedTest("clubs get their colours, and the second of two reds changes", () => {
  const teams = ["Liverpool FC", "Man Utd", "Nowhere Town"];
  const [first, second, third] = fills(() => bars(teams, { colors: "club" }));
  assert.deepEqual([first, second], [clubColors("Liverpool")[0], clubColors("Man Utd")[1]]);
  assert.ok(!lookAlike(third, first) && !lookAlike(third, second));
  assert.deepEqual(fills(() => bars(["A", "B"], { colors: ["teal", "Liverpool"] })), [
    "#008080",
    first,
  ]);
  assert.ok(
    brightness(fills(() => bars(["Tottenham"], { colors: "club", theme: "dark" }))[0]) > 100,
  );
  assert.throws(() => bars(teams, { colors: "Liverpol" }), /"Liverpol" is neither a colour/);
});

permittedTest("a grid draws each figure again in its own colours, with one credit", () => {
  const figures = [bars(["A"], { colors: "teal" }), bars(["B"]), bars(["C"])];
  const draw = () => grid(figures, { title: "Three", theme: "dark", width: 900 });
  assert.deepEqual(fills(draw).map((fill) => fill.toLowerCase()), [
    "#008080",
    DARK_PALETTE[0],
    DARK_PALETTE[0],
  ]);
  const { texts, root } = drawn(draw);
  assert.deepEqual([texts[0], texts.filter((text) => text === "Ours")], ["Three", ["Ours"]]);
  assert.equal(root.getAttribute("width"), "900");
  assert.equal(fills(() => grid([[draw()], figures])).length, 6);
  assert.throws(() => grid([{}]), /takes a list of figures/);
});

Deno.test("a line bends round a node that it does not join, and only then", () => {
  const bend = (y) => {
    const discs = [[0, 0], [200, 0], [100, y]].map(([x, y]) => ({ x, y, radius: 10 }));
    return Number(/Q[^,]+,(\S+)/.exec(route(discs, { from: 0, to: 1, width: 2 }))[1]) / 2;
  };
  assert.equal(bend(40), 0);
  assert.ok(Math.abs(bend(2) - 2) > 11);
});
