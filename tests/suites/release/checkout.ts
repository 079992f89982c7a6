/** The release, unpacked from git history, and a way to run one program against it and today's code. */
import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { finished, ROOT } from "../../support/cli.ts";

const COMMIT = "399f110";
const scratch = Deno.makeTempDirSync({ prefix: "dugout-release-" });
addEventListener("unload", () => Deno.removeSync(scratch, { recursive: true }));

export const RELEASE = join(scratch, "release");
/** What the release wrote. Each program works in a copy. */
const FILES = join(scratch, "files");

/** Runs a command, and gives its output or throws its complaint. */
export async function output([command, ...args], cwd) {
  const env = { NO_COLOR: "1" };
  const options = { args, cwd, env, stdin: "null", stdout: "piped", stderr: "piped" };
  const { code, stdout, stderr } = await finished(new Deno.Command(command, options).spawn());
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stderr.slice(-3000)}`);
  return stdout;
}

/** In a program, `dugout` and the packages are those of the `deno.json` in `root`. */
function run(program, root, cwd) {
  const file = fileURLToPath(new URL(`programs/${program}.ts`, import.meta.url));
  // Root ignores a read-only folder until it gives up that power.
  const wrapper = Deno.uid() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : [];
  const deno = [Deno.execPath(), "run", "-q", `--config=${join(root, "deno.json")}`];
  const permissions = ["-RWES", "--allow-run", "--allow-net=127.0.0.1,localhost"];
  return output([...wrapper, ...deno, ...permissions, file, RELEASE], cwd);
}

/** Unpacks the release, and has it write its stores and models. */
export async function checkOut() {
  const archive = join(scratch, "release.tar");
  await output(["git", "archive", `--output=${archive}`, COMMIT], ROOT).catch((cause) => {
    throw new Error(
      `This suite needs the release, commit ${COMMIT}, from git history. ` +
        "In a shallow clone, run `git fetch --unshallow` first.",
      { cause },
    );
  });
  for (const folder of [RELEASE, FILES]) Deno.mkdirSync(folder);
  await output(["tar", "-xf", archive], RELEASE);
  await run("write_files", RELEASE, FILES);
}

/** What a program finds with the release, and with today's code. */
export function runOnBoth(program) {
  return Promise.all([RELEASE, ROOT].map(async (root) => {
    const cwd = Deno.makeTempDirSync({ dir: scratch });
    cpSync(FILES, cwd, { recursive: true });
    await run(program, root, cwd);
    return JSON.parse(Deno.readTextFileSync(join(cwd, "findings.json")));
  }));
}
