/** The command line of the code under test. */
import { fileURLToPath } from "node:url";
import { format } from "node:util";

const MAIN = new URL("cli/main.ts", import.meta.resolve("dugout"));
let runs = 0;

/** Runs `dugout ...args` in this process, which saves loading it each time, and gives what it printed. */
export async function dugout(...args) {
  const [before, exit, ownArgs] = [{ ...console }, Deno.exit, Deno.args];
  const [printed, said] = [[], []];
  const setArgs = (value) => Object.defineProperty(Deno, "args", { value, configurable: true });
  console.log = (...parts) => printed.push(format(...parts));
  console.error = (...parts) => said.push(format(...parts));
  Deno.exit = (code) => {
    if (code) throw new Error(`exit ${code}: ${said.at(-1) ?? "bad usage"}`);
  };
  setArgs(args);
  try {
    await import(`${MAIN}?run=${runs++}`);
    return printed.join("\n");
  } finally {
    Object.assign(console, before);
    Deno.exit = exit;
    setArgs(ownArgs);
  }
}

/** What a line of words prints under `--json`. */
export async function json(line) {
  return JSON.parse(await dugout(...line.split(" "), "--json"));
}

/** Starts a server as a real process. `printed` is its output, once it ends or is stopped. */
export async function serve(line) {
  const config = fileURLToPath(new URL("../../deno.json", MAIN));
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-q", "-P=dugout", `--config=${config}`, MAIN.href, ...line.split(" "), "--json"],
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const printed = new Response(child.stdout).text();
  const url = await new Promise((resolve, reject) => {
    let said = "";
    const write = (text) => {
      const [address] = /\w+:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(said += text) ?? [];
      if (address) resolve(address);
    };
    child.stderr.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write }))
      .then(() => reject(new Error(`dugout ${line} ended: ${said}`)));
  });
  let stopped;
  const stop = () => stopped ??= (child.kill(), child.status.then(() => printed));
  return {
    url,
    printed,
    stop,
    [Symbol.asyncDispose]: stop,
    /** The answer to a GET, or to a POST if there is a body. Another status is an error. */
    async ask(path, body, status = 200) {
      const response = await fetch(url + path, body ? { method: "POST", body } : {});
      const text = await response.text();
      if (response.status !== status) throw new Error(`status ${response.status}: ${text}`);
      return JSON.parse(text);
    },
  };
}
