// @ts-nocheck: tests need no types.
/** Synthetic balls, and the wicket service on loopback. */
import { sampleMatches } from "../../lib/cricket/sample/mod.ts";
import { toPlay } from "../../lib/cricket/wickets/ball.ts";
import { serveWickets } from "../../lib/cricket/wickets/service/serve.ts";
import { trainModel } from "../../lib/cricket/wickets/train.ts";
import { start } from "./cli.ts";

/** The sample's first Tests: two rounds to train on, and one to test. */
export function smallSample() {
  const matches = sampleMatches("test").slice(0, 12);
  return {
    data: { matches, lists: [], problems: [], synthetic: true },
    from: matches[8].date,
    model: trainModel(matches.slice(0, 8).map(toPlay), true),
  };
}

/** The `n`th ball, from 0, of a first innings of dot balls. */
export function nthBall(n, more = {}) {
  return {
    ...{ match: "m", innings: 1, over: Math.floor(n / 6), ball: n % 6 + 1 },
    ...{ batter: "Ann", non_striker: "Cy", bowler: "Bo", runs: 0, wickets: [] },
    ...{ wides: 0, no_balls: 0, byes: 0, leg_byes: 0, penalty: 0 },
    ...more,
  };
}

function clientOf(url) {
  async function call(path, options) {
    const response = await fetch(url + path, options);
    return { code: response.status, body: await response.json() };
  }
  const text = (ball) => typeof ball === "string" ? ball : JSON.stringify(ball);
  return {
    url,
    get: (path, headers) => call(path, { headers }),
    post: (ball, headers) => call("/balls", { method: "POST", body: text(ball), headers }),
  };
}

/** The service in this process, until it is disposed of. */
export function service(folder, model, options = {}) {
  const [stop, warnings] = [new AbortController(), []];
  const { url, finished } = serveWickets({
    ...{ folder, model, host: "127.0.0.1", port: 0, signal: stop.signal },
    warn: (message) => warnings.push(message),
    ...options,
  });
  return {
    ...clientOf(url),
    warnings,
    [Symbol.asyncDispose]() {
      stop.abort();
      return finished;
    },
  };
}

/** `cricket wickets serve` as a real process. `end(signal)` gives its exit code and standard error. */
export async function serviceProcess(store, args = [], options = {}) {
  const child = start(
    ["cricket", "wickets", "serve", "--port=0", "--json", `--store=${store}`, ...args],
    options,
  );
  const stderr = new Response(child.stderr).text();
  let printed = "";
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    if ((printed += text).endsWith("}\n")) break;
  }
  if (printed === "") throw new Error(await stderr);
  let ended;
  const end = (signal = "SIGTERM") =>
    ended ??= (async () => {
      child.kill(signal);
      return { code: (await child.status).code, stderr: await stderr };
    })();
  const about = JSON.parse(printed);
  return { ...clientOf(about.url), about, end, [Symbol.asyncDispose]: () => end() };
}

/** The next `count` server-sent events, as `id event match`. */
export async function events(response, count) {
  let text = "";
  for await (const part of response.body.pipeThrough(new TextDecoderStream())) {
    const found = [...(text += part).matchAll(/^id: (\d+)\nevent: (\w+)\ndata: (.*)\n\n/gm)];
    if (found.length < count) continue;
    return found.map(([, id, event, json]) => `${id} ${event} ${JSON.parse(json).match}`);
  }
}
