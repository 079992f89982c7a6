// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { chemistryStep } from "../../../lib/football/ratings/chemistry.ts";
import { assertClose } from "../../support/helpers.ts";
import { event, ingested, match } from "../../support/football.ts";

Deno.test("opponents at +0.02 and +0.06 lose 0.04", () => {
  assertClose(chemistryStep(0.02, 0.06, false), -0.04);
});

Deno.test("team-mates at +0.07 and -0.03 lose 0.02", () => {
  assertClose(chemistryStep(0.07, -0.03, true), -0.02);
});

Deno.test("opponents at +0.07 and -0.03 gain 0.02", () => {
  assertClose(chemistryStep(0.07, -0.03, false), 0.02);
});

Deno.test("no change counts as a rise", () => {
  assertClose(chemistryStep(0, 0.04, true), 0.02);
  assertClose(chemistryStep(0, -0.04, true), -0.02);
});

Deno.test("every pair who played gets a value, lower id first", async () => {
  const { season } = await ingested(match(1, [event(101, 8, [1801])]));
  const rows = season.chemistry.objects();
  const of = (a, b) => rows.find((row) => row.player_a === a && row.player_b === b).chemistry;
  assert.equal(rows.length, 22 * 21 / 2);
  assert.ok(rows.every((row) => row.player_a < row.player_b));
  // Everyone falls by 0.25 but 101, who falls by 0.11875.
  assert.deepEqual([of(102, 103), of(102, 203)], [0.75, 0.25]);
  assertClose(of(101, 102), 0.684375);
});
