import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { ingest } from "../../../lib/football/ingest/ingest.ts";
import { open } from "../../../lib/football/open.ts";
import { checksumOf } from "../../../lib/store/database.ts";
import { dugout } from "../../support/cli.ts";
import { eventually, testInFolder } from "../../support/helpers.ts";
import { storedMatches } from "../../support/league.ts";
import {
  assertClean,
  assertRefused,
  bytesOf,
  CLEAN,
  ingestOf,
  MATCHES,
  pipedIngest,
  STREAM,
  succeeds,
  system,
  wrapped,
} from "./support.ts";

const FILE = "store/football.sqlite";
const exportOf = (table) => ["export", table, "--store", "store"];

async function fill(cwd, bytes = STREAM) {
  Deno.writeFileSync(join(cwd, "stream"), bytes);
  await ingest(join(cwd, "stream"), { store: join(cwd, "store") });
}

/** Each file's checksum. SQLite's index of its log is rebuilt by whoever opens it, and left out. */
function filesIn(folder) {
  const names = Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();
  return names.filter((name) => !name.endsWith("-shm"))
    .map((name) => [name, checksumOf(Deno.readFileSync(join(folder, name)))]);
}

testInFolder(
  "a full disk is named, and the same command goes on once there is room",
  async (cwd) => {
    const store = join(cwd, "store");
    Deno.mkdirSync(store);
    const mounted = system("mount", "-t", "tmpfs", "-o", "size=8m", "tmpfs", store);
    try {
      await fill(cwd, bytesOf(MATCHES.slice(0, 2).flat()));
      Deno.writeFileSync(join(cwd, "stream"), STREAM);
      const size = Deno.statSync(join(cwd, FILE)).size;
      for (const room of [0, 40, 300]) {
        const limit = `trap "" XFSZ; ulimit -f ${room}; exec "$@"`;
        if (mounted) {
          const kilobytes = Math.ceil(size / 1024) + 8 + room;
          assert.ok(system("mount", "-o", `remount,size=${kilobytes}k`, store));
        }
        const wrapper = mounted ? ["env"] : ["bash", "-c", limit, "bash"];
        assertRefused(await wrapped(wrapper, ingestOf("stream"), cwd), /disk (is|may be) full/);
        assert.ok(storedMatches(store) >= 2);
      }
      if (mounted) assert.ok(system("mount", "-o", "remount,size=8m", store));
      await succeeds(ingestOf("stream"), { cwd });
      await assertClean(cwd);
    } finally {
      if (mounted) system("umount", store);
    }
  },
);

testInFolder("during an ingest, readers work and a second writer is refused", async (cwd) => {
  const store = join(cwd, "store");
  Deno.writeFileSync(join(cwd, "stream"), STREAM);
  await using run = pipedIngest(cwd);
  await run.send(bytesOf(MATCHES[0]));
  await eventually(() => storedMatches(store) === 1);
  assertRefused(await dugout(ingestOf("stream"), { cwd }), /Another writer/);

  const reader = dugout([...exportOf("matches"), "--json"], { cwd });
  for (const match of MATCHES.slice(1)) {
    const sending = run.send(bytesOf(match));
    // Whichever state a reader meets, its tables agree with each other.
    const { players, appearances } = await open(store);
    const played = players.array("matches").reduce((sum, count) => sum + count, 0);
    assert.equal(played, appearances.numRows());
    await sending;
  }
  const seen = (await reader).json.map((match) => match.match_id);
  assert.ok(seen.length > 0 && seen.every((id) => CLEAN.matches.match_id.includes(id)));
  await run.close();
  assert.equal((await run.result).code, 0);
  await assertClean(cwd);
});

function overwrite(file, change) {
  const bytes = Deno.readFileSync(file);
  change(bytes);
  Deno.writeFileSync(file, bytes);
}

function onDatabase(file, sql) {
  const database = new DatabaseSync(file);
  const rows = database.prepare(sql).all();
  database.close();
  return rows;
}

/** Flips one bit in the middle of the value that `sql` selects. */
const flipIn = (sql) => (file) => {
  const value = Buffer.from(onDatabase(file, sql)[0].value);
  const middle = value.subarray(value.length >> 1, (value.length >> 1) + 64);
  overwrite(file, (bytes) => {
    const view = Buffer.from(bytes.buffer);
    assert.ok(view.includes(middle));
    // A freed page may hold an earlier copy.
    for (let at; (at = view.indexOf(middle)) >= 0;) bytes[at] ^= 1;
  });
};

const DAMAGES = {
  "a newer version": [(file) => onDatabase(file, "PRAGMA user_version = 99"), /newer version/],
  "a garbage header": [(file) => overwrite(file, (bytes) => bytes.fill(88, 0, 100))],
  "half the file": [(file) => Deno.truncateSync(file, Deno.statSync(file).size >> 1)],
  "an emptied file": [(file) => Deno.truncateSync(file, 0)],
  "pages wiped in the middle": [
    (file) =>
      overwrite(file, (bytes) => bytes.fill(0, bytes.length >> 1, (bytes.length >> 1) + 200_000)),
  ],
  "one bit in the events": [flipIn("SELECT substr(columns, 1, 1000) AS value FROM events")],
};

for (const [name, [damage, cause = /is damaged.*left as it is/]] of Object.entries(DAMAGES)) {
  testInFolder(`a store with ${name} is refused and left as it is`, async (cwd) => {
    await fill(cwd);
    damage(join(cwd, FILE));
    const before = filesIn(join(cwd, "store"));
    for (const args of [ingestOf("stream"), exportOf("events")]) {
      assertRefused(await dugout(args, { cwd }), cause);
      assert.deepEqual(filesIn(join(cwd, "store")), before);
    }
  });
}

testInFolder("a damaged store is left as it is even beside a dead writer's log", async (cwd) => {
  await fill(cwd, bytesOf(MATCHES.slice(0, -1).flat()));
  const sound = join(cwd, "sound");
  cpSync(join(cwd, FILE), sound);
  {
    await using run = pipedIngest(cwd);
    await run.send(bytesOf(MATCHES.at(-1)));
    await eventually(() => storedMatches(join(cwd, "store")) === MATCHES.length);
  }
  DAMAGES["pages wiped in the middle"][0](sound);
  cpSync(sound, join(cwd, FILE));
  const before = filesIn(join(cwd, "store"));
  assert.ok(Deno.statSync(join(cwd, `${FILE}-wal`)).size > 0);
  for (const args of [ingestOf("stream"), exportOf("events")]) {
    assertRefused(await dugout(args, { cwd }), /is damaged/);
    assert.deepEqual(filesIn(join(cwd, "store")), before);
  }
});

testInFolder("a store in a read-only folder can be read, and not written", async (cwd) => {
  await fill(cwd);
  const store = join(cwd, "store");
  const expected = (await succeeds(exportOf("appearances"), { cwd })).stdout;
  const before = filesIn(store);
  // Root ignores permissions until it gives up that power.
  const wrapper = Deno.uid() === 0 ? ["setpriv", "--bounding-set=-dac_override"] : ["env"];
  assert.ok(system("chmod", "-R", "a-w", store));
  try {
    const { code, stdout, stderr } = await wrapped(wrapper, exportOf("appearances"), cwd);
    assert.equal(code, 0, stderr);
    assert.equal(stdout, expected);
    assertRefused(await wrapped(wrapper, ingestOf("stream"), cwd), /permissions|for writing/);
    assert.deepEqual(filesIn(store), before);
  } finally {
    system("chmod", "-R", "u+w", store);
  }
});
