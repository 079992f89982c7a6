import assert from "node:assert/strict";
import { join } from "node:path";
import { DUGOUT, dugout, finished, start } from "../../support/cli.ts";
import { ndjson } from "../../support/football.ts";
import { cleanState, sampleMatches, stateOf } from "../../support/league.ts";

export const MATCHES = sampleMatches(2).filter((lines) => lines.length > 1);
export const bytesOf = (records) => new TextEncoder().encode(ndjson(records));
export const STREAM = bytesOf(MATCHES.flat());
export const CLEAN = await cleanState(MATCHES.flat());

export const ingestOf = (source, ...more) => ["ingest", source, "--store", "store", ...more];

export async function assertClean(cwd, expected = CLEAN, message = undefined) {
  assert.deepEqual(await stateOf(join(cwd, "store")), expected, message);
}

/** Exit code 1, with the cause as the last line and no stack trace. */
export function assertRefused({ code, stderr }, cause) {
  assert.equal(code, 1, stderr);
  assert.match(stderr.trim().split("\n").at(-1), cause);
  assert.doesNotMatch(stderr, /^\s+at /m);
}

export async function succeeds(args, options) {
  const result = await dugout(args, options);
  assert.equal(result.code, 0, result.stderr);
  return result;
}

/** An ingest of standard input. `send` returns once the process has taken all but a pipeful. */
export function pipedIngest(cwd) {
  const child = start(ingestOf("-"), { cwd, stdin: "piped" });
  const writer = child.stdin.getWriter();
  const result = finished(child);
  const close = () => writer.close().catch(() => {});
  return {
    child,
    result,
    send: (bytes) => writer.write(bytes),
    close,
    async [Symbol.asyncDispose]() {
      signal(child, "SIGKILL");
      await close();
      await result;
    },
  };
}

/** Sends a signal, unless the process has ended. */
export function signal(child, name) {
  try {
    child.kill(name);
  } catch { /* It has ended. */ }
}

/** Runs `dugout ...args` as the last words of the command `wrapper`. */
export function wrapped(wrapper, args, cwd) {
  return finished(
    new Deno.Command(wrapper[0], {
      args: [...wrapper.slice(1), Deno.execPath(), ...DUGOUT, ...args],
      cwd,
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
      env: { NO_COLOR: "1" },
    }).spawn(),
  );
}

/** Whether a system command, such as `mount`, is there and succeeds. */
export function system(program, ...args) {
  try {
    return new Deno.Command(program, { args }).outputSync().success;
  } catch {
    return false;
  }
}

/** A producer on loopback that plays one script for each connection, and the last for all later. */
export function producer(scripts, port = 0) {
  const listener = Deno.listen({ hostname: "127.0.0.1", port });
  const open = [];
  const times = [];
  const serving = (async () => {
    for await (const socket of listener) {
      open.push(socket);
      const script = scripts[Math.min(times.push(performance.now()), scripts.length) - 1];
      const send = async (bytes) => {
        for (let at = 0; at < bytes.length;) at += await socket.write(bytes.subarray(at));
      };
      script(send, socket).catch(() => {});
    }
  })();
  return {
    url: `tcp://127.0.0.1:${listener.addr.port}`,
    /** When each connection came. */
    times,
    async [Symbol.asyncDispose]() {
      listener.close();
      await serving;
      for (const socket of open) socket[Symbol.dispose]();
    },
  };
}

/** A producer's script: these bytes, and then a clean close. */
export const sends = (bytes) => (send, socket) => send(bytes).then(() => socket.close());
