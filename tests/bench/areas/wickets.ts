import assert from "node:assert/strict";
import { join } from "node:path";
import { open } from "../../../lib/cricket/open.ts";
import { postedBalls } from "../../../lib/cricket/wickets/service/replay.ts";
import { quantile } from "../../../lib/stats/intervals.ts";
import { realData } from "../../support/helpers.ts";
import { serviceProcess } from "../../support/wickets.ts";
import { measureDugout, measureScript, ratio } from "../measure.ts";

const MATCHES = 50;
/** Each match sends so many balls in each phase, unless the phase's time runs out first. */
const [BALLS, PHASE_MS] = [200, 15_000];
const PACE_MS = 250;

/** Runs every feed at once. With `paceMs` each keeps a timetable, and lateness counts as latency. */
async function latencies(feeds, send, paceMs = 0) {
  const [times, began] = [[], performance.now()];
  await Promise.all(feeds.map(async (balls, place) => {
    for (const [n, ball] of balls.entries()) {
      const due = paceMs ? began + paceMs * (n + place / feeds.length) : performance.now();
      if (performance.now() - began > PHASE_MS) break;
      while (performance.now() < due) {
        await new Promise((resolve) => setTimeout(resolve, Math.max(0, due - performance.now())));
      }
      await send(ball);
      times.push(performance.now() - due);
    }
  }));
  const sorted = Float64Array.from(times).sort();
  const [median, tail] = [0.5, 0.99].map((share) => quantile(sorted, share).toFixed(1));
  const rate = Math.round(1000 * times.length / (performance.now() - began));
  return `median ${median} ms, 99th percentile ${tail} ms (${times.length} requests, ${rate} a second)`;
}

export async function bench(folder) {
  const [tests, store] = [realData("cricket/tests_json.zip"), join(folder, "wickets")];
  const floor = await measureScript("tests/bench/zip_floor.ts", [tests]);
  const train = await measureDugout(["cricket", "wickets", "train", tests, `--store=${store}`]);
  const feeds = (await open(tests)).matches.slice(-2 * MATCHES)
    .map((match) => postedBalls(match).slice(0, BALLS));
  await using service = await serviceProcess(store);
  const post = async (ball) => assert.equal((await service.post(ball)).code, 201);
  const latest = async ({ match }) =>
    assert.equal((await service.get(`/matches/${match}/latest`)).code, 200);
  const [flatOut, paced] = [feeds.slice(0, MATCHES), feeds.slice(MATCHES)];
  return [
    ratio("train on all Tests / unzip and JSON.parse", train, floor),
    `${MATCHES} matches at once, on loopback, each ball on disk before its answer:`,
    `  POST, with no pause: ${await latencies(flatOut, post)}`,
    `  POST, a ball each ${PACE_MS} ms a match: ${await latencies(paced, post, PACE_MS)}`,
    `  GET latest, with no pause: ${await latencies(flatOut, latest)}`,
  ];
}
