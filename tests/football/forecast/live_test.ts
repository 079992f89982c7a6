// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { KICK_OFF } from "../../../lib/football/forecast/counts.ts";
import { liveChances } from "../../../lib/football/forecast/live/chance.ts";
import { forecaster } from "../../../lib/football/forecast/mod.ts";
import { chancesOf, scoreGrid } from "../../../lib/football/forecast/score_grid.ts";
import { follow } from "../../../lib/football/ingest/follow.ts";
import { sampleLeague } from "../../../lib/football/sample/mod.ts";
import { ingested } from "../../support/football.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";

const MEANS = [1.5, 1.1];
const matches = Map.groupBy(
  Array.from(sampleLeague({ clubs: 4, rounds: 3 }).lines(), (line) => JSON.parse(line)),
  (record) => record.wyId ?? record.matchId,
).values().toArray().sort(([a], [b]) => a.dateutc.localeCompare(b.dateutc));
const [record, ...events] = matches.at(-1);
const sides = record.label.split(",")[0].split(" - ");

/** The chances that `follow` gives through the last match, and the season at the end. */
async function followed(folder, records, options) {
  const [path, chances] = [`${folder}/stream.ndjson`, []];
  Deno.writeTextFileSync(path, records.map((one) => JSON.stringify(one)).join("\n"));
  for await (const update of follow(path, { ...options, onNotice() {} })) {
    if (update.type === "end") return { chances, season: update.season() };
    if (update.event?.match_id === record.wyId) chances.push(update.chance);
  }
}

Deno.test("the live chance starts at the forecast, and follows score, clock, cards and attempts", () => {
  const at = (period, minute, tallies) =>
    liveChances(MEANS, { period, seconds: 60 * minute, tallies: { ...KICK_OFF, ...tallies } });
  chancesOf(scoreGrid(MEANS)).forEach((chance, i) => assertClose(at(1, 0)[i], chance));
  const leads = [[1, 10], [1, 44], [2, 20], [2, 44], [2, 48], [2, 55]]
    .map(([period, minute]) => at(period, minute, { goals: [1, 0] })[0]);
  assert.deepEqual(leads, leads.toSorted());
  assert.ok(leads[3] > 0.9 && leads[3] < 0.97 && leads[5] < 1, leads.join());
  assert.ok(at(1, 30, { redCards: [1, 0] })[0] < at(1, 30)[0] - 0.1);
  assert.ok(at(1, 30, { shots: [12, 0] })[0] > at(1, 30, { shots: [0, 12] })[0]);
  assert.deepEqual(at(3, 0, { goals: [2, 2] }), [0, 1, 0]);
});

testInFolder("a stream's chance sees no final score, later match or repeat", async (folder) => {
  const earlier = matches.slice(0, -1).flat();
  const { chances, season } = await followed(folder, matches.flat());
  const model = await forecaster(season);
  const before = model.match(...sides, { date: record.dateutc.slice(0, 10) }).summary.object(0);
  assertClose(chances[0].home_win, before.home_win, 0.002);
  const { home_goals, away_goals } = chances.at(-1);
  assert.ok(record.label.endsWith(`${home_goals} - ${away_goals}`));

  const changed = structuredClone(record);
  for (const side of Object.values(changed.teamsData)) side.score += side.side === "away" ? 6 : 0;
  const later = { ...matches[0][0], wyId: record.wyId + 5000, dateutc: "2030-01-01 15:00:00" };
  const again = events.filter(({ eventId }) => eventId === 10);
  const other = await followed(folder, [later, ...earlier, changed, ...events, ...again]);
  assert.deepEqual(other.chances.slice(0, chances.length), chances);
  assert.deepEqual(other.chances.at(-1), chances.at(-1));

  const alone = await followed(folder, matches.at(-1), { forecaster: model });
  assertClose(alone.chances[0].home_win, chances[0].home_win, 1e-9);
});

Deno.test("a stored match that is under way has its chances so far, and whole ones are scored", async () => {
  const soFar = events.filter((event) => event.matchPeriod === "1H" && event.eventSec < 1200);
  const [part, whole] = await Promise.all(
    [[...matches.slice(0, -1).flat(), record, ...soFar], matches.flat()]
      .map(async (records) => await forecaster((await ingested(records)).season)),
  );
  const rows = part.live(...sides).objects();
  assertClose(rows.at(-1).minute, 20, 1);
  assert.deepEqual(rows.slice(0, -1), whole.live(...sides).objects().slice(0, rows.length - 1));
  assert.throws(() => part.live(...sides, { date: "2001-01-01" }), /They did on/);
  const { scores } = whole.backtestLive();
  assert.deepEqual(scores.array("minutes").slice(-2), ["75-90", "all"]);
  assert.deepEqual(scores.array("matches"), Array(7).fill(6));
});
