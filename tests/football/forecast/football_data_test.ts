import assert from "node:assert/strict";
import { join } from "node:path";
import { readResults } from "../../../lib/football/forecast/football_data.ts";
import { assertClose, testInFolder } from "../../support/helpers.ts";

const HEADER = "Div,Date,HomeTeam,AwayTeam,FTHG,FTAG,HS,AS,HST,AST,B365H,B365D,B365A,PSH,PSD,PSA";

async function read(folder, lines, options) {
  Deno.writeTextFileSync(join(folder, "X1.csv"), `${lines.join("\n")}\n`);
  return (await readResults([folder], options))[0];
}

testInFolder(
  "results, shots and fixtures are read, and odds only when asked for",
  async (folder) => {
    const lines = [
      HEADER,
      "X1,13/08/20,Ashby,Brill,2,1,10,8,4,3,2,4,4,9,9,9",
      "X1,14/08/2020,Corfe,Dent,,,,,,,,,,4,4,1.9",
      ",,,,,,,,,,,,,,,",
    ];
    const [played, fixture] = await read(folder, lines);
    assert.deepEqual(
      [played.date, played.names, played.goals, played.shots, played.onTarget, played.bookmaker],
      ["2020-08-13", ["Ashby", "Brill"], [2, 1], [10, 8], [4, 3], null],
    );
    assert.equal(fixture.goals, null);
    const [first, second] = await read(folder, lines, { odds: true });
    assert.deepEqual(first.bookmaker, [0.5, 0.25, 0.25]);
    assertClose(second.bookmaker[0], 0.25 / (0.5 + 1 / 1.9));
  },
);

testInFolder(
  "the other leagues' layout is read, and a folder's notes are skipped",
  async (folder) => {
    Deno.writeTextFileSync(join(folder, "notes.txt"), "Key to the columns");
    const notices = [];
    const [row] = await read(
      folder,
      ["Country,League,Date,Home,Away,HG,AG", "Elm,First,25/08/2020,Ashby,Brill,0,3"],
      { onNotice: (text) => notices.push(text) },
    );
    assert.deepEqual([row.division, row.goals], ["Elm First", [0, 3]]);
    assert.match(notices.join(), /notes\.txt: skipped/);
  },
);

testInFolder("a bad row is refused with its line and cause", async (folder) => {
  const faults = {
    "X1,13/08/20,Ashby,Brill,2,": /line 2, column "FTAG": empty/,
    "X1,13/08/20,Ashby,Brill,-1,0": /line 2, column "FTHG": expected a whole number/,
    "X1,13/08/20,Ashby,ASHBY,1,0": /line 2: Ashby cannot play itself/,
    "X1,13/08/20,,Brill,1,0": /column "HomeTeam": the club's name is missing/,
    "X1,,Ashby,Brill,1,0": /the date is missing/,
    "X1,03/08/20,Ashby,Brill,1,0": /--date-order/,
  };
  for (const [line, error] of Object.entries(faults)) {
    await assert.rejects(read(folder, [HEADER, line]), error);
  }
  await assert.rejects(read(folder, ["Date,HomeTeam,AwayTeam", "2020-08-13,A,B"]), /named "FTHG"/);
});
