// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { columnKey, parseTable, readTable } from "../../lib/io/tables/csv.ts";
import { testInFolder } from "../support/helpers.ts";
import { inputsOf, refusal } from "./archives.ts";

const CLEAN = 'name,birthDate,height\n"Lee, Zoë",1990-03-25,1.82\nAl Bo,1991-02-01,\n';
const EXPECTED = [["Lee, Zoë", "1990-03-25", 1.82], ["Al Bo", "1991-02-01", null]];

function people(table) {
  const dates = table.dates("birth_date");
  return table.rows.map((row, n) => [row.text("name"), dates[n], row.number("height")]);
}

const table = (text, options) => parseTable(text, "a.csv", options);
const numbers = (text) => table(text).rows.map((row) => row.number("x"));

Deno.test("a table reads the same however it was saved", () => {
  const forms = [
    CLEAN,
    CLEAN.trim(),
    CLEAN.replaceAll("\n", "\r\n"),
    CLEAN.replaceAll("\n", "\r"),
    CLEAN.replaceAll("\n", ",,\n\n,,,,\n"),
    CLEAN.replace("Al Bo", "NAME,birthDate,height\n# reserves\nAl\u00a0Bo"),
    CLEAN.replace("height\n", "height\n,,(m)\n") + "Total,,1.82\n",
    `Squad list,,\nSaved in May\n\n${CLEAN}`,
    `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    "\ufeffName;Birth Date;Height\nLee, Zoë;25.03.1990;1,82\nAl Bo;01.02.1991;\n",
    "sep=|\nHEIGHT|NAME|BIRTH-DATE\n1.82|Lee, Zoë|3/25/90\nNA|Al Bo|2/1/91\n",
    "name\tbirth date\theight\nLee, Zoë\t25 Mar 1990\t1,82\nAl Bo\t33270\n",
    ' name , birthDate , height\n  "Lee, Zoë" , 1990-03-25 , "1.82" \nAl Bo , 1991-02-01 , \n',
  ];
  const guides = [{}, { required: ["name"] }, { isHeader: (keys) => keys.includes("birthdate") }];
  for (const text of forms) {
    for (const options of guides) assert.deepEqual(people(table(text, options)), EXPECTED, text);
  }
});

testInFolder("readTable decodes first", async (folder) => {
  for (const encoding of ["utf16le", "latin1"]) {
    const [input] = await inputsOf(folder, "a.csv", Buffer.from(CLEAN, encoding));
    assert.deepEqual(people(await readTable(input)), EXPECTED);
  }
});

Deno.test("columns are found by key and occurrence", () => {
  assert.equal(columnKey("Birth Date"), columnKey("birth_date"));
  assert.notEqual(columnKey("FG%"), columnKey("FG"));
  const games = table("Away,PTS,Home,PTS,,,\nA,87,B,105,Box,OT,\n");
  const [row] = games.rows;
  assert.deepEqual(games.header, ["Away", "PTS", "Home", "PTS", "", ""]);
  assert.deepEqual([0, 1, 2].map((n) => row.number("pts", n)), [87, 105, null]);
  assert.deepEqual([row.text("", 1), row.text("none"), games.has("none")], ["OT", "", false]);
});

Deno.test("lines are those of the file", () => {
  const { rows } = table('sep=,\r\nTitle\r\na,b,c\r\n\r\n1,"two\r\nlines",3\r\nx,5,6\r\n');
  assert.deepEqual(rows.map((row) => row.line), [5, 7]);
  assert.equal(rows[0].text("b"), "two\nlines");
  assert.throws(
    () => rows[1].number("A"),
    refusal('a.csv, line 7, column "a": expected a number, got "x"'),
  );
});

Deno.test("numbers: marks, signs and nonsense", () => {
  const cells = '1.234,5|1,234.5|1 234,5|1\'234.5|−3|+4|1e3|,5|1,23,456|0,125|-|="007"'.split("|");
  assert.deepEqual(
    numbers(`k;x\n${cells.map((cell) => `a;${cell}\n`).join("")}`),
    [1234.5, 1234.5, 1234.5, 1234.5, -3, 4, 1000, 0.5, 123456, 0.125, null, 7],
  );
  for (const cell of ["1,2,3", "0x10", "12 3", "Infinity", "1e999", "5 kg", "11.08.18", "."]) {
    assert.throws(() => numbers(`k;x\na;${cell}\n`), refusal(/expected a number/), cell);
  }
});

Deno.test("1,234 is settled by the column, the file or the delimiter, or refused", () => {
  assert.deepEqual(numbers("k\tx\na\t1,234\nb\t2,5\n"), [1.234, 2.5]);
  assert.deepEqual(numbers("k;x\na;1,234\nb;1,000,000\n"), [1234, 1e6]);
  assert.deepEqual(numbers("k;x\n0,5;1.234\n"), [1234]);
  assert.deepEqual(numbers('k,x\na,"1,234"\nb,1.234\n'), [1234, 1.234]);
  assert.deepEqual(numbers("k;x\na;1,234\n"), [1.234]);
  assert.throws(() => numbers("k\tx\na\t1,234\n"), refusal(/line 2, .*may be 1234 or 1.234/));
});

Deno.test("a date column needs one order, from its values or the option", () => {
  const unclear = table("k,d\na,03/04/2018\nb,\n");
  assert.throws(() => unclear.dates("d"), refusal(/line 2, column "d": .*--date-order dmy\|mdy/));
  assert.deepEqual(unclear.dates("d", "mdy"), ["2018-03-04", null]);
  const mixed = table("d\n13/04/2018\n04/13/2018\n");
  assert.throws(() => mixed.dates("d"), refusal(/line 3, .*on line 2 .*different orders/));
});

Deno.test("a broken table is refused with its line and cause", () => {
  for (
    const [text, message] of [
      ["", /a\.csv: the file is empty/],
      ["a,c\n1,2\n", /line 1: no column named "b"; found "a", "c"/],
      ["a,b\n1,2\nLee, Zoë,3\n", /line 3: 3 cells under a header of 2/],
      ['a,b\n1,2\n"3,4\n5,6\n', /line 3: a quote is opened and never closed/],
      ['a,b\n"1"x,2\n"3",4\n', /line 2: a quoted cell/],
      ['a,b\n1,"x\n2,y\n3,z"\n', /line 2: a quote opened here is closed only on line 4/],
      ["a,b,c\n1,2,3\n4,5", /line 3: the file ends after 2 of 3 cells/],
      ["a,b\n\0\0", /not text/],
    ]
  ) assert.throws(() => table(text, { required: ["a", "b"] }), refusal(message));
  assert.throws(() => table("a,b\n", { isHeader: () => false }), refusal(/no header row/));
});
