// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ingestInto } from "../../../lib/football/ingest/ingest.ts";
import { storeInMemory } from "../../../lib/football/store/store.ts";
import { pause } from "../../../lib/io/waiting.ts";
import { match, ndjson } from "../../support/football.ts";
import { eventually, testInFolder } from "../../support/helpers.ts";
import { club, f24, f7, optaMatch, whoScored, writeFiles } from "../../support/opta.ts";

testInFolder(
  "a followed folder's files are read as they come, once they are whole",
  async (folder) => {
    const [store, stop, notices, problems] = [storeInMemory(), new AbortController(), [], []];
    const following = ingestInto(store, folder, {
      stayConnected: true,
      signal: stop.signal,
      onNotice: (text) => notices.push(text),
      onProblem: ({ kind, reason }) => kind === "rejected" && problems.push(reason),
    });
    const sheets = () => store.read((reader) => reader.sheets());
    const pair = optaMatch();
    const slow = whoScored(
      optaMatch([], { home: club(3, "Fell", "Crag"), away: club(4, "Vale", "Brook") }),
    );
    try {
      writeFiles(folder, {
        "week 1/f24.xml": f24(pair),
        "1700002.json": slow.slice(0, 2000),
        "x.zip": "PK\x03\x04",
      });
      await eventually(() => sheets().length === 1);
      await pause(600);
      assert.deepEqual([sheets()[0].venue, problems], [null, []]);

      writeFiles(folder, {
        "week 1/f7.xml": f7(pair),
        "1700002.json": slow,
        "live.ndjson": ndjson(match(7)),
      });
      await eventually(() => sheets().length === 3 && sheets().every(({ venue }) => venue));

      // A file that has long stood still is not being written.
      writeFiles(folder, { "1700003.part": slow.slice(0, 2000) });
      Deno.utimeSync(join(folder, "1700003.part"), 1e9, 1e9);
      Deno.renameSync(join(folder, "1700003.part"), join(folder, "1700003.json"));
      await eventually(() => problems.length > 0);
    } finally {
      stop.abort();
    }
    const report = await following;
    assert.deepEqual([report.rated, report.rejected], [3, 1]);
    assert.match(problems[0], /ends early/);
    assert.equal(notices.filter((text) => /Opta's feeds have no birth dates/.test(text)).length, 1);
  },
);
