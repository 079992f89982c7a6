// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { descendants, parseXml, readXml } from "../../lib/io/bytes/xml.ts";
import { LIMITS } from "../../lib/io/limits.ts";
import { refusal } from "./archives.ts";

const read = (bytes) => readXml({ name: "a.xml", bytes: () => Promise.resolve(bytes) });

Deno.test("elements keep their order, attributes, text and line", () => {
  const root = parseXml(
    '\n<?xml version="1.0"?>\r\n<x:a xmlns:x="u">\r\n<b id="007"/><!-- & -->\n<c><b>1</b></c></x:a>',
    "a.xml",
  );
  assert.deepEqual([root.name, ...root.children.map(({ name }) => name)], ["a", "b", "c"]);
  assert.deepEqual(
    descendants(root, "b").map(({ attributes, text, line }) => [attributes.id, text, line]),
    [["007", "", 4], [undefined, "1", 5]],
  );
});

Deno.test("XML's own references are read once, and CDATA not at all", () => {
  const root = parseXml(
    '<a n="&#201;&#x1F600;&amp;lt;&apos;&quot;">&lt;&gt;<b><![CDATA[&amp; &x;]]></b></a>',
    "a.xml",
  );
  assert.deepEqual([root.attributes.n, root.text], ["É😀&lt;'\"", "<>"]);
  assert.equal(root.children[0].text, "&amp; &x;");
});

Deno.test("a declared code page is honoured, unless the bytes are Unicode", async () => {
  const text = (name) => `<?xml version="1.0" encoding="ISO-8859-2"?><a>${name}</a>`;
  assert.equal((await read(Buffer.from(text("\xa3ukasz"), "latin1"))).text, "Łukasz");
  for (const encoding of ["utf8", "utf16le"]) {
    assert.equal((await read(Buffer.from(text("Łukasz"), encoding))).text, "Łukasz");
  }
});

Deno.test("bad XML is refused with its place and cause", () => {
  for (
    const [text, message] of [
      ['\n<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', /a.xml, line 2: a DOCTYPE/],
      ['<a>\n\n<b c="&nbsp;"/></a>', /a.xml, line 3: .*entities/],
      ["<a>\n<b></c></a>", /a.xml, line 2: Expected closing tag/],
      ["<a>\n<b>\n<c/>", /a.xml, line 3: the XML ends early/],
      ["<a/>\n<b/>", /a.xml, line 2: .*root/],
      ["", /a.xml, line 1/],
      ["<a>".repeat(99) + "</a>".repeat(99), /a.xml: nested more than 64/],
      [" ".repeat(LIMITS.xmlBytes + 1), /a.xml: larger than 32 MiB/],
    ]
  ) assert.throws(() => parseXml(text, "a.xml"), refusal(message));
});
