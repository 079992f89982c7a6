// A standalone master and its workers on loopback, from PyPI's pyspark.
import { join } from "node:path";
import { localSpark } from "../../../lib/football/ingest/spark/install.ts";
import { eventually } from "../../support/helpers.ts";

const LOOPBACK = "127.0.0.1";
const START_SECONDS = 240;
/** Short-lived JVMs on few cores start far sooner without the optimising compiler. */
const LIGHT_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xshare:auto";

/** Every process as `{ pid, parent, command }`. */
function processes() {
  const { stdout } = new Deno.Command("ps", { args: ["-eww", "-o", "pid=,ppid=,args="] })
    .outputSync();
  return new TextDecoder().decode(stdout).trim().split("\n").map((line) => {
    const [pid, parent, ...command] = line.trim().split(/\s+/);
    return { pid: Number(pid), parent: Number(parent), command: command.join(" ") };
  });
}

/** The processes that `pids` started, and those that these started. */
function descendants(pids, all = processes()) {
  const children = all.filter(({ parent }) => pids.includes(parent));
  return children.length ? [...children, ...descendants(children.map(({ pid }) => pid), all)] : [];
}

/** Sends a signal, unless the process has ended. */
export function signal(pid, name) {
  try {
    Deno.kill(pid, name);
  } catch { /* It has ended. */ }
}

/** Starts the cluster in `folder`. Disposing of it stops every process that it started. */
export async function startCluster(folder, workers = 2) {
  const spark = await localSpark(console.log);
  const env = {
    ...spark.env,
    SPARK_LOCAL_IP: LOOPBACK,
    SPARK_LOCAL_DIRS: join(folder, "scratch"),
    SPARK_DAEMON_MEMORY: "256m",
    // A daemon's status page cannot be turned off, so it takes any free port on loopback.
    SPARK_DAEMON_JAVA_OPTS: "-Dspark.master.rest.enabled=false",
    JDK_JAVA_OPTIONS: LIGHT_JVM,
  };
  const daemons = [];
  const launch = (name, args) => {
    const command = join(spark.env.SPARK_HOME, "bin", "spark-class");
    const child = new Deno.Command(command, {
      args: [`org.apache.spark.deploy.${name}`, "--host", LOOPBACK, "--port", "0"]
        .concat("--webui-port", "0", args),
      env,
      cwd: folder,
      stdin: "null",
      stdout: "null",
      stderr: "piped",
    }).spawn();
    const daemon = { child, log: "", running: true };
    daemon.ended = (async () => {
      for await (const text of child.stderr.pipeThrough(new TextDecoderStream())) {
        daemon.log += text;
      }
      await child.status;
      daemon.running = false;
    })();
    daemons.push(daemon);
    return (pattern) =>
      eventually(() => {
        if (!daemon.running) throw new Error(`${name} has ended:\n${daemon.log}`);
        return pattern.exec(daemon.log);
      }, START_SECONDS);
  };
  const running = () => daemons.filter(({ running }) => running).map(({ child }) => child.pid);
  const stop = async () => {
    const pids = running();
    // Halted first, so that no worker starts an executor between the listing and the kill.
    for (const pid of pids) signal(pid, "SIGSTOP");
    for (const pid of [...descendants(pids).map(({ pid }) => pid), ...pids]) signal(pid, "SIGKILL");
    await Promise.all(daemons.map(({ ended }) => ended));
  };
  try {
    const [, master] = await launch("master.Master", [])(/Starting Spark master at (\S+)/);
    await Promise.all(Array.from({ length: workers }, (_, i) => {
      const args = ["--cores", "1", "--memory", "600m", "--work-dir", join(folder, `worker${i}`)];
      return launch("worker.Worker", [...args, master])(/Successfully registered with master/);
    }));
    return { master, env, processes: () => descendants(running()), [Symbol.asyncDispose]: stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
