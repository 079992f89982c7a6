// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync, strToU8, zipSync } from "fflate";
import { football } from "../../../lib/mod.ts";
import { parsePlayers, parseTeams } from "../../../lib/football/providers/wyscout/roster.ts";
import { testInFolder } from "../../support/helpers.ts";
import { event, ingested, match, ndjson, tablesOf } from "../../support/football.ts";

const HEADER = "name,birthArea,birthDate,foot,role,height,passportArea,weight,Id\n";

Deno.test("roster names are decoded and collapsed; 0 and empty mean unknown", () => {
  const [player] = parsePlayers(
    `${HEADER}Ren\\u00e9  Oak,Wales,1990-02-03,,gk,0,Wales,80,7`,
    "p.csv",
  );
  assert.deepEqual(
    [player.id, player.name, player.role, player.foot, player.height, player.weight],
    [7, "René Oak", "GK", null, null, 80],
  );
});

Deno.test("a bad roster is refused with its file, place and cause", () => {
  const row = "Ann Oak,Wales,1990-02-03,left,GK,180,Wales,80,7\n";
  assert.throws(
    () => parsePlayers(HEADER + row.replace("GK", "XX"), "p.csv"),
    /p\.csv, line 2.*role/,
  );
  assert.throws(
    () => parsePlayers(HEADER + row + row.replace("Ann", "Bo"), "p.csv"),
    /line 3.*id 7/,
  );
  assert.throws(() => parseTeams('[{"wyId": 1}]', "t.json"), /t\.json, record 1: name/);
  assert.throws(() => parseTeams(HEADER + row, "p.csv"), /lists players/);
});

Deno.test("placeholder places become unknown, and true corners stay", async () => {
  const corner = [{ x: 100, y: 100 }, { x: 0, y: 0 }];
  const { season } = await ingested(match(1, [
    event(101, 10, [], { subEventId: 100, positions: [{ x: 90, y: 50 }, corner[1]] }),
    event(101, 3, [], { subEventId: 34, positions: [corner[0], { x: 40, y: 30 }] }),
    event(101, 3, [1801, 801], { subEventId: 30, positions: [corner[0]] }),
  ]));
  const rows = season.events.objects().slice(1, 4).map((
    row,
  ) => [row.subtype, row.x, row.end_x, row.tags]);
  assert.deepEqual(rows, [["shot", 90, null, ""], ["goal_kick", null, 40, ""], [
    "corner",
    100,
    null,
    "accurate high",
  ]]);
});

Deno.test("a malformed line is set aside with its position and reason, and the stream goes on", async () => {
  const [sheet, ...events] = match(1, [event(101, 8, [1801, 9999])]);
  const deep = `${"[".repeat(500)}${"]".repeat(500)}`;
  const bad = ['{"id": 3, oops', "42", { ...events[0], matchPeriod: "3H" }, {
    ...sheet,
    dateutc: "2020-02-30",
  }, deep];
  const { report, season } = await ingested([sheet, ...bad, ...events]);
  assert.deepEqual([report.matches, report.rated, report.events, report.rejected], [1, 1, 3, 5]);
  const problems = season.problems.objects();
  const reasons = [/not valid JSON/, /expected a JSON object/, /matchPeriod/, /dateutc/, /nest/];
  reasons.forEach((reason, i) => {
    assert.match(problems[i].reason, reason);
    assert.equal(problems[i].line, i + 2);
  });
  assert.equal(problems[0].text, bad[0]);
  assert.match(problems[5].reason, /tag 9999 is unknown/);
});

Deno.test("a file that is no stream is refused", async () => {
  await assert.rejects(
    ingested(["a,b", "1,2"]),
    /stream\.ndjson holds no match record or event\. Line 1/,
  );
});

testInFolder(
  "Wyscout's download, a gzip and a plain stream give the same tables",
  async (folder) => {
    const matches = [match(1, [event(101, 8, [1801])]), match(2, [event(201, 1, [703])])];
    const list = (records, indent) => strToU8(JSON.stringify(records, null, indent));
    const download = join(folder, "download");
    const files = {
      "download/matches.zip": zipSync({
        "matches_Ayr.json": list(matches.map(([sheet]) => sheet), 2),
        "matches_Bute.json": list([match(3)[0]]),
      }),
      "download/events.zip": zipSync({
        "events_Ayr.json": list(matches.flatMap((records) => records.slice(1))),
      }),
      "download/coaches.json": list([{ wyId: 1, shortName: "A. Coach" }]),
      "stream.gz": gzipSync(strToU8(ndjson(matches.flat()))),
    };
    await Deno.mkdir(download);
    for (const [name, bytes] of Object.entries(files)) {
      await Deno.writeFile(
        join(folder, name),
        bytes,
      );
    }

    const expected = tablesOf((await ingested(matches.flat())).season);
    const notices = [];
    await football.ingest(download, {
      store: join(folder, "a"),
      competitions: ["ayr"],
      onNotice: (text) => notices.push(text),
    });
    await football.ingest(join(folder, "stream.gz"), { store: join(folder, "b") });
    for (const store of ["a", "b"]) {
      assert.deepEqual(
        tablesOf(await football.open(join(folder, store))),
        expected,
      );
    }
    assert.match(notices.join(), /Skipped .*coaches\.json/);
    await assert.rejects(
      football.ingest(download, { store: join(folder, "c"), competitions: ["Cork"] }),
      /They hold: ayr, bute/,
    );
  },
);

Deno.test("a stream long enough for worker threads keeps its order and its line numbers", async () => {
  const passes = Array(900).fill(event(101, 8, [1801]));
  const lines = Array.from(
    { length: 120 },
    (_, i) => [...match(i % 60 + 1, passes, { gameweek: i }), "oops"],
  ).flat();
  const { report, season } = await ingested(lines);
  assert.deepEqual([report.rated, report.events, report.rejected], [60, 60 * 902, 120]);
  assert.ok(season.matches.array("gameweek").every((week) => week >= 60));
  assert.deepEqual(
    season.problems.array("line").slice(0, 120),
    Array.from({ length: 120 }, (_, i) => (i + 1) * 904),
  );
});

Deno.test("a kick-off may be spelt in any way that has one reading", async () => {
  const good = ["2020/03/04 9:05", "4 Mar 2020 09:05:00", "2020-03-04T09:05:00.000Z"];
  const bad = ["03/04/2020 09:05", "2020-03-04 09:05 PM", "2020-03-04T09:05:00+02:00"];
  const { season, report } = await ingested(
    [...good, ...bad].flatMap((dateutc, i) => match(i + 1, [], { dateutc })),
  );
  assert.deepEqual(season.matches.array("kickoff"), good.map(() => "2020-03-04T09:05:00Z"));
  assert.equal(report.rejected, bad.length);
});

Deno.test("the score names the winner where the record does not", async () => {
  const { season } = await ingested(match(1, [], { away: { score: 1 } }), match(2));
  assert.deepEqual(season.matches.array("winner"), ["Brill", null]);
});
