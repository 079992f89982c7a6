import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pythonEnv } from "../../../lib/io/python_env.ts";
import { sampleLeague } from "../../../lib/football/sample/mod.ts";
import { finished, ROOT } from "../../support/cli.ts";
import { DATA, eventually, testInFolder } from "../../support/helpers.ts";
import { writeNotebook } from "../../support/notebooks.ts";
import { assertReadmeCommands, README_CELL } from "./readme.ts";

/** Without the folders that hold a Deno, so that only the installed one can run. */
const PATH = Deno.env.get("PATH").split(":").filter((folder) => !existsSync(join(folder, "deno")));

function launch(cwd, [program, ...args], options = {}) {
  const piped = { stdin: "null", stdout: "piped", stderr: "piped" };
  return new Deno.Command(program, { args, cwd, ...piped, ...options }).spawn();
}

async function run(cwd, command, options) {
  const result = await finished(launch(cwd, command, options));
  assert.equal(result.code, 0, `${command.join(" ")}: ${result.stdout}${result.stderr}`);
  return result;
}

/** A repository of the checkout's tracked files as they are now, committed or not. */
async function repository(folder) {
  const copy = join(folder, "repository");
  const { stdout } = await run(ROOT, ["git", "ls-files", "-z", "-co", "--exclude-standard"]);
  for (const name of stdout.split("\0").filter((name) => name && existsSync(ROOT + name))) {
    cpSync(ROOT + name, join(copy, name));
  }
  // Another suite's first use of Danfo.js may have added it to the lockfile.
  const lock = await run(ROOT, ["git", "show", ":deno.lock"]);
  await Deno.writeTextFile(join(copy, "deno.lock"), lock.stdout);
  const git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Test"]]) {
    await run(copy, [...git, ...args]);
  }
  return copy;
}

/** A folder to work in, and the environment in which `dugout` is the one in `bin`. */
async function userOf(folder, bin) {
  const cwd = join(folder, "my work");
  await Deno.mkdir(cwd, { recursive: true });
  const node = (await run(cwd, ["node", "-p", "process.execPath"])).stdout.trim();
  await Deno.symlink(node, join(bin, "node"));
  return { cwd, dugout: join(bin, "dugout"), env: { PATH: [bin, ...PATH].join(":") } };
}

async function assertMainJob({ cwd, dugout, env }) {
  assert.match((await run(cwd, [dugout, "demo"], { env })).stdout, /winning_chance\.json .*\d+%/);

  const league = sampleLeague({ clubs: 4 });
  await Deno.writeTextFile(join(cwd, "players.csv"), league.playersCsv);
  const command = [dugout, "ingest", "-", "--players", "players.csv", "--json"];
  const ingest = launch(cwd, command, { env, stdin: "piped" });
  await new Blob([[...league.lines(), ""].join("\n")]).stream().pipeTo(ingest.stdin);
  assert.ok((await finished(ingest)).json.matches >= 12);

  const [player] = (await run(cwd, [dugout, "export", "players", "--json"], { env })).json;
  await Deno.mkdir(join(cwd, "requests"), { recursive: true });
  const request = JSON.stringify({ req_type: 2, name: player.player_id });
  await Deno.writeTextFile(join(cwd, "requests", "who.json"), request);
  const server = launch(cwd, [dugout, "serve-requests"], { env });
  const response = join(cwd, "responses", "who.json");
  await eventually(() => existsSync(response), 180).finally(() => server.kill("SIGTERM"));
  // The pipes close only once Deno has ended too, so this shows that the signal was passed on.
  assert.equal((await finished(server)).code, 0);
  assert.equal(JSON.parse(await Deno.readTextFile(response)).name, player.name);

  assert.equal((await finished(launch(cwd, [dugout, "ingest", "absent"], { env }))).code, 1);
  assert.equal((await finished(launch(cwd, [dugout, "no-such-command"], { env }))).code, 2);
}

/** The README's commands name real players, so they need the real data. */
async function assertReadme(cwd, env, prelude) {
  if (!DATA) return console.log("The README's commands are skipped: DUGOUT_DATA is not set.");
  await Deno.mkdir(cwd, { recursive: true });
  await assertReadmeCommands(cwd, env, prelude);
}

async function assertWorkspace({ cwd, dugout, env }) {
  const { created } = (await run(cwd, [dugout, "init", "--json"], { env })).json;
  assert.ok(created.includes("notebooks/07_danfo.ipynb"));
  const shared = await pythonEnv(["pip"], { folder: join(ROOT, ".venv") });
  await Deno.symlink(shared.folder, join(cwd, ".venv"));
  await writeNotebook(join(cwd, "notebooks", "xlsx.ipynb"), [
    `const { stdout } = await new Deno.Command(Deno.execPath(), { args: ["info", "npm:danfojs@1.1.2"] }).output();
    const tree = new TextDecoder().decode(stdout);
    if (!tree.includes("@e965/xlsx") || tree.includes("xlsx@0.17")) throw new Error(tree);`,
  ]);
  const files = ["notebooks/07_danfo.ipynb", "notebooks/xlsx.ipynb"];
  const check = await run(cwd, [dugout, "notebooks", "--check", "--json", ...files], { env });
  assert.equal(check.json.passed, files.length);
}

testInFolder("installed globally from npm pack", async (folder) => {
  const pack = ["npm", "pack", "--json", "--pack-destination", folder];
  const [{ filename, files }] = (await run(await repository(folder), pack)).json;
  assert.deepEqual(files.filter(({ path }) => /^(tests|data|responses)\//.test(path)), []);
  const prefix = join(folder, "prefix");
  await run(folder, ["npm", "install", "-g", "--ignore-scripts", "--prefix", prefix, filename]);
  const user = await userOf(folder, join(prefix, "bin"));
  await assertMainJob(user);
  await assertWorkspace(user);
  await assertReadme(join(folder, "empty"), user.env);
});

testInFolder("installed into a project from a git URL", async (folder) => {
  const url = `git+file://${await repository(folder)}`;
  const project = join(folder, "my work");
  await Deno.mkdir(project);
  await Deno.writeTextFile(join(project, "package.json"), "{}");
  await run(project, ["npm", "install", "--ignore-scripts", url]);
  const user = await userOf(folder, join(project, "node_modules", ".bin"));
  await assertMainJob(user);
  await assertWorkspace(user);
  await assertReadme(join(folder, "empty"), user.env);
});

testInFolder("a fresh clone runs by npx with an empty cache, and stays clean", async (folder) => {
  const clone = await repository(folder);
  const env = { DENO_DIR: join(folder, "cache") };
  const { stdout } = await run(clone, ["npx", "-y", "deno@2.9.6", "task", "demo"], { env });
  assert.match(stdout, /winning_chance\.json .*\d+%/);
  assert.equal((await run(clone, ["git", "status", "--porcelain"])).stdout, "");
  const registries = [...Deno.readDirSync(join(env.DENO_DIR, "npm"))];
  const secondDeno = ({ name }) => existsSync(join(env.DENO_DIR, "npm", name, "deno"));
  assert.equal(registries.some(secondDeno), false);
  const files = readdirSync(join(env.DENO_DIR, "npm"), { recursive: true, withFileTypes: true });
  const bytes = files.filter((file) => file.isFile())
    .reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  assert.ok(bytes <= 100e6, `the demo fetched ${bytes} bytes; is Danfo.js in deno.lock?`);
  await assertReadme(clone, env, 'dugout() { npx -y deno@2.9.6 task dugout "$@"; }; ');
  if (DATA) await run(clone, [Deno.execPath(), "eval", README_CELL], { env });
});
