// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { dataOf } from "../../../lib/football/season.ts";
import { event, ingested, match, tablesOf } from "../../support/football.ts";

const pass = (player, tags = [1801]) => event(player, 8, tags);
const first = match(1, [pass(101), pass(102), pass(201, [])]);
const second = match(2, [pass(101, []), pass(202)]);
const tablesAfter = async (...streams) => tablesOf((await ingested(...streams)).season);
const clean = await tablesAfter([...first, ...second]);

Deno.test("a match that is cut off is kept and reported, and rated once it is whole", async () => {
  const cut = [...first.slice(0, 3), ...second];
  const { report, season } = await ingested(cut);
  assert.deepEqual(report.incomplete.map((one) => [one.match_id, one.events]), [[1, 2]]);
  assert.deepEqual(season.matches.array("state"), ["incomplete", "rated"]);
  assert.deepEqual(await tablesAfter(cut, first), clean);
  assert.deepEqual(await tablesAfter(cut, first.slice(3)), clean);
});

Deno.test("a second half that ends at 2,650 s is whole, and one at 2,400 s is not", async () => {
  const endingAt = (eventSec) => [...first.slice(0, -1), { ...first.at(-1), eventSec }];
  assert.equal((await ingested(endingAt(2650))).report.rated, 1);
  assert.match(
    (await ingested(endingAt(2400))).report.incomplete[0].reason,
    /cut off in minute 86/,
  );
});

Deno.test("a match with extra time is not whole at the end of the second half", async () => {
  const { report } = await ingested([{ ...first[0], duration: "ExtraTime" }, ...first.slice(1)]);
  assert.equal(report.rated, 0);
});

Deno.test("events before their match record wait for it", async () => {
  const { report } = await ingested(first.slice(1));
  assert.match(report.incomplete[0].reason, /record has not arrived/);
  assert.deepEqual(await tablesAfter([...first.slice(1), ...second, first[0]]), clean);
  assert.deepEqual(await tablesAfter(first.slice(1), second, [first[0]]), clean);
});

Deno.test("a corrected match replaces the old one, dropped events and all", async () => {
  const wrong = match(1, [pass(101, []), pass(102), pass(103), pass(104)], { venue: "Elsewhere" });
  assert.deepEqual(await tablesAfter([...wrong, ...second], first), clean);
  assert.deepEqual(await tablesAfter([...wrong, ...first, ...second]), clean);
});

Deno.test("a repeat that breaks off, or has a bad line, takes nothing away", async () => {
  const longer = [...first, { ...first.at(-1), id: 1999, eventSec: 2900 }];
  const whole = await tablesAfter(longer);
  assert.deepEqual(await tablesAfter(longer, longer.slice(0, 3)), whole);
  assert.deepEqual(await tablesAfter(longer, first), whole);
  assert.deepEqual(await tablesAfter(longer, longer.with(2, "{garbled")), whole);
});

const anyEvent = fc.tuple(
  fc.constantFrom(101, 102, 103, 201, 202),
  fc.constantFrom(1, 2, 3, 8, 10),
  fc.subarray([101, 102, 302, 702, 703, 1801]),
  fc.record({ subEventId: fc.constantFrom("", 35) }),
).map((parts) => event(...parts));
const anySeason = fc.array(
  fc.tuple(fc.array(anyEvent, { maxLength: 60, size: "max" }), fc.nat(2)),
  { minLength: 2, maxLength: 7 },
)
  .map((list) =>
    list.map(([events, day], i) =>
      match(i + 1, events, { dateutc: `2020-03-0${day + 1} 15:00:00` })
    )
  );
const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 2018, numRuns: 20 });

Deno.test("property: metrics, ratings and chemistry stay within 0 and 1", () =>
  check(anySeason, async (matches) => {
    const { appearances, chemistry } = await tablesAfter(matches.flat());
    const bounded = [
      "pass_accuracy",
      "duel_effectiveness",
      "free_kick_effectiveness",
      "shots_on_target",
      "contribution",
      "performance",
      "rating",
    ];
    const values = [...bounded.flatMap((name) => appearances[name]), ...chemistry.chemistry];
    assert.equal(appearances.rating.length, 22 * matches.length);
    assert.ok(values.every((value) => value >= 0 && value <= 1));
  }));

const shuffledTo = (items) => fc.shuffledSubarray(items, { minLength: items.length });

Deno.test("property: any order of matches gives the same tables", () =>
  check(
    anySeason.chain((all) => fc.tuple(fc.constant(all), shuffledTo(all))),
    async ([all, other]) => {
      assert.deepEqual(await tablesAfter(...other), await tablesAfter(all.flat()));
    },
  ));

Deno.test("property: any order of lines gives the same tables", () =>
  check(
    anySeason.chain((all) => fc.tuple(fc.constant(all), shuffledTo(all.flat()))),
    async ([all, lines]) => {
      assert.deepEqual(await tablesAfter(lines), await tablesAfter(all.flat()));
    },
  ));

Deno.test("property: a repeat of any length changes nothing", () =>
  check(anySeason, fc.nat(), async (matches, seed) => {
    const lines = matches.flat();
    const repeat = lines.slice(0, 1 + seed % lines.length);
    const [once, twice] = [await ingested(lines), await ingested(lines, [...repeat, ...repeat])];
    assert.equal(twice.report.changed, 0);
    assert.equal(dataOf(twice.season).revision, dataOf(once.season).revision);
    assert.deepEqual(tablesOf(twice.season), tablesOf(once.season));
  }));
