import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { DugoutError } from "./errors.ts";
import { runProgram } from "./programs.ts";
import { workspacePath } from "./workspace.ts";

interface PythonOptions {
  /** The environment's folder; by default `.venv` in the workspace. */
  folder?: string;
  /** The Python that makes it; by default `DUGOUT_PYTHON`, or else the one on the PATH. */
  python?: string;
  /** Told before slow work starts. */
  onNotice?(message: string): void;
}

export interface PythonEnv {
  folder: string;
  /** The environment's own interpreter. Run tools with `python -m NAME`. */
  python: string;
}

const WINDOWS = Deno.build.os === "windows";
const NO_NETWORK = /connection broken|NewConnectionError|ProxyError|timed out|name resolution/i;
const LINES_QUOTED = 6;

const lastLines = (text: string) => text.split("\n").slice(-LINES_QUOTED).join("\n");

async function create(folder: string, python: string): Promise<void> {
  const modules = await runProgram(python, "-c", "import venv, ensurepip");
  if (modules === null) {
    throw new DugoutError(
      `Python is missing: there is no \`${python}\`. Install Python 3 (from python.org, or on ` +
        "Debian or Ubuntu `apt install python3 python3-venv`), or name one in DUGOUT_PYTHON.",
    );
  }
  if (!modules.success) {
    throw new DugoutError(
      `\`${python}\` has no venv module with pip. On Debian or Ubuntu: \`apt install python3-venv\`.` +
        `\n${lastLines(modules.text)}`,
    );
  }
  const made = (await runProgram(python, "-m", "venv", folder))!;
  if (!made.success) {
    throw new DugoutError(`${folder}: cannot make a Python environment.\n${lastLines(made.text)}`);
  }
}

function installFailure(packages: readonly string[], folder: string, text: string): DugoutError {
  const cause = NO_NETWORK.test(text)
    ? "pip cannot reach its package index. Check the network and any proxy, then try again"
    : "pip failed";
  return new DugoutError(
    `Cannot install ${packages.join(", ")} into ${folder}: ${cause}.\n${lastLines(text)}`,
  );
}

/**
 * A local Python environment that has `packages` (pip's own notation, such as `pandas>=2`). It is
 * made or added to only as far as needed, so once it is complete no network is used.
 */
export async function pythonEnv(
  packages: readonly string[],
  options: PythonOptions = {},
): Promise<PythonEnv> {
  const folder = resolve(options.folder ?? workspacePath(".venv"));
  const python = join(folder, WINDOWS ? "Scripts/python.exe" : "bin/python");
  const pip = (...args: string[]) =>
    runProgram(python, "-m", "pip", "--disable-pip-version-check", "--no-input", ...args);
  const complete = async () => (await pip("install", "--no-index", ...packages))?.success;
  if (existsSync(python) && await complete()) return { folder, python };

  // Two runs that install at once would corrupt the environment.
  await Deno.mkdir(folder, { recursive: true });
  using lock = await Deno.open(join(folder, ".dugout-lock"), { create: true, write: true });
  await lock.lock(true);
  if (!existsSync(python) || !(await pip("--version"))?.success) {
    const system = Deno.env.get("DUGOUT_PYTHON") || (WINDOWS ? "python" : "python3");
    await create(folder, options.python ?? system);
  }
  options.onNotice?.(`Installing ${packages.join(", ")} into ${folder}. This is done once …`);
  const installed = await pip("install", "--retries=2", ...packages);
  if (!installed?.success) throw installFailure(packages, folder, installed?.text ?? "");
  return { folder, python };
}
