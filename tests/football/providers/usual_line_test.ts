// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { eventRecord } from "../../../lib/football/providers/wyscout/events.ts";
import { UsualEvents } from "../../../lib/football/providers/wyscout/usual_line.ts";

const place = fc.record({ y: fc.nat(100), x: fc.nat(100) });
const name = fc.constantFrom("", "Pass", "Ground loose ball duel", "Save attempt");
const event = fc.record({
  eventId: fc.nat(999),
  subEventName: name,
  tags: fc.array(fc.record({ id: fc.nat(2101) }), { maxLength: 6 }),
  playerId: fc.nat(),
  positions: fc.tuple(place, place),
  matchId: fc.integer({ min: 0, max: 10 ** 12 - 1 }),
  eventName: name,
  teamId: fc.nat(),
  matchPeriod: fc.constantFrom("1H", "2H"),
  eventSec: fc.oneof(
    fc.nat(3000),
    fc.nat().map((n) => (n + 1) / 1e6),
    fc.double({ min: 0.01, max: 3500, noNaN: true }),
  ),
  subEventId: fc.nat(999),
  id: fc.nat(),
});
const line = fc.tuple(event, fc.boolean()).map(([value, spaced]) =>
  JSON.stringify(value).replace(/[:,]/g, spaced ? "$& " : "$&")
);
function usualEvent(text) {
  const bytes = new TextEncoder().encode(text);
  const usual = new UsualEvents(bytes);
  const read = usual.read(0);
  return usual.end === bytes.length ? read : null;
}
const slowly = (text) => eventRecord.parse(JSON.parse(text));

Deno.test("a usual line is read as JSON.parse and the schema read it", () => {
  fc.assert(
    fc.property(line, (text) => assert.deepEqual(usualEvent(text), slowly(text))),
    { seed: 1, numRuns: 1000 },
  );
});

Deno.test("a damaged line is read alike, or left to them", () => {
  const scrap = fc.constantFrom("", ...'019.-e ,:"\\[]{}Hé\t', "E1", "null", '"id":7,');
  const counts = { read: 0, left: 0 };
  fc.assert(
    fc.property(line, fc.nat(400), fc.nat(2), scrap, (text, offset, cut, inserted) => {
      const at = offset % text.length;
      const damaged = text.slice(0, at) + inserted + text.slice(at + cut);
      const quickly = usualEvent(damaged);
      counts[quickly ? "read" : "left"]++;
      if (quickly) assert.deepEqual(quickly, slowly(damaged));
    }),
    { seed: 1, numRuns: 10_000 },
  );
  assert.ok(counts.read > 300 && counts.left > 300, JSON.stringify(counts));
});
