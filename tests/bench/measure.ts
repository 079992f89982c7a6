import { existsSync } from "node:fs";
import { join } from "node:path";
import { finished, ROOT } from "../support/cli.ts";
import { realData } from "../support/helpers.ts";

/** Runs a script in a new Deno: `{ seconds, cpu, megabytes, stdout }`, start-up included. */
export async function measureScript(script, args) {
  // Deno lets only a process with every permission read its own entry in /proc.
  const flags = ["-q", "-A", `--config=${ROOT}deno.json`, `--preload=${ROOT}tests/bench/usage.ts`];
  const began = performance.now();
  const command = new Deno.Command(Deno.execPath(), {
    args: ["run", ...flags, join(ROOT, script), ...args],
    stdout: "piped",
    stderr: "piped",
  });
  const { code, stdout, stderr } = await finished(command.spawn());
  const seconds = (performance.now() - began) / 1000;
  if (code !== 0) throw new Error(`${script} ${args.join(" ")}: ${stderr}`);
  return { seconds, stdout, ...JSON.parse(/^USAGE (.*)/m.exec(stderr)[1]) };
}

export function measureDugout(args) {
  return measureScript("lib/cli/main.ts", args);
}

export function measureFloor(stream) {
  return measureScript("tests/bench/parse_floor.ts", [stream]);
}

/** The median run of each job. They take turns, so that a busy moment slows all of them alike. */
export async function medians(jobs, rounds = 3) {
  const runs = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, job] of jobs.entries()) runs[i].push(await job(round));
  }
  return runs.map((own) => own.sort((a, b) => a.seconds - b.seconds)[rounds >> 1]);
}

/** A row of the results: `run` as a multiple of `yardstick`, which should be `target` at most. */
export function ratio(what, run, yardstick, target, megabytesAllowed = Infinity) {
  const times = run.seconds / yardstick.seconds;
  return {
    what,
    seconds: run.seconds,
    against: yardstick.seconds,
    ratio: times,
    target: target ?? null,
    peak_mb: run.megabytes === undefined ? null : Math.round(run.megabytes),
    met: target === undefined
      ? ""
      : times <= target && !(run.megabytes > megabytesAllowed)
      ? "yes"
      : "NO",
  };
}

/** The path of a competition's stream, unpacked into `folder` once. */
export async function plainStream(folder, competition) {
  const path = join(folder, `${competition}.ndjson`);
  if (existsSync(path)) return path;
  const packed = await Deno.open(realData(`wyscout/streams/${competition}.ndjson.gz`));
  await Deno.writeFile(path, packed.readable.pipeThrough(new DecompressionStream("gzip")));
  return path;
}

export const ENGLAND_ROSTER = [
  `--players=${realData("wyscout/roster/players.csv")}`,
  `--teams=${realData("wyscout/roster/teams.csv")}`,
];
