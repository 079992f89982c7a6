// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { open } from "../../lib/football/open.ts";
import { teamFaults, winningChance } from "../../lib/football/ratings/winning_chance.ts";
import { IncompleteJsonError } from "../../lib/io/bytes/json.ts";
import { createContext } from "../../lib/requests/context.ts";
import { answer } from "../../lib/requests/mod.ts";
import { parseRequest } from "../../lib/requests/respond.ts";
import { event, match, record } from "../support/football.ts";
import { assertClose, PERMITTED, permittedTest } from "../support/helpers.ts";
import { chanceRequest, feedStore, playedMatch } from "../support/requests.ts";

const folder = PERMITTED && await Deno.makeTempDir({ prefix: "dugout-" });
const season = PERMITTED && await open(
  await feedStore(folder, [
    ...[1, 2, 3, 4, 5].flatMap((id) => playedMatch(id)),
    ...match(6, [event(110, 10, [101, 1801]), event(110, 10, [1801]), event(102, 7, [102])], {
      label: "Ashby - Brill, 1 - 1 (P)",
      duration: "Penalties",
      home: { score: 1, scoreP: 3, players: { 103: { yellowCards: "70" } } },
      away: {
        score: 1,
        scoreP: 4,
        players: { 204: { yellowCards: "12", redCards: "80" } },
        substitutions: [{ playerIn: 214, playerOut: 209, minute: 60 }],
      },
    }),
    ...playedMatch(7).slice(0, 9),
    record(8, { status: "Postponed" }),
    ...playedMatch(9, 0),
  ]),
);
if (folder) await Deno.remove(folder, { recursive: true });
const ask = (request) => answer(request, { season });

async function assertRefused(request, error, reason) {
  const response = await ask(request);
  assert.equal(response.error, error, JSON.stringify(response));
  assert.match(response.reason, reason);
  return response;
}

permittedTest(
  "the chance follows the formula, from the season's ratings and chemistry",
  async () => {
    const [a, b] = [100, 200].map((base) => {
      const ids = Array.from({ length: 11 }, (_, i) => base + i + 1);
      const sum = (values) => values.reduce((total, value) => total + value);
      const chemistry = (id) =>
        sum(ids.map((mate) => mate === id ? 0 : season.chemistryOf(id, mate)));
      return sum(ids.map((id) => season.ratingOn(id, "2020-08-11") * chemistry(id) / 10)) / 11;
    });
    const first = Math.round((0.5 + a - (a + b) / 2) * 100);
    const expected = {
      team1: { name: "A", "winning chance": first },
      team2: { name: "B", "winning chance": 100 - first },
    };
    assert.deepEqual(await ask(chanceRequest()), expected);
    assert.deepEqual(
      await ask({ ...chanceRequest(), model: "Specified", explain: false }),
      expected,
    );
    const { explanation } = await ask({ ...chanceRequest(), explain: true });
    assertClose(explanation.team1.strength, a);
    assertClose(explanation.team2.strength, b);
    assertClose(winningChance(0.3, 0.2), 0.55);
    assert.deepEqual(teamFaults([]), ["has 0 players but needs 11"]);
  },
);

permittedTest(
  "one player may be in both teams, and an explanation says who is estimated",
  async () => {
    const same = await ask({ ...chanceRequest(), team2: chanceRequest().team1 });
    assert.deepEqual([same.team1["winning chance"], same.team2["winning chance"]], [50, 50]);
    const { explanation } = await ask({ ...chanceRequest({ player9: 214 }), explain: "true" });
    const estimated = explanation.team1.players.filter((player) => player.estimated);
    assert.deepEqual(estimated.map(({ id, role, matches }) => [id, role, matches]), [[
      214,
      null,
      1,
    ]]);
    assert.match(estimated[0].estimated_from, /^cluster \d|plain means$/);
  },
);

permittedTest("each rule of a team is named when it is broken", async () => {
  const broken = [
    [{ player11: undefined }, /team1 needs 11 .* lacks player11/],
    [{ player4: " " }, /lacks player4/],
    [{ player12: 113 }, /also has player12/],
    [{ player11: undefined, player12: 113 }, /lacks player11 and also has player12/],
    [{ player11: "aguero" }, /Sergio Agüero del Val more than once/],
    [{ player11: 112 }, /2 GK but needs exactly 1/],
    [{ player1: 214 }, /0 GK .* no role is known for Player 214/],
    [{ player2: 210, player3: 211 }, /2 DF but needs at least 3/],
    [{ player6: 202, player7: 203, player8: 204 }, /1 MD but needs at least 2/],
    [{ player10: 202, player11: 203 }, /0 FW but needs at least 1/],
  ];
  for (const [change, why] of broken) {
    await assertRefused(chanceRequest(change), "Invalid Team", why);
  }
  const both = chanceRequest({ player11: 112 }, { player3: "Zed" });
  await assertRefused(both, "Invalid Player", /team2.player3: "Zed"/);
});

permittedTest("a profile has exactly its keys, by name, short form or id", async () => {
  for (const name of ["Sergio Agüero del Val", " AGUERO ", "Sergio  Ag\\u00fcero", 110, "110"]) {
    assert.deepEqual(await ask({ req_type: 2, name }), {
      name: "Sergio Agüero del Val",
      birthArea: "Wales",
      birthDate: null,
      foot: "left",
      role: "FW",
      height: 180,
      passportArea: "Chile",
      weight: 75,
      fouls: 0,
      goals: 6,
      own_goals: 0,
      percent_pass_accuracy: 100,
      percent_shots_on_target: 93,
    });
  }
  const unused = await ask({ req_type: 2, name: 113 });
  assert.deepEqual([unused.foot, unused.height, unused.weight], [null, null, null]);
  assert.deepEqual(Object.values(unused).slice(-5), [0, 0, 0, 0, 0]);
});

permittedTest(
  "an unknown name is a plain Invalid Player, and an ambiguous one lists all",
  async () => {
    for (const name of ["Zed Zed", "Player", 999]) {
      assert.deepEqual(await ask({ req_type: 2, name }), { error: "Invalid Player" });
    }
    assert.deepEqual(await ask({ req_type: 2, name: "Ben Stoen" }), {
      error: "Invalid Player",
      did_you_mean: ["Ben Stone"],
    });
    const several = await assertRefused({ req_type: 2, name: "stone" }, "Invalid Player", /id 211/);
    assert.deepEqual(several.candidates, ["Ben Stone", "Max Stone"]);
  },
);

permittedTest(
  "a match is found however its label is written; a shoot-out has a winner",
  async () => {
    const labels = [
      "Ashby - Brill, 1 - 1 (P)",
      "ashby–BRILL 1—1",
      "Ashby and Okham FC − Brill Town,1:1 (p)",
    ];
    for (const label of labels) {
      assert.deepEqual(await ask({ date: "7 Jan 2020", label }), {
        date: "2020-01-07",
        duration: "Penalties",
        winner: "Brill Town",
        venue: "The Meadow",
        gameweek: 1,
        goals: [{ name: "Sergio Agüero del Val", team: "Ashby & Ōkham FC", number_of_goals: 1 }],
        own_goals: [{ name: "Name102", team: "Ashby & Ōkham FC", number_of_goals: 1 }],
        yellow_cards: ["Name204", "Name103"],
        red_cards: ["Name204"],
      });
    }
    // These records name no winner, as some real ones of decided matches do not.
    const won = await ask({ date: "2020-01-02", label: "Ashby - Brill, 1 - 0" });
    assert.equal(won.winner, "Ashby & Ōkham FC");
    assert.equal((await ask({ date: "2020-01-10", label: "Ashby - Brill, 0 - 0" })).winner, null);
  },
);

permittedTest("Invalid Match says what is off", async () => {
  const cases = [
    ["2020-01-02", "Ashby - Brill, 2 - 0", /did you mean "Ashby - Brill, 1 - 0"/],
    ["2020-01-02", "Brill - Ashby, 1 - 0", /did you mean "Ashby - Brill, 1 - 0"/],
    ["2020-02-02", "Ashby - Brill, 1 - 0", /met in "Ashby - Brill, 1 - 0" on 2020-01-02/],
    ["2020-01-02", "Ashby - Crewe, 1 - 0", /that day has/],
    ["2021-01-02", "Ashby - Crewe, 1 - 0", /from 2020-01-02 to 2020-01-10/],
    ["2020-01-08", "Ashby - Brill, 1 - 0", /incomplete .* cut off/],
    ["2020-01-09", "Ashby - Brill, 0 - 0", /was postponed/],
  ];
  for (const [date, label, why] of cases) {
    await assertRefused({ date, label }, "Invalid Match", why);
  }
});

permittedTest("requests typed by hand work, in any encoding", async () => {
  const expected = await ask({ req_type: 2, name: 110 });
  const typed = `{ “Req Type”: "2", NAME: 'Agüero', id: 7, "comment": "mine", } // thanks`;
  assert.deepEqual(await ask(typed), expected);
  assert.deepEqual(await ask(Buffer.from(`\ufeff${typed}`, "utf16le")), expected);
  assert.deepEqual(await ask({ req_type: 2, name: 110, [`${"1".repeat(9e5)}x`]: 1 }), expected);
  const shouted = JSON.stringify(chanceRequest()).replaceAll("player", "Player_")
    .replaceAll("team", "TEAM ").replace("2020-08-11", "August 11th, 2020");
  assert.deepEqual(await ask(shouted), await ask(chanceRequest()));
});

permittedTest(
  "a malformed request is told the cause, and a typo never passes silently",
  async () => {
    const cases = [
      ['{\n"name" "x"}', /line 2/],
      ["[]", /one JSON object/],
      [{ ...Array(1001).fill(0) }, /more than 1000 keys/],
      [{ req_type: 9 }, /req_type: expected one of 1, 2, 3/],
      [{ req_type: "constructor" }, /req_type: expected one of/],
      [{ name: "Ben Stone" }, /date: missing.*no req_type/],
      [{ req_typ: 2, name: "x" }, /did you mean "req_type"/],
      [{ req_type: 2, name: "x", Name: "y" }, /name: given twice/],
      [{ req_type: 2, name: 110, explian: true }, /did you mean "explain"/],
      [{ req_type: 2, name: 110, explain: "maybe" }, /explain: expected true or false/],
      [{ ...chanceRequest(), modle: "forecast" }, /did you mean "model"/],
      [{ ...chanceRequest(), model: "magic" }, /model: .*specified/],
      [{ ...chanceRequest(), date: "03/04/2018" }, /write 2018-04-03 or 2018-03-04/],
      [{ ...chanceRequest(), date: "2018-02-30" }, /not a date/],
    ];
    for (const [request, why] of cases) await assertRefused(request, "Invalid Request", why);
  },
);

Deno.test("a request cut at any byte counts as unfinished", () => {
  const request = {
    ...chanceRequest({ name: "Ōk \u0001 “é”" }),
    explain: true,
    id: [-1.5e21, null],
  };
  const text = `\ufeff${JSON.stringify(request, null, 1)}`;
  for (const bytes of [Buffer.from(text), Buffer.from(text, "utf16le")]) {
    for (let length = 0; length < bytes.length; length++) {
      const part = bytes.subarray(0, length);
      assert.throws(() => parseRequest(part), IncompleteJsonError, `${length} of ${bytes.length}`);
    }
  }
  assert.throws(() => parseRequest(new Uint8Array(64)), IncompleteJsonError);
});

permittedTest("whatever is asked, there is a response, and an error has its reason", async () => {
  const valid = [
    chanceRequest(),
    { req_type: 2, name: 110 },
    { date: "2020-01-02", label: "Ashby - Brill, 1 - 0" },
  ];
  const key = fc.oneof(
    fc.constantFrom(..."req_type date name label team1 explain player3 __proto__".split(" ")),
    fc.string(),
  );
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.string({ unit: "binary" }), fc.nat(300));
  const base = fc.constantFrom(...valid);
  const requests = fc.oneof(
    fc.uint8Array(),
    fc.json(),
    fc.tuple(base, key, value).map(([request, key, value]) => ({ ...request, [key]: value })),
    fc.tuple(key, value).map(([key, value]) => chanceRequest({ [key]: value })),
    fc.tuple(base, fc.nat(), fc.nat(255)).map(([request, at, byte]) => {
      const bytes = new TextEncoder().encode(JSON.stringify(request));
      return bytes.with(at % bytes.length, byte);
    }),
  );
  await fc.assert(
    fc.asyncProperty(requests, async (request) => {
      const { error, reason } = await ask(request);
      if (error === undefined || error === "Invalid Player") return;
      assert.match(error, /^Invalid (Request|Team|Match)$|^Player Retired$/, reason);
      assert.ok(reason);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

Deno.test("a context remembers results, but not failures", async () => {
  const context = createContext(() => Promise.resolve(season));
  await assert.rejects(context.cached("key", () => assert.fail("first")), /first/);
  assert.equal(await context.cached("key", () => 1), 1);
  assert.equal(await context.cached("key", () => 2), 1);
});
