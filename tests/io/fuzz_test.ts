// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { parseTable } from "../../lib/io/tables/csv.ts";
import { dayNumber, isoDate, parseDate } from "../../lib/io/tables/dates.ts";
import { DugoutError } from "../../lib/io/errors.ts";
import { parseJson, parseTypedJson } from "../../lib/io/bytes/json.ts";
import { asUtf8, decodeText, readText } from "../../lib/io/bytes/text.ts";
import { PERMITTED, testInFolder } from "../support/helpers.ts";
import { drain, inputsOf, tar, zip } from "./archives.ts";

const RUNS = Number(PERMITTED && Deno.env.get("DUGOUT_FUZZ_RUNS") || 400);

function check(arbitrary, body) {
  return fc.assert(fc.asyncProperty(arbitrary, body), { seed: 2018, numRuns: RUNS });
}

/** What `read` gives, or undefined if it refuses properly. Any other error fails the test. */
async function tolerated(read) {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof DugoutError)) throw error;
  }
}

/** Texts made of the pieces that matter to a reader. */
function soup(...pieces) {
  const piece = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...pieces) },
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  return fc.array(piece, { maxLength: 30, size: "max" }).map((parts) => parts.join(""));
}

testInFolder("fuzz: a damaged archive is refused, or gives the true content", (folder) => {
  const text = "a line of text\n".repeat(20);
  const checksummed = [
    gzipSync(text),
    zip({ a: text, "b.gz": gzipSync(text) }),
    zip({ a: text }, { zip64: true, method: 0 }),
  ];
  const archives = [...checksummed, tar([["a", text]]), gzipSync(tar([["a", text]]))];
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 8, 0x7f, 0xff)), {
    maxLength: 3,
  });
  const damage = fc.tuple(fc.nat(archives.length - 1), edits, fc.option(fc.nat(), { freq: 2 }));
  return check(damage, async ([kind, changes, cut]) => {
    const bytes = Buffer.from(archives[kind]);
    // The signature stays, or the file would rightly be taken as plain.
    const place = (n) => 4 + n % (bytes.length - 4);
    for (const [at, value] of changes) bytes[place(at)] = value;
    const damaged = cut === null ? bytes : bytes.subarray(0, place(cut));
    for (const input of await tolerated(() => inputsOf(folder, "f", damaged)) ?? []) {
      for (const read of [() => input.bytes(), () => drain(input.chunks())]) {
        const content = await tolerated(read);
        // A damaged name can hide that an entry is a gzip.
        if (!content || kind >= checksummed.length || content[0] === 0x1f) continue;
        assert.equal(Buffer.from(content).toString(), text);
      }
    }
  });
});

Deno.test("fuzz: any bytes decode, and a stream's splits change nothing", () => {
  const bytes = fc.array(
    fc.oneof(fc.constantFrom(0, 0xff, 0xfe, 0xef, 0xbb, 0xbf, 0xd8), fc.nat(255)),
  );
  return check(fc.array(bytes), async (lists) => {
    const chunks = lists.map((list) => Uint8Array.from(list));
    const whole = Buffer.concat(chunks);
    assert.ok(decodeText(whole).isWellFormed());
    await tolerated(() => readText({ name: "f", bytes: () => whole }));
    const [split, joined] = [chunks, [whole]].map((parts) => asUtf8(ReadableStream.from(parts)));
    assert.deepEqual(await drain(split), await drain(joined));
  });
});

Deno.test("fuzz: any text is a rectangular table or is refused", () =>
  check(
    soup(...',,;\t|\n\n\r"" ab#-', "1,234", "2.5", "03/04/18", "sep=;\n", "a,b\n"),
    async (text) => {
      for (const options of [{}, { required: ["a"] }]) {
        const table = await tolerated(() => parseTable(text, "f", options));
        for (const name of table?.header ?? []) {
          await tolerated(() => table.dates(name));
          for (const row of table.rows) {
            assert.equal(row.cells.length, table.header.length);
            assert.ok(Number.isFinite(await tolerated(() => row.number(name)) ?? 0));
          }
        }
      }
    },
  ));

Deno.test("fuzz: quoted cells come back as they were written", () => {
  const cell = soup(...',;\t|" x').map((text) => `<${text.replace(/[^ -~\t]/g, "")}>`);
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 1 });
  return check(fc.tuple(rows, fc.constantFrom(...",;\t|")), ([cells, delimiter]) => {
    const lines = cells.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`));
    const text = [["a", "b"], ...lines].map((line) => line.join(delimiter)).join("\r\n");
    assert.deepEqual(
      parseTable(text, "f", { required: ["a", "b"] }).rows.map((row) => row.cells),
      cells,
    );
  });
});

Deno.test("fuzz: a date that is accepted is in the calendar", () => {
  const part = fc.constantFrom("0", "2", "11", "29", "31", "99", "2018", "9999", "Feb", "x", "");
  const shaped = fc.tuple(fc.tuple(part, part, part), fc.constantFrom(..."/-. ", ""));
  return check(
    fc.oneof(shaped.map(([parts, mark]) => parts.join(mark)), fc.string()),
    async (text) => {
      const date = await tolerated(() => parseDate(text));
      if (date) assert.equal(isoDate(dayNumber(date)), date);
    },
  );
});

Deno.test("fuzz: any text is JSON or is refused, and the two parsers agree", async () => {
  await check(soup(...`{}[]:,"'“”‘’\\/*#\n 1-ea`, '"a":', "true", "\\u"), async (text) => {
    const strict = await tolerated(() => parseJson(text, "f"));
    const typed = await tolerated(() => parseTypedJson(text, "f"));
    if (strict !== undefined && typed !== undefined) assert.deepEqual(typed, strict);
  });
  await check(
    fc.oneof(
      fc.json({ maxDepth: 5, stringUnit: "binary" }),
      fc.array(soup(...`"'“”\\,:]/\u2028`)).map(JSON.stringify),
    ),
    (text) => {
      assert.deepEqual(parseTypedJson(text, "f"), JSON.parse(text));
    },
  );
});
