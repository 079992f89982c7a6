// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { request } from "node:http";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { ballOrder, toPlay, WICKET_TYPES } from "../../../lib/cricket/wickets/ball.ts";
import { wicketFeatures } from "../../../lib/cricket/wickets/features.ts";
import { backtestWickets } from "../../../lib/cricket/wickets/mod.ts";
import { Records } from "../../../lib/cricket/wickets/records.ts";
import { minuteRows } from "../../../lib/cricket/wickets/rows.ts";
import { Predictor } from "../../../lib/cricket/wickets/service/predictor.ts";
import { ballSchema } from "../../../lib/cricket/wickets/service/format.ts";
import { LiveMatch } from "../../../lib/cricket/wickets/service/live_match.ts";
import { openLog, readMatches } from "../../../lib/cricket/wickets/service/log.ts";
import { loadModel, saveModel } from "../../../lib/cricket/wickets/service/model_file.ts";
import { postedBalls } from "../../../lib/cricket/wickets/service/replay.ts";
import { scoreStored, storedPlays } from "../../../lib/cricket/wickets/service/stored.ts";
import { eventually, testInFolder } from "../../support/helpers.ts";
import { events, nthBall, service, smallSample } from "../../support/wickets.ts";

const { data, from, model } = smallSample();
const LATER = new Date(Date.now() + 86_400_000);
const TEN_OUT = { wickets: Array(10).fill({ kind: "retired out" }) };
const stored = (folder) => readMatches(folder, (entries) => entries).flat();
const xml = (inner, attributes = "") =>
  `<ball match="m" innings="1" over="0" ball="1" runs="0" ${attributes}>${inner}</ball>`;
const PLAYERS = "<batter>Ann</batter><non_striker>Cy</non_striker><bowler>Bo</bowler>";

function predictorIn(folder, stack, options = {}) {
  const alerts = [];
  const onAlert = (alert) => alerts.push(alert);
  const predictor = new Predictor(openLog(folder, stack), { model, onAlert, ...options });
  return { predictor, alerts, take: (ball) => predictor.take(ballSchema.parse(ball)) };
}

function hook(answer) {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, answer);
  const url = new URL(`http://127.0.0.1:${server.addr.port}/hook`);
  return { url, [Symbol.asyncDispose]: () => server.shutdown() };
}

testInFolder("serving gives training's features, predictions and scores", async (folder) => {
  const match = data.matches[8];
  const { minutes, report } = backtestWickets(data, { from, to: from });
  await saveModel(folder, model);
  const loaded = loadModel(folder);
  const balls = postedBalls(match).map((ball) =>
    ballSchema.parse(JSON.parse(JSON.stringify(ball)))
  );

  const live = new LiveMatch([], new Records(loaded.records));
  const features = balls.map((ball) => live.put(ball) && wicketFeatures(live.state));
  const rows = minuteRows(toPlay(match).balls(), new Records(model.records));
  assert.deepEqual(rows.map(({ index }) => features[index]), rows.map((row) => row.features));

  using stack = new DisposableStack();
  const receipts = await Promise.all(balls.map(predictorIn(folder, stack, { model: loaded }).take));
  const served = new Map(receipts.map(({ prediction }) => [ballOrder(prediction), prediction]));
  assert.equal(minutes.numRows(), rows.length);
  for (const row of minutes) {
    const { probability, alert, types } = served.get(ballOrder(row));
    assert.deepEqual(
      [probability, alert, ...Object.values(types)],
      [row.probability, row.alert, ...WICKET_TYPES.map((type) => row[type])],
    );
  }
  const scores = scoreStored(folder, undefined, LATER);
  for (const key of ["auc", "brier", "precision", "recall", "types", "minutes"]) {
    assert.deepEqual(scores[key], report[key], key);
  }
  assert.ok(scoreStored(folder).pending > 0);
  assert.deepEqual(minuteRows(storedPlays(folder)[0].balls(), new Records(model.records)), rows);
});

testInFolder("repeated, late and corrected balls end as a clean feed does", async (folder) => {
  await using own = service(folder, model);
  const balls = postedBalls(data.matches[8]).slice(0, 8);
  for (const ball of balls) await own.post({ ...ball, match: "clean/1" });
  const wrong = { ...balls[2], runs: 6 };
  const feed = [
    ...[0, 1].map((n) => [balls[n], "201 stored"]),
    [balls[1], "200 repeated"],
    ...[wrong, ...balls.slice(4)].map((ball) => [ball, "201 stored"]),
    [balls[3], "201 late"],
    [{ ...balls[2], revision: 1 }, "201 corrected"],
    [wrong, "200 outdated"],
  ];
  for (const [ball, expected] of feed) {
    const { code, body } = await own.post({ ...ball, match: "messy" });
    assert.equal(`${code} ${body.status}`, expected);
  }
  const clean = (await own.get("/matches/clean%2F1/latest")).body;
  assert.deepEqual((await own.get("/matches")).body, [clean, { ...clean, match: "messy" }]);
  assert.equal(stored(folder).length, 8 + 9);
});

testInFolder("XML, in attributes or elements, is the same ball as JSON", async (folder) => {
  await using own = service(folder, model);
  const wickets = [{ kind: "run out", player: "Cy" }];
  const first = await own.post(
    nthBall(0, { team: "É & Co", time: "2019-08-01T10:00:00Z", wickets }),
  );
  assert.deepEqual(first.body.prediction.unknown_players, ["Ann", "Cy", "Bo"]);
  assert.equal(first.body.prediction.clock, "stamped");
  const time = 'time="2019-08-01T11:00:00+01:00"';
  for (
    const text of [
      xml(`${PLAYERS}<team>&#201; &amp; Co</team><wicket kind="run out" player="Cy"/>`, time),
      `<?xml version="1.0"?>\n<!-- a & b -->${
        xml(
          `${PLAYERS}<team><![CDATA[É & Co]]></team><wides/>` +
            "<wickets><wicket><kind>Run Out</kind><player>Cy</player></wicket></wickets>",
          time,
        )
      }`,
    ]
  ) assert.deepEqual((await own.post(text)).body, { ...first.body, status: "repeated" });
});

testInFolder("a declared code page is honoured", async (folder) => {
  await using own = service(folder, model);
  const text = `<?xml version="1.0" encoding="windows-1251"?>${
    xml(PLAYERS.replace("Ann", "\xdf"))
  }`;
  const body = Uint8Array.from(text, (character) => character.charCodeAt(0));
  const { prediction } = await (await fetch(`${own.url}/balls`, { method: "POST", body })).json();
  assert.equal(prediction.unknown_players[0], "Я");
});

testInFolder("bad bodies get their status and cause, and store nothing", async (folder) => {
  await using own = service(folder, model);
  for (
    const [body, code, reason] of [
      [`<!DOCTYPE ball [<!ENTITY a "b">]>${xml(PLAYERS)}`, 400, /DOCTYPE/],
      [xml(`${PLAYERS}<team>&a;</team>`), 400, /entities/],
      [xml("<a>".repeat(500) + "</a>".repeat(500)), 400, /nested more than 64/],
      ["[".repeat(500) + "]".repeat(500), 400, /nested more than 64/],
      [xml("<batter>"), 400, /line 1/],
      [xml(PLAYERS) + "<ball/>", 400, /one <ball>|root/],
      ['{"match": ', 400, /body/],
      ["a,b", 415, /JSON or XML/],
      [" ".repeat(2 ** 20 + 1), 413, /1 MiB/],
      ["<ball/>", 422, /match: missing/],
      [nthBall(0, { runs: -1 }), 422, /runs: expected a whole number from 0/],
      [nthBall(0, { noballs: 1 }), 422, /noballs/],
      [nthBall(0, { time: "10:00" }), 422, /time: expected a time/],
      [nthBall(0, { wickets: [{ kind: "lbw", player: "Di" }] }), 422, /neither the batter/],
      [nthBall(0, { format: "T20" }), 422, /model is for test, not t20/],
    ]
  ) {
    const answer = await own.post(body);
    assert.match(answer.body.reason, reason);
    assert.equal(answer.code, code, answer.body.reason);
  }
  assert.deepEqual(stored(folder), []);
  assert.equal((await own.get("/matches/m/latest")).code, 404);
  assert.equal((await own.get("/balls")).code, 405);
});

testInFolder("without a token, other hosts' names and pages are refused", async (folder) => {
  await using own = service(folder, model);
  assert.equal((await own.post(nthBall(0), { origin: "https://site.example" })).code, 403);
  const response = await new Promise((resolve) =>
    request(`${own.url}/matches`, { headers: { host: "site.example" }, agent: false }, resolve)
      .end()
  );
  await response.toArray();
  assert.equal(response.statusCode, 403);
});

testInFolder("alerts start and stop on the stream and at the webhook", async (folder) => {
  const got = [];
  await using webhook = hook(async (posted) => {
    const { id, event, match } = await posted.json();
    return new Response(null, { status: got.push(`${id} ${event} ${match}`) === 1 ? 503 : 204 });
  });
  await using own = service(folder, model, { threshold: 0, webhook: webhook.url });
  const listen = (query = "", headers = {}) => fetch(`${own.url}/alerts${query}`, { headers });
  const [all, one] = [await listen(), await listen("?match=n")];
  for (const ball of [nthBall(0), nthBall(1), nthBall(0, { match: "n" }), nthBall(2, TEN_OUT)]) {
    await own.post(ball);
  }
  const expected = ["1 start m", "2 start n", "3 stop m"];
  assert.deepEqual(await events(all, 3), expected);
  assert.deepEqual(await events(one, 1), ["2 start n"]);
  assert.deepEqual(await events(await listen(), 1), ["2 start n"]);
  assert.deepEqual(await events(await listen("", { "last-event-id": "1" }), 2), expected.slice(1));
  await eventually(async () => (await own.get("/health")).body.webhook.delivered === 3);
  assert.deepEqual(got, [expected[0], ...expected]);
});

testInFolder(
  "a webhook that hangs delays no ball, and its redirect is not followed",
  async (folder) => {
    const [paths, gate] = [[], Promise.withResolvers()];
    await using webhook = hook(async ({ url }) => {
      paths.push(new URL(url).pathname);
      await gate.promise;
      return new Response(null, { status: 307, headers: { location: "/elsewhere" } });
    });
    await using own = service(folder, model, { threshold: 0, webhook: webhook.url });
    for (let n = 0; n < 3; n++) assert.equal((await own.post(nthBall(n))).code, 201);
    assert.deepEqual((await own.get("/health")).body.webhook, { delivered: 0, failed: 0 });
    gate.resolve();
    assert.match(await eventually(() => own.warnings[0]), /status 307/);
    assert.deepEqual(new Set(paths), new Set(["/hook"]));
  },
);

testInFolder("an alert expires without balls, and stays off after a restart", async (folder) => {
  {
    using stack = new DisposableStack();
    const { predictor, take, alerts } = predictorIn(folder, stack, { threshold: 0 });
    await take(nthBall(0));
    predictor.expire();
    assert.equal(predictor.latest("m").alert, true);
    predictor.expire(LATER);
    assert.deepEqual(alerts.map(({ reason }) => reason), ["threshold", "expired"]);
  }
  using stack = new DisposableStack();
  const { predictor, take, alerts } = predictorIn(folder, stack, { threshold: 0 });
  assert.equal(predictor.latest("m").alert, false);
  await take(nthBall(1));
  assert.deepEqual(alerts.map(({ id, event }) => [id, event]), [[3, "start"]]);
});

testInFolder(
  "a ball that cannot be stored is not acknowledged, shown or alerted",
  async (folder) => {
    using stack = new DisposableStack();
    const { predictor, take, alerts } = predictorIn(folder, stack, { threshold: 0 });
    const other = stack.adopt(
      new DatabaseSync(join(folder, "wickets.sqlite")),
      (own) => own.close(),
    );
    other.exec(
      "CREATE TRIGGER t AFTER INSERT ON alerts BEGIN SELECT raise(ABORT, 'disk is full'); END",
    );
    await assert.rejects(take(nthBall(0)), /the disk is full/);
    assert.deepEqual([predictor.latest("m"), alerts, stored(folder)], [undefined, [], []]);
    other.exec("DROP TRIGGER t");
    assert.equal((await take(nthBall(0))).status, "stored");

    assert.throws(() => predictorIn(folder, stack), /Another writer/);
    other.exec("UPDATE balls SET ball = replace(ball, 'Ann', 'Amy')");
    assert.throws(() => stored(folder), /damaged \(ball 1: wrong checksum/);
    other.exec("PRAGMA user_version = 99");
    assert.throws(() => stored(folder), /format 99, from a newer version/);
  },
);

testInFolder("a model that is changed or of another version is refused", async (folder) => {
  const file = await saveModel(folder, model);
  const text = Deno.readTextFileSync(file);
  Deno.writeTextFileSync(file, text.replace('"matches":8', '"matches":9'));
  assert.throws(() => loadModel(folder), /damaged/);
  Deno.writeTextFileSync(file, text.replace('"version":2', '"version":1'));
  assert.throws(() => loadModel(folder), /has format 1/);
});

Deno.test("a player from a file without a registry has his record, if the side is his", () => {
  const records = new Records(model.records);
  const { people, innings: [{ team, balls }] } = data.matches[0];
  const { id, name } = people[balls.batter[0]];
  assert.ok(records.knows(`${name} (${team})`));
  assert.deepEqual(records.batter(`${name} (${team})`, 0), records.batter(id, 0));
  assert.ok(!records.knows(`${name} (Elsewhere)`));
});
