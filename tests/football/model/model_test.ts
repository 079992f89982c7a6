// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { packEvents, unpackEvents } from "../../../lib/football/ingest/spark/rows.ts";
import { inPlayOrder, sameEvents } from "../../../lib/football/model/assemble.ts";
import { createEvents } from "../../../lib/football/model/events.ts";
import { neutralId } from "../../../lib/football/model/ids.ts";
import { markInternationals } from "../../../lib/football/model/internationals.ts";
import { football } from "../../../lib/mod.ts";

Deno.test("ids keep providers apart, and text always gives the same 15 digits", () => {
  assert.deepEqual([neutralId(0, 13), neutralId(1, 13)], [13, 1_000_000_000_013]);
  assert.equal(neutralId(2, "abcdefghijklmnopqrstuvwxy"), 327_184_854_964_308);
  const ids = [2, 3].flatMap((range) =>
    Array.from({ length: 5000 }, (_, i) => neutralId(range, `OBJ-${i}`))
  );
  assert.equal(new Set(ids).size, ids.length);
  assert.ok(ids.every((id) => /^\d{15}$/.test(String(id))));
});

Deno.test("details stay with their events through merging and packing", () => {
  const part = (ids, details) => {
    const events = createEvents(ids.length, details);
    events.id.set(ids);
    return events;
  };
  const merged = inPlayOrder([part([3, 1], { sourceId: ["c{", "a"] }), part([2], { xg: [0.5] })]);
  const { details } = unpackEvents(packEvents(merged));
  assert.deepEqual(details, { sourceId: ["a", null, "c{"], xg: [null, 0.5, null] });
  assert.ok(!sameEvents(part([1], { xg: [0.1] }), part([1], { xg: [0.2] })));
  assert.equal(part([1]).detailsText, "");
});

Deno.test("countries are told by name, by the teams file, or by borrowing their players", () => {
  const side = (id, name, player) => ({ id, name, players: [{ id: player, starter: true }] });
  const sheet = (competition, home, away) => ({ competition, home, away, international: false });
  const league = () => sheet(1, side(1, "Monaco", 10), side(2, "Brill", 20));
  const sheets = [
    league(),
    league(),
    sheet(2, side(1, "Monaco", 10), side(3, "Carr", 30)),
    sheet(3, side(4, "Wales", 40), side(5, "Peru", 50)),
    sheet(4, side(6, "Northland", 10), side(7, "Southland", 20)),
    sheet(5, side(8, "Eastland", 80), side(9, "Westland", 90)),
  ];
  assert.deepEqual(
    markInternationals(sheets, new Set([8, 9])).map(({ international }) => international),
    [false, false, false, true, true, true],
  );
});

Deno.test("an unknown or impossible option is refused before anything is read", async () => {
  await assert.rejects(football.ingest("x", { player: "p.csv" }), /nearest is "players"/);
  await assert.rejects(football.follow("x", { stallSeconds: -1 }).next(), /stallSeconds: expected/);
  await assert.rejects(football.replay({ port: 70_000 }), /port: expected/);
  await assert.rejects(football.replay({ pauseSeconds: NaN }), /pauseSeconds: expected/);
  await assert.rejects(football.replay({ pause: 0 }), /Unknown option "pause"/);
});
