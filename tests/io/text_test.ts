// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { asUtf8, decodeText, fold, readText } from "../../lib/io/bytes/text.ts";
import { testInFolder } from "../support/helpers.ts";
import { drain, inputsOf, refusal } from "./archives.ts";

const TEXT = '{"name":"Zoë Łukasz 🏏"}\n';

function encodings(text) {
  const utf32 = Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0)).buffer);
  const utf16 = Buffer.from(text, "utf16le");
  return [
    Buffer.from(text),
    utf16,
    Buffer.from(utf16).swap16(),
    utf32,
    Buffer.from(utf32).swap32(),
  ];
}

const FORMS = [...encodings(TEXT), ...encodings(`\ufeff${TEXT}`)];

Deno.test("every Unicode encoding decodes, with or without a mark", () => {
  for (const bytes of FORMS) assert.equal(decodeText(bytes), TEXT);
  assert.equal(decodeText(new Uint8Array(0)), "");
});

Deno.test("other bytes are Windows-1252, even amid UTF-8", () => {
  assert.equal(decodeText(Buffer.from("Jos\xe9 \x80 O\x92Shea", "latin1")), "José € O’Shea");
  const mixed = Buffer.concat([Buffer.from("\ufeffZoë "), Buffer.from("Jos\xe9", "latin1")]);
  assert.equal(decodeText(mixed), "Zoë José");
});

testInFolder("a Cyrillic code page is refused rather than garbled", async (folder) => {
  const [input] = await inputsOf(folder, "a", Buffer.from("name\n\xc8\xe2\xe0\xed\n", "latin1"));
  await assert.rejects(readText(input), refusal(/a, line 2: .*save the file as UTF-8/));
});

Deno.test("asUtf8 is right wherever the chunks are split", async () => {
  for (const bytes of FORMS) {
    for (let size = 1; size <= 7; size++) {
      const pieces = async function* () {
        for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
      };
      assert.equal((await drain(asUtf8(pieces()))).toString(), TEXT);
    }
  }
});

Deno.test("asUtf8 hands on a first chunk untouched, without waiting for a second", async () => {
  const first = Uint8Array.of(0x7b, 0xe9);
  const stalled = async function* () {
    yield first;
    assert.fail("asked for more");
  };
  assert.equal((await asUtf8(stalled())[Symbol.asyncIterator]().next()).value, first);
});

Deno.test("fold gives one key for the spellings of a name", () => {
  assert.equal(fold("  N’Golo\u00a0 KANTÉ "), "n'golo kante");
  assert.equal(
    fold("Ødegaard Łukasz Đorđe Groß Yılmaz İlkay Kjær"),
    "odegaard lukasz dorde gross yilmaz ilkay kjaer",
  );
  assert.equal(
    fold("Alexander–Arnold Ward‑Prowse Mo\u00adses"),
    "alexander-arnold ward-prowse moses",
  );
});
