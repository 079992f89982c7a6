// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { LIMITS } from "../../lib/io/limits.ts";
import { forEachRecord, readBatches } from "../../lib/io/bytes/records.ts";

function decode(batch) {
  const records = [];
  return { records, lineBreaks: forEachRecord(batch, (record) => records.push(record)) };
}

async function recordsOf(text, cuts = []) {
  const bytes = typeof text === "string" ? new TextEncoder().encode(text) : text;
  const edges = [
    0,
    ...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b),
    bytes.length,
  ];
  const chunks = edges.slice(1).map((end, i) => bytes.slice(edges[i], end));
  let before = 0;
  return (await Array.fromAsync(readBatches(chunks, "test"))).flat().flatMap((batch) => {
    const { records, lineBreaks } = decode(batch);
    for (const record of records) record.line += before;
    before += lineBreaks;
    return records;
  });
}

const objects = fc.array(fc.record({ a: fc.string({ unit: "binary" }), b: fc.array(fc.string()) }));
const cuts = fc.array(fc.nat(), { maxLength: 40, size: "max" });
const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 7, numRuns: 200 });

Deno.test("property: lines split at any byte come out whole, with their numbers", () =>
  check(objects, fc.constantFrom("\n", "\r\n", "\r"), cuts, async (values, ending, at) => {
    const records = await recordsOf(
      values.map((value) => JSON.stringify(value)).join(ending + ending),
      at,
    );
    assert.deepEqual(
      records,
      values.map((value, i) => ({ text: JSON.stringify(value), line: 2 * i + 1 })),
    );
  }));

Deno.test("property: a JSON array split at any byte gives its elements", () =>
  check(objects, fc.constantFrom(0, 2), cuts, async (values, indent, at) => {
    const records = await recordsOf(JSON.stringify(values, null, indent), at);
    assert.deepEqual(
      records.map(({ text }) => text.replace(/\n */g, "")),
      values.map((value) => JSON.stringify(value, null, indent).replace(/\n */g, "")),
    );
  }));

Deno.test("property: any bytes give the same records however they are split", () =>
  check(
    fc.array(fc.constantFrom(...new TextEncoder().encode('{}[]",\\\r\n aé')), { size: "medium" }),
    cuts,
    async (bytes, at) => {
      assert.deepEqual(
        await recordsOf(Uint8Array.from(bytes), at),
        await recordsOf(Uint8Array.from(bytes)),
      );
    },
  ));

Deno.test("a line past the limit is marked and not kept, and the next is read", async () => {
  const records = await recordsOf(`${"x".repeat(LIMITS.lineBytes + 1)}\n{}`);
  assert.match(records[0].fault, /longer than the limit of 1 MiB/);
  assert.deepEqual([records[0].text.length, records[1]], [200, { text: "{}", line: 2 }]);
});

Deno.test("a line in Windows-1252 does not spoil its neighbours", async () => {
  const records = await recordsOf(Uint8Array.of(49, 10, 0xe9, 10, 0xc3, 0xa9, 10));
  assert.deepEqual(records.map(({ text }) => text), ["1", "é", "é"]);
});

Deno.test("an array that is cut short says so", async () => {
  assert.match((await recordsOf('[{"a": 1}, ')).at(-1).fault, /never closed/);
});
