// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { dayNumber, isoDate, parseDate } from "../../lib/io/tables/dates.ts";
import { refusal } from "./archives.ts";

Deno.test("the spellings of a date agree", () => {
  const spellings = `2018-08-11|2018-8-11|2018-08-11T23:30:00-05:00|2018-08-11 00:00:00|20180811
    |2018-08-11T19:00:00.000Z|2018/08/11|11 Aug 2018|11-Aug-18|11AUG2018|Aug 11, 2018|43323|43323.8
    |Sat Aug 11 2018|August 11th, 2018|Saturday, 11th of August 2018|Aug. 11, 2018 7:30 PM
    |August 11, 2018 at 8:45:00 PM GMT+2|11\u00a0Aug\u00a02018|2018–08–11`;
  for (const text of spellings.split("|")) assert.equal(parseDate(text), "2018-08-11", text);
  assert.equal(parseDate("1 Sept 2018"), "2018-09-01");
});

Deno.test("day and month are told apart by the value or the option, never by a guess", () => {
  assert.equal(parseDate("25/08/2018"), "2018-08-25");
  assert.equal(parseDate("8/25/18 19:00"), "2018-08-25");
  assert.equal(parseDate("08/08/2018"), "2018-08-08");
  assert.equal(parseDate("11.08.18", "dmy"), "2018-08-11");
  assert.equal(parseDate("11/08/2018", "mdy"), "2018-11-08");
  assert.throws(() => parseDate("11/08/2018"), refusal(/--date-order dmy\|mdy.*dateOrder/));
  assert.throws(() => parseDate("25/08/2018", "mdy"), refusal(/not a date in the order mdy/));
});

Deno.test("a two-digit year lies in the past or the next few years", () => {
  const year = new Date().getUTCFullYear();
  for (const expected of [year + 2, year, year - 40, year - 90]) {
    assert.equal(parseDate(`5 Jan ${String(expected).slice(2)}`), `${expected}-01-05`);
  }
});

Deno.test("impossible dates are refused", () => {
  const texts = "2018-02-29|2018-13-01|31/04/2018|0 Aug 2018|11 Foo 2018|2018|Aug 2018||0001-01-01";
  for (const text of texts.split("|")) assert.throws(() => parseDate(text), refusal(/not a date/));
  assert.equal(parseDate("2020-02-29"), "2020-02-29");
});

Deno.test("day numbers count from 1970", () => {
  assert.deepEqual(["1969-12-31", "1970-01-01", "2018-08-11"].map(dayNumber), [-1, 0, 17754]);
  assert.deepEqual([-1, 17754].map(isoDate), ["1969-12-31", "2018-08-11"]);
});
