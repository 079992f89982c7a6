// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { football } from "../../../../lib/mod.ts";
import { dugout } from "../../../support/cli.ts";
import { match, ndjson } from "../../../support/football.ts";
import { testInFolder } from "../../../support/helpers.ts";
import {
  ingestFiles,
  oneMatch,
  own,
  threeSeasons,
  writeFiles,
} from "../../../support/statsbomb.ts";

function repository() {
  const data = Object.entries({ ...threeSeasons(), "three-sixty/1.json": [{ event_uuid: "a" }] });
  return {
    ...Object.fromEntries(data.map(([name, value]) => [`data/${name}`, JSON.stringify(value)])),
    "README.md": "Synthetic",
    "doc/Events.pdf": "%PDF",
  };
}

async function tablesIn(store) {
  const { players, matches, events, chemistry } = await football.open(store);
  return [players, matches, events, chemistry].map((table) => table.objects());
}

testInFolder("the repository, its data folder, its parts and a zip read alike", async (folder) => {
  const root = writeFiles(join(folder, "open-data"), repository());
  const entries = Object.entries(repository()).map(([name, text]) => [`x/${name}`, strToU8(text)]);
  await Deno.writeFile(join(folder, "all.zip"), zipSync(Object.fromEntries(entries)));
  const parts = ["events", "matches", "lineups"].map((name) => join(root, "data", name));
  const results = [];
  for (const source of [root, join(root, "data"), parts, join(folder, "all.zip")]) {
    const [store, notices] = [join(folder, `store${results.length}`), []];
    const report = await football.ingest(source, { store, onNotice: (text) => notices.push(text) });
    assert.deepEqual([report.rated, report.events, report.rejected], [3, 12, 0]);
    assert.equal(notices.length, 1);
    assert.match(notices[0], /no birth dates/);
    results.push(await tablesIn(store));
    assert.deepEqual(results.at(-1), results[0]);
  }
});

testInFolder("competitions and seasons are chosen by id or name", async (folder) => {
  const choices = [
    [{ competitions: ["paper league"] }, [1, 2]],
    [{ competitions: ["7"], seasons: ["2020-21"] }, [2]],
    [{ seasons: ["70"] }, [1, 3]],
    [{ competitions: ["Tin_Cup", "7"], seasons: ["2019/2020"] }, [1, 3]],
  ];
  for (const [options, expected] of choices) {
    const { season } = await ingestFiles(
      Deno.makeTempDirSync({ dir: folder }),
      threeSeasons(),
      options,
    );
    assert.deepEqual(season.matches.array("match_id"), expected.map(own));
  }
});

testInFolder("a choice that fits nothing lists what there is", async (folder) => {
  await assert.rejects(
    ingestFiles(folder, threeSeasons(), { competitions: ["Liga"] }),
    /No competition "Liga".* Paper League \(7\), Tin Cup \(8\)/,
  );
  await assert.rejects(
    ingestFiles(folder, threeSeasons(), { competitions: ["8"], seasons: ["71"] }),
    /No season "71".*: 2019\/2020 \(70\)\./,
  );
  await assert.rejects(
    ingestFiles(folder, { "a.ndjson": ndjson(match(1)) }, { seasons: ["71"] }),
    /--season chooses among files that name their seasons/,
  );
});

testInFolder("the order of the seasons, and repeats, change nothing", async (folder) => {
  const data = writeFiles(join(folder, "data"), threeSeasons());
  const [forwards, backwards] = [join(folder, "a"), join(folder, "b")];
  for (const [store, order] of [[forwards, ["70", "71"]], [backwards, ["71", "70"]]]) {
    for (const season of order) await football.ingest(data, { store, seasons: [season] });
  }
  const tables = await tablesIn(forwards);
  assert.deepEqual(await tablesIn(backwards), tables);
  assert.equal(tables[0].find(({ player_id }) => player_id === own(106)).role, "DF");
  assert.equal((await football.ingest(data, { store: forwards })).changed, 0);
  assert.deepEqual(await tablesIn(forwards), tables);
});

testInFolder("both providers share a store, with the same ids kept apart", async (folder) => {
  const files = { ...oneMatch(), "wyscout/events/1.json": ndjson(match(1)) };
  const { season, report } = await ingestFiles(folder, files);
  assert.deepEqual(season.matches.array("match_id").toSorted((a, b) => a - b), [1, own(1)]);
  assert.deepEqual([report.rated, season.chemistry.numRows()], [2, 2 * 231]);
});

testInFolder("the command takes --competition and --season", async (folder) => {
  const data = writeFiles(join(folder, "data"), threeSeasons());
  const choice = ["--competition", "Paper League", "--season", "71"];
  const run = await dugout(["ingest", data, ...choice, "--store", join(folder, "s"), "--json"]);
  assert.deepEqual([run.code, run.json.matches, run.json.events], [0, 1, 4]);
});
