// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gunzipSync } from "node:zlib";
import * as aq from "arquero";
import { parse } from "node-html-parser";
import { UsageError } from "../../lib/io/errors.ts";
import { dropdown, live, show } from "../../lib/notebook/mod.ts";

const shown = (value) => value[Symbol.for("Jupyter.display")]();
const page = async (value) => parse((await shown(value))["text/html"]);
const texts = (root, selector) => root.querySelectorAll(selector).map((node) => node.text);
const HOSTILE = `<script>alert("x")</script> & 'Hove'`;

Deno.test("a derived table shows itself, with its text escaped", async () => {
  const table = aq.table({ [HOSTILE]: ["b", HOSTILE, "c"], n: [1, 2, 0] });
  const root = await page(table.filter((d) => d.n > 0).orderby(aq.desc("n")));
  assert.deepEqual(texts(root, "th"), [HOSTILE, "n"]);
  assert.deepEqual(texts(root, "td"), [HOSTILE, "2", "b", "1"]);
  assert.equal(root.querySelector("script"), null);
});

Deno.test("numbers have one count of decimals a column, and ids stay whole", async () => {
  const table = aq.table({
    id: [5_000_000_001, 2],
    rating: [0.123456, 1],
    small: [-0.00012345, NaN],
    day: [new Date("2018-05-13"), null],
  });
  assert.deepEqual(
    texts(await page(table), "td"),
    ["5000000001", "0.123", "-0.000123", "2018-05-13", "2", "1.000", "–", "–"],
  );
});

Deno.test("a ranking has the digits that tell its rows apart", async () => {
  assert.deepEqual(texts(await page(aq.table({ n: [0.51234, 0.51221] })), "td"), [
    "0.5123",
    "0.5122",
  ]);
});

Deno.test("a wide table shows short names, and lists the columns that it leaves out", async () => {
  const table = aq.table({ name: ["Ada Maria Ash"], a: [1], b: [2], c: [3], short_name: ["Ada"] });
  const root = await page(table);
  assert.deepEqual(texts(root, "th"), ["short_name", "a", "b", "c"]);
  assert.deepEqual(texts(root, "details"), ["Other columnsname"]);
  assert.deepEqual(texts(await page(table.select("name", "short_name")), "td"), [
    "Ada Maria Ash",
    "Ada",
  ]);
});

Deno.test("a long table is cut, and says its size", async () => {
  const table = aq.table({ n: Array.from({ length: 1200 }, (_, i) => i) });
  assert.deepEqual(texts(await page(table), "small"), ["first 10 of 1,200 rows × 1 column"]);
  assert.equal(texts(await page(show(table, 30)), "td").length, 30);
  assert.equal((await shown(table.slice(0, 0)))["text/plain"], "n\n0 rows × 1 column");
});

Deno.test("a dropdown shows its first choice, and packs them all", async () => {
  const groups = { [HOSTILE]: [HOSTILE, "b"], empty: [], second: ["c"] };
  const root = await page(dropdown(groups, (one, group) => `${one}/${group}`, { label: HOSTILE }));
  assert.deepEqual(
    root.querySelectorAll("select").map((list) => texts(list, "option")),
    [[HOSTILE, "second"], [HOSTILE, "b"]],
  );
  assert.deepEqual(texts(root, "p"), [`${HOSTILE}/${HOSTILE}`]);
  assert.equal(root.querySelector("script"), null);
  const packed = Buffer.from(root.firstChild.getAttribute("data-panels"), "base64");
  assert.deepEqual(
    JSON.parse(gunzipSync(packed)).map((group) => group.map(([, [html]]) => parse(html).text)),
    [[`${HOSTILE}/${HOSTILE}`, `b/${HOSTILE}`], ["c/second"]],
  );
});

Deno.test("a dropdown of nothing says so, and one of too much is refused", async () => {
  assert.match((await shown(dropdown([], String)))["text/plain"], /nothing to choose/);
  assert.throws(() => dropdown(Array(1001).fill("a"), String), /at most 1000 choices/);
});

Deno.test("outside a notebook, a live display prints only its last state", async () => {
  const [log, printed] = [console.log, []];
  console.log = (_, text) => printed.push(text);
  try {
    const board = live();
    for (const step of [1, 2, 3]) await board.update(() => `step ${step}`);
    await board.done();
  } finally {
    console.log = log;
  }
  assert.deepEqual(printed, ["step 3"]);
});

Deno.test("in a kernel, a user's mistake has no stack", () => {
  assert.match(new UsageError("No such player.").stack, /\n +at /);
  const outside = Object.getOwnPropertyDescriptor(globalThis, "Deno");
  Object.defineProperty(globalThis, "Deno", { value: { jupyter: {} } });
  const inside = new UsageError("No such player.");
  Object.defineProperty(globalThis, "Deno", outside);
  assert.equal(inside.stack, "UsageError: No such player.");
});
