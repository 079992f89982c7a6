import { join } from "node:path";
import { football } from "../../../lib/mod.ts";
import { quantile } from "../../../lib/stats/intervals.ts";
import { finished, start } from "../../support/cli.ts";
import { eventually } from "../../support/helpers.ts";
import { ENGLAND_ROSTER, measureDugout, plainStream } from "../measure.ts";
import { matchTexts } from "../streams.ts";

const LIVE_MATCHES = 10;
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function spread(delays, digits) {
  const sorted = delays.toSorted((a, b) => a - b);
  const at = (share) => quantile(sorted, share).toFixed(digits);
  const tail = sorted.length >= 100 ? `99th percentile ${at(0.99)}` : `longest ${at(1)}`;
  return `median ${at(0.5)} ms, ${tail} ms, over ${sorted.length}`;
}

/** A producer that the benchmark drives by hand. */
function producer() {
  const listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const writer = listener.accept().then((socket) => {
    listener.close();
    socket.setNoDelay(true);
    return socket.writable.getWriter();
  });
  return {
    url: `tcp://127.0.0.1:${listener.addr.port}`,
    send: async (text) => (await writer).write(new TextEncoder().encode(text)),
    close: async () => (await writer).close(),
  };
}

/** From writing an event's line to `follow` giving its player's metrics. */
async function eventDelays(match) {
  const { url, send, close } = producer();
  const sentAt = new Map();
  const sending = (async () => {
    for (const line of match.trimEnd().split("\n")) {
      await pause(2);
      sentAt.set(JSON.parse(line).id, performance.now());
      await send(`${line}\n`);
    }
    await close();
  })();
  const delays = [];
  for await (const update of football.follow(url)) {
    if (update.type === "event") delays.push(performance.now() - sentAt.get(update.event.event_id));
  }
  await sending;
  return delays;
}

/** From writing a match's last lines to an answer about it, with two real processes. */
async function answerDelays(folder, matches) {
  const [earlier, store] = [join(folder, "earlier.ndjson"), `--store=${join(folder, "live")}`];
  await Deno.writeTextFile(earlier, matches.slice(0, -LIVE_MATCHES).join(""));
  await measureDugout(["ingest", earlier, ...ENGLAND_ROSTER, store]);
  const { url, send, close } = producer();
  const ingest = finished(start(["ingest", url, store]));
  const server = start(["serve-requests", "--http=0", store], {
    cwd: await Deno.makeTempDir({ dir: folder }),
  });
  let said = "";
  const listening = server.stderr.pipeThrough(new TextDecoderStream())
    .pipeTo(new WritableStream({ write: (text) => void (said += text) }));
  try {
    const address = await eventually(() => /http:\/\/[\d.:]+/.exec(said)?.[0]);
    const delays = [];
    for (const match of matches.slice(-LIVE_MATCHES)) {
      const { dateutc, label } = JSON.parse(match.slice(0, match.indexOf("\n")));
      const body = JSON.stringify({ date: dateutc.slice(0, 10), label });
      const answered = async () =>
        !("error" in await (await fetch(address, { method: "POST", body })).json());
      const late = match.indexOf("\n", match.length * 0.8) + 1;
      await send(match.slice(0, late));
      await pause(500);
      if (await answered()) throw new Error(`${label} was answered before it ended`);
      const began = performance.now();
      await send(match.slice(late));
      await eventually(answered);
      delays.push(performance.now() - began);
    }
    return delays;
  } finally {
    await close();
    server.kill();
    await Promise.all([ingest, listening, server.stdout.cancel(), server.status]);
  }
}

export async function bench(folder) {
  const matches = matchTexts(await plainStream(folder, "England"));
  return [
    `An event shows in the metrics: ${spread(await eventDelays(matches[0]), 2)} events`,
    `A match's end shows in the answers: ${spread(await answerDelays(folder, matches), 0)} matches`,
  ];
}
