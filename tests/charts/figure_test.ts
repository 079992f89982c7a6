// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import * as Plot from "@observablehq/plot";
import * as fc from "fast-check";
import { calibration } from "../../lib/charts/kit/calibration.ts";
import { emptyFigure, figure } from "../../lib/charts/kit/figure.ts";
import { indexedPng } from "../../lib/charts/kit/indexed_png.ts";
import { network } from "../../lib/charts/kit/network.ts";
import { pitch } from "../../lib/charts/kit/pitch.ts";
import { placeLabels, spread } from "../../lib/charts/kit/placement.ts";
import { textWidth, truncate, twoLines, wrap } from "../../lib/charts/kit/text.ts";
import { SEQUENTIAL } from "../../lib/charts/kit/theme.ts";
import { assertClose, permittedTest, testInFolder } from "../support/helpers.ts";
import { drawn } from "./support.ts";

const SEEDED = { seed: 1, numRuns: 60 };

function bars(options, team = "Ashby") {
  const rows = [{ team, goals: 3 }, { team: "Brill", goals: 1 }];
  const marks = [Plot.barY(rows, { x: "team", y: "goals", fill: "team", title: "team" })];
  const plot = { y: { label: "Goals scored" }, marks };
  return figure({ title: "Goals", subtitle: "So far", credit: "Data: ours", plot }, options);
}

function widthOfPng(bytes) {
  assert.deepEqual([...bytes.subarray(1, 4)], [80, 78, 71]);
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(16);
}

permittedTest("a figure is a standalone SVG with its words and legend inside", () => {
  const { root, all, texts } = drawn(bars);
  assert.match(root.getAttribute("viewBox"), /^0 0 760 \d+$/);
  assert.equal(root.firstChild.outerHTML.replace(/ xmlns="[^"]*"/, ""), "<title>Goals</title>");
  assert.equal(all("rect")[0].getAttribute("fill"), "#ffffff");
  for (const text of ["Goals", "So far", "Data: ours", "↑ Goals scored"]) {
    assert.ok(texts.includes(text), text);
  }
  assert.equal(all("[aria-label=legend]")[0].textContent, "AshbyBrill");
  assert.equal(bars().svg, bars().svg);
});

permittedTest("users' text stays text", () => {
  const text = `<script>alert("x")</script> & Hove\u00a0\u0000\u001b\ud800 $& 1.23456`;
  const { all, words } = drawn(() => bars({ title: text, credit: text }, text));
  assert.equal(all("script").length, 0);
  assert.ok(words.includes(`<script>alert("x")</script> & Hove`));
  assert.ok(words.includes("$& 1.23456"));
});

permittedTest("users' options are merged over ours, and the legend follows their colours", () => {
  const { root, all, texts } = drawn(() =>
    bars({
      width: 500,
      plot: {
        title: "Mine",
        y: { domain: [0, 50] },
        color: { range: ["red", "tan"], legend: true },
      },
      marks: [Plot.text(["extra"], { frameAnchor: "middle" })],
    })
  );
  assert.equal(root.getAttribute("width"), "500");
  for (const text of ["Mine", "50", "↑ Goals scored", "extra"]) {
    assert.ok(texts.includes(text), text);
  }
  const swatches = all("[aria-label=legend] rect").map((rect) => rect.getAttribute("fill"));
  assert.deepEqual(swatches, ["red", "tan"]);
});

permittedTest("a user's colour scheme displaces our ramp", () => {
  const plot = { color: SEQUENTIAL, marks: [Plot.cellX([0, 5, 10])] };
  const { all } = drawn(() =>
    figure({ title: "", plot }, { plot: { color: { scheme: "greys" } } })
  );
  assert.equal(all("[aria-label=cell] rect").at(-1).getAttribute("fill"), "rgb(0, 0, 0)");
  assert.equal(all("[aria-label=legend]")[0].textContent, "0510");
});

permittedTest("bad options are usage errors", () => {
  assert.throws(() => bars({ plot: { height: 1e9 } }), /UsageError: height: expected/);
  assert.throws(() => bars({ width: 10 }), /UsageError: width: expected a number from 320/);
  assert.throws(() => bars({ plot: { y: { type: "odd" } } }), /UsageError: Plot cannot draw.*odd/);
});

testInFolder("a figure saves as SVG or PNG, and shows a PNG in Jupyter", async (folder) => {
  const chart = emptyFigure("Nothing", "No match is rated.", { width: 400 });
  await chart.save(join(folder, "new", "a.svg"));
  await chart.save(join(folder, "a.PNG"));
  assert.equal(await Deno.readTextFile(join(folder, "new", "a.svg")), chart.svg);
  assert.equal(widthOfPng(await Deno.readFile(join(folder, "a.PNG"))), 800);
  await assert.rejects(chart.save(join(folder, "a.jpg")), /must end in .svg or .png/);
  const bundle = await chart[Symbol.for("Jupyter.display")]();
  assert.deepEqual(Object.keys(bundle), ["image/png", "text/plain"]);
  assert.equal(widthOfPng(Uint8Array.fromBase64(bundle["image/png"])), 500);
});

permittedTest("accents are drawn, each as itself", async () => {
  const titles = ["", "u", "ü", "ğ", "Ł"];
  const pngs = await Promise.all(
    titles.map((title) => emptyFigure(`. ${title}`, "").png({ scale: 0.5 })),
  );
  assert.equal(new Set(pngs.map(String)).size, titles.length);
});

Deno.test("a PNG's palette keeps a ramp of 1,000 colours close", () => {
  const colors = Array.from({ length: 1000 }, (_, i) => [i >> 2, 255 - (i >> 3), i % 200, 255]);
  const png = indexedPng({ pixels: Uint8Array.from(colors.flat()), width: 100, height: 10 });
  const chunk = (name) => {
    const at = String.fromCharCode(...png).indexOf(name);
    return png.subarray(at + 4, at + 4 + new DataView(png.buffer).getUint32(at - 4));
  };
  const [palette, rows] = [chunk("PLTE"), inflateSync(chunk("IDAT"))];
  colors.forEach((color, i) => {
    const entry = 3 * rows[i + Math.floor(i / 100) + 1];
    [0, 1, 2].forEach((channel) => assertClose(palette[entry + channel], color[channel], 5));
  });
});

permittedTest("text is wrapped and cut to fit, and wrapping loses nothing", () => {
  assert.ok(textWidth("WWW") > 2 * textWidth("iii"));
  assert.equal(twoLines("Anna Maria de la Cruz", 80), "Anna Maria\nde la Cruz");
  fc.assert(
    fc.property(
      fc.stringMatching(/^[a-zA-Zé ]{0,90}$/),
      fc.integer({ min: 30, max: 300 }),
      (text, width) => {
        const lines = wrap(text, width);
        assert.equal(lines.join("").replaceAll(" ", ""), text.replaceAll(" ", ""));
        for (const line of [...lines, truncate(text, width)]) {
          assert.ok(
            textWidth(line) <= width + 1e-9,
          );
        }
      },
    ),
    SEEDED,
  );
});

Deno.test("labels stay in the frame and off each other", () => {
  const point = fc.record({
    x: fc.integer({ min: 0, max: 400 }),
    y: fc.integer({ min: 0, max: 60 }),
  });
  fc.assert(
    fc.property(fc.array(point, { maxLength: 10 }), (points) => {
      const wanted = points.map((at) => ({ ...at, width: 60, height: 14, radius: 4 }));
      const spots = placeLabels(wanted, { x: 200, y: 150, width: 400, height: 300 });
      spots.forEach((a, i) => {
        assert.ok(a.x > 29 && a.x < 371 && a.y > 6);
        for (const b of spots.slice(i + 1)) {
          assert.ok(Math.abs(a.x - b.x) > 59 || Math.abs(a.y - b.y) > 13);
        }
      });
    }),
    SEEDED,
  );
  assert.deepEqual(spread([50, 90, 50, 0], 10, [5, 100]), [45, 90, 55, 5]);
});

Deno.test("a label keeps off a line", () => {
  const [dot, frame] = [{ x: 100, y: 100, width: 40, height: 20, radius: 4 }, {
    x: 100,
    y: 100,
    width: 200,
    height: 200,
  }];
  assert.ok(placeLabels([dot], frame)[0].y > 100);
  assert.ok(placeLabels([dot], frame, [{ from: [100, 100], to: [100, 200], width: 4 }])[0].y < 100);
});

permittedTest("the pitch is true to scale, whole or half, with the left wing on the left", () => {
  const places = [[50, 0], [100, 0], [100, 100]];
  for (const half of [false, true]) {
    const { all } = drawn(() => pitch({ half, marks: [Plot.dot(places)] }));
    const [halfway, left, right] = all("circle").map((
      dot,
    ) => [+dot.getAttribute("cx"), +dot.getAttribute("cy")]);
    const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    assertClose(apart(halfway, left) / apart(left, right), 52.5 / 68, 1e-3);
    assert.ok(
      half
        ? left[0] < right[0] && left[1] < halfway[1]
        : left[1] < right[1] && left[0] > halfway[0],
    );
  }
});

permittedTest("a network names every node and is the same each time", () => {
  const nodes = [..."ABCDEF"].map((id) => ({ id, label: `Node ${id}` }));
  const links = [{ source: "A", target: "B", weight: 2 }, {
    source: "A",
    target: "C",
    weight: 1,
    negative: true,
  }];
  const { texts, all, figure } = drawn(() => network({ title: "Net", nodes, links }));
  assert.deepEqual(texts.slice(1), nodes.map(({ label }) => label));
  assert.deepEqual(all("[aria-label=link] path").map((path) => path.getAttribute("stroke-width")), [
    "3.5",
    "7",
  ]);
  assert.equal(network({ title: "Net", nodes, links }).svg, figure.svg);
});

permittedTest("calibration draws each filled bin, and names what is wrong with a table", () => {
  const bin = { predicted: 0.2, observed: 0.3, count: 50 };
  const bins = [{ ...bin, model: "trees" }, { ...bin, model: "Elo" }, {
    ...bin,
    observed: NaN,
    count: 0,
  }];
  const { all, texts } = drawn(() => calibration(bins));
  assert.equal(all("[aria-label=dot] circle").length, 2);
  assert.ok(texts.includes("trees") && texts.includes("Elo"));
  assert.equal(drawn(() => calibration([bin])).all("[aria-label=dot] circle").length, 1);
  assert.match(drawn(() => calibration([])).words, /no forecasts/);
  assert.throws(() => calibration([{ predicted: 0.1, count: 1 }]), /"observed" column/);
  assert.throws(() => calibration([{ ...bin, predicted: 20 }]), /from 0 to 1, got 20/);
});

permittedTest("a calibration bin stays visible beside one that is far larger", () => {
  const bins = [500_000, 20].map((count, i) => ({ predicted: i / 2, observed: i / 2, count }));
  const dots = drawn(() => calibration(bins)).all("[aria-label=dot] circle");
  assert.deepEqual(dots.map((dot) => Math.round(dot.getAttribute("r"))), [8, 2]);
});
