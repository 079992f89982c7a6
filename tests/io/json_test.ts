// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { z } from "zod";
import {
  describeIssues,
  IncompleteJsonError,
  parseJson,
  parseTypedJson,
} from "../../lib/io/bytes/json.ts";
import { refusal } from "./archives.ts";

Deno.test("strict JSON: an error has the line, the column and the cause", () => {
  assert.deepEqual(parseJson('\ufeff{"a":[1]}', "f"), { a: [1] });
  for (
    const [text, message] of [
      ['{\n"a": 1\n"b": 2}', /^f, line 3, column 1: not valid JSON: expected ','/],
      ['{\r\n "a": Kane}', /^f, line 2, column 7: .*unexpected "Kane"; text needs double quotes/],
      ['{"a": "x\n}', /^f, line 1, column 9: .*string is not closed/],
      ["[1,]", /^f, line 1, column 4: .*unexpected "]"/],
      ["{} {}", /^f, line 1, column 4: /],
      ["<html>", /^f, line 1, column 1: .*unexpected "<"/],
    ]
  ) assert.throws(() => parseJson(text, "f"), refusal(message));
});

Deno.test("typed JSON is mended, and what is inside strings stays", () => {
  const expected = { type: 1, names: ["N'Golo", "O’Shea"] };
  for (
    const text of [
      `{"type": 1, "names": ["N'Golo", "O’Shea",],}`,
      `// why\r{"type":\u00a01, /* "x": 2, */ "names": ["N'Golo", "O’Shea"] # end\n}`,
      `{“type”: 1, “names”: [“N'Golo”, „O’Shea“]}`,
      `{“type": 1, "names”: ["N'Golo”, "O’Shea"]}`,
      `{'type': 1, ‘names’: ['N'Golo', ‘O’Shea’]}`,
      `\`\`\`json\n{type: 1, names: ['N\\'Golo', "O’Shea"], type: 1}\n\`\`\``,
    ]
  ) assert.deepEqual(parseTypedJson(text, "f"), expected, text);
  const kept = ["say “hi”, //ok,]", "'a': b"];
  assert.deepEqual(parseTypedJson(JSON.stringify(kept), "f"), kept);
  assert.deepEqual(parseTypedJson(`['a "b"', True, None]`, "f"), ['a "b"', true, null]);
});

Deno.test("typed JSON that is unclear is refused at its place as typed", () => {
  for (
    const [text, message] of [
      ['{"a": 1,\n "a": 2}', /line 2, column 2: "a" is given twice/],
      ["/* c */ {a: 1  b: 2}", /line 1, column 16: /],
      ["[“a” “b”]", /column 6: .*expected ','/],
      ["[,]", /column 2: /],
      ["[1,,]", /column 4: /],
    ]
  ) assert.throws(() => parseTypedJson(text, "f"), refusal(message));
});

Deno.test("every beginning of a text is incomplete, not wrong", () => {
  const strict = '{"a": [1.5e-3, -2, true, null], "b": {"c": "\\u00e9 \\" “hi”, x\\\\"}}';
  const typed = "{ // c\n “a”: [1, 'N'Golo',], /* d */ 'b': false,}";
  for (
    const [parse, text] of [[parseJson, strict], [parseTypedJson, strict], [parseTypedJson, typed]]
  ) {
    for (let end = 0; end < text.length; end++) {
      assert.throws(() => parse(text.slice(0, end), "f"), IncompleteJsonError, text.slice(0, end));
    }
  }
});

Deno.test("nesting is limited, and brackets in strings do not count", () => {
  const nested = (levels) => "[".repeat(levels) + "]".repeat(levels);
  for (const parse of [parseJson, parseTypedJson]) {
    assert.equal(JSON.stringify(parse(nested(64), "f")), nested(64));
    assert.equal(parse(`"\\"${nested(99)}"`, "f"), `"${nested(99)}`);
    for (const text of [nested(65), "[".repeat(50_000)]) {
      assert.throws(() => parse(text, "f"), refusal(/column 65: nested more than 64/));
    }
  }
});

Deno.test("describeIssues gives one line with paths", () => {
  const schema = z.object({ team: z.object({ players: z.array(z.string()) }), date: z.string() });
  const describe = (value) => describeIssues(schema.safeParse(value).error);
  assert.equal(
    describe({ team: { players: ["a", 1] } }),
    "team.players[1]: expected string, received number; date: missing (expected string)",
  );
  assert.match(describe({ team: { players: [1, 2, 3, 4] } }), /; and 2 more$/);
});
