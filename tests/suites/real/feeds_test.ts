import assert from "node:assert/strict";
import { football } from "../../../lib/mod.ts";
import { neutralId } from "../../../lib/football/model/ids.ts";
import { deriveSheet } from "../../../lib/football/providers/derived_sheet.ts";
import { minutesOf, spellsOf } from "../../../lib/football/ratings/spells.ts";
import { openFiles } from "../../../lib/football/providers/files.ts";
import { inPlayOrder } from "../../../lib/football/model/assemble.ts";
import { assertClose, realData, realTest } from "../../support/helpers.ts";

const quiet = { onNotice() {} };

realTest("Sportec: every expected figure", async (store) => {
  const path = realData("providers", "sportec");
  const expected = JSON.parse(Deno.readTextFileSync(`${path}/expected.json`)).J03WPY;
  const report = await football.ingest(path, { store, ...quiet });
  const season = await football.open(store);
  const [match] = season.matches.objects();
  assert.equal(match.label, `${expected.home} - ${expected.away}, ${expected.score.join(" - ")}`);
  assert.deepEqual([match.date, report.rated, report.rejected], [expected.date, 1, 0]);

  const events = season.events.objects();
  const { Delete } = expected.top_level_tags;
  assert.equal(new Set(events.map((it) => it.source_id)).size, expected.events - Delete);
  const teams = [expected.home, expected.away].map((name) =>
    season.players.objects().find(({ team }) => team === name).team_id
  );
  const count = (test) =>
    teams.map((id) => events.filter((it) => it.team_id === id && test(it)).length);
  const isPass = ({ kind }) => /pass|cross|corner|throw_in|_kick$/.test(kind);
  assert.deepEqual(count(isPass), expected.passes);
  assert.deepEqual(count((it) => isPass(it) && it.accurate), expected.passes_completed);
  assert.deepEqual(count(({ kind }) => /shot|penalty/.test(kind)), expected.shots);
  assert.deepEqual(count((it) => it.subtype === "substitution"), expected.substitutions);

  const clock = ({ period, seconds }) => 2700 * (period - 1) + Math.floor(seconds);
  const seen = (test) => events.filter(test).map((it) => [it.player_id, clock(it)]);
  const listed = (all) =>
    all.map((
      it,
    ) => [neutralId(4, it.player_id), it.clock.split(":").reduce((m, s) => 60 * m + +s)]);
  assert.deepEqual(seen((it) => it.goal), listed(expected.goals));
  assert.deepEqual(seen((it) => it.kind === "card"), listed(expected.cards));

  // The expected file counts stoppage time, and Dugout's minutes do not.
  const [first, second] = [1, 2].map((half) => expected.period_seconds[half] - 2700);
  assert.equal(season.appearances.numRows(), Object.keys(expected.seconds_played).length);
  for (const [id, seconds] of Object.entries(expected.seconds_played)) {
    const { minutes } = season.appearances.objects().find((it) =>
      it.player_id === neutralId(4, id)
    );
    const stoppage = (minutes > 45 ? first : 0) + (minutes <= 45 || minutes === 90 ? second : 0);
    assertClose(minutes, (seconds - stoppage) / 60, 1, id);
  }
});

realTest("Wyscout's version 3: both excerpts load", async (store) => {
  const report = await football.ingest(realData("providers", "wyscout_v3"), { store, ...quiet });
  assert.deepEqual([report.matches, report.events, report.rejected], [2, 18, 0]);
  const labels = (await football.open(store)).matches.array("label");
  assert.deepEqual(labels, ["Bologna - Torino, 1 - 1", "Juventus - Sampdoria, 3 - 0"]);
});

realTest("sheets estimated from the World Cup's events are near the true ones", async () => {
  const [{ feeds }] = await openFiles(
    [realData("wyscout", "streams", "World_Cup.ndjson.gz")],
    quiet,
  );
  const items = (await Array.fromAsync(feeds[0])).flat();
  const sums = { scores: 0, players: 0, starts: 0, error: 0, naiveError: 0 };
  for (const { sheet } of items.filter(({ kind }) => kind === "sheet")) {
    const events = inPlayOrder(items.filter((it) => it.match === sheet.id).map((it) => it.events));
    const [home, away] = [{ id: sheet.home.id }, { id: sheet.away.id }];
    const estimate = deriveSheet({ id: sheet.id, provider: "wyscout", home, away }, events);
    sums.scores += estimate.label.split(", ")[1] === sheet.label.split(", ")[1];
    for (const spell of spellsOf(sheet)) {
      const guess = spellsOf(estimate).find(({ player }) => player === spell.player);
      sums.players++;
      sums.starts += !!guess?.starter === spell.starter;
      sums.error += Math.abs((guess ? minutesOf(guess) : 0) - minutesOf(spell));
      // The naive estimate gives the whole match to everyone who has an event.
      const whole = sheet.duration === "Regular" ? 90 : 120;
      sums.naiveError += Math.abs((guess ? whole : 0) - minutesOf(spell));
    }
  }
  assert.deepEqual([sums.scores, sums.players, sums.starts], [64, 1789, 1789]);
  assertClose(sums.error / sums.players, 0.7, 0.05);
  assertClose(sums.naiveError / sums.players, 19.7, 0.05);
});
