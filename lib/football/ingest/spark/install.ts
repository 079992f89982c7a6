/** Finds or installs what submitting a job takes. */
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { DugoutError } from "../../../io/errors.ts";
import { runProgram } from "../../../io/programs.ts";
import { pythonEnv } from "../../../io/python_env.ts";

const PYSPARK = "pyspark==4.3.0";
const OLDEST_JAVA = 17;
const SUBMIT = "spark-submit";

/** A Spark on this machine. */
export interface Spark {
  submit: string;
  /** What its scripts need in their environment. */
  env: Record<string, string>;
}

async function checkJava(): Promise<void> {
  const home = Deno.env.get("JAVA_HOME");
  const java = home ? join(home, "bin", "java") : "java";
  // A Java that cannot be started is as good as none.
  const said = await runProgram(java, "-version").catch(() => null);
  // Java 8 calls itself 1.8.
  const version = Number(/version "(?:1\.)?(\d+)/.exec(said?.text ?? "")?.[1]);
  if (said?.success && !(version < OLDEST_JAVA)) return;
  throw new DugoutError(
    `Spark needs Java ${OLDEST_JAVA} or later, and ` +
      (said?.success ? `\`${java}\` is Java ${version}` : `there is no working \`${java}\``) +
      ". Install one (from adoptium.net, or on Debian or Ubuntu " +
      "`apt install default-jre-headless`), or set JAVA_HOME.",
  );
}

/** PyPI's Spark, in the local Python environment. */
export async function localSpark(onNotice?: (message: string) => void): Promise<Spark> {
  const { python } = await pythonEnv([PYSPARK], { onNotice });
  const where = "import importlib.util as u; print(u.find_spec('pyspark').origin)";
  const home = dirname((await runProgram(python, "-c", where))!.text.split("\n")[0]);
  return { submit: join(home, "bin", SUBMIT), env: { SPARK_HOME: home, PYSPARK_PYTHON: python } };
}

/** The Spark of `SPARK_HOME`, or else the one on the PATH, or else PyPI's. */
export async function findSpark(onNotice?: (message: string) => void): Promise<Spark> {
  await checkJava();
  const home = Deno.env.get("SPARK_HOME");
  const folders = home ? [join(home, "bin")] : Deno.env.get("PATH")?.split(delimiter) ?? [];
  const submit = folders.filter(Boolean).map((folder) => join(folder, SUBMIT)).find(existsSync);
  if (submit) return { submit, env: {} };
  if (home) throw new DugoutError(`SPARK_HOME is ${home}, but that has no bin/${SUBMIT}.`);
  return await localSpark(onNotice);
}

/** Writes the executors' code, with its libraries, as the one file `path`. */
export async function bundleExecutor(path: string): Promise<void> {
  const [config, entry] = ["../../../../deno.json", "executor.ts"]
    .map((name) => fileURLToPath(new URL(name, import.meta.url)));
  const args = ["bundle", "-q", `--config=${config}`, "-o", path, entry];
  const made = (await runProgram(Deno.execPath(), ...args))!;
  if (made.success) return;
  throw new DugoutError(
    "Cannot bundle the executors' code. The first time, Deno fetches its bundler, which needs " +
      `the network.\n${made.text}`,
  );
}
