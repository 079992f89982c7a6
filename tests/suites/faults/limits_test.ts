import assert from "node:assert/strict";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { open } from "../../../lib/football/open.ts";
import { seededRandom } from "../../../lib/stats/random.ts";
import { ndjson } from "../../support/football.ts";
import { testInFolder } from "../../support/helpers.ts";
import { stateOf } from "../../support/league.ts";
import {
  assertClean,
  assertRefused,
  bytesOf,
  CLEAN,
  ingestOf,
  MATCHES,
  producer,
  STREAM,
  succeeds,
  wrapped,
} from "./support.ts";

const MIB = 2 ** 20;
const CAP_MIB = 512;
/** CPU time, which a busy machine does not stretch. */
const CAP_SECONDS = 20;
const METER = `import resource, subprocess, sys
code = subprocess.call(sys.argv[1:])
used = resource.getrusage(resource.RUSAGE_CHILDREN)
peak = used.ru_maxrss / (2 ** 20 if sys.platform == "darwin" else 2 ** 10)
print(peak, used.ru_utime + used.ru_stime, file=open("usage", "w"))
sys.exit(code)`;

/** Ingests `source`, and checks the peak memory and the CPU time that it took. */
async function metered(cwd, source, ...more) {
  const result = await wrapped(["python3", "-c", METER], ingestOf(source, "--json", ...more), cwd);
  const [peak, seconds] = Deno.readTextFileSync(join(cwd, "usage")).split(" ").map(Number);
  console.log(`${source}: ${peak.toFixed(0)} MiB, ${seconds.toFixed(1)} s of CPU`);
  assert.ok(peak < CAP_MIB && seconds < CAP_SECONDS, `${source}: ${peak} MiB, ${seconds} s`);
  return result;
}

function write(cwd, name, ...parts) {
  for (const part of parts) {
    const bytes = typeof part === "string" ? new TextEncoder().encode(part) : part;
    Deno.writeFileSync(join(cwd, name), bytes, { append: true });
  }
  return name;
}

async function assertCleanButForProblems(cwd) {
  const { problems } = await stateOf(join(cwd, "store"));
  await assertClean(cwd, { ...CLEAN, problems });
  return problems;
}

testInFolder("an endless line is refused, and what came before it is kept", async (cwd) => {
  await using source = producer([async (send) => {
    await send(STREAM);
    for (const more = new Uint8Array(MIB).fill(97);;) await send(more);
  }]);
  assertRefused(await metered(cwd, source.url), /a record never ends/);
  await assertClean(cwd);
});

testInFolder("a long line and deep nesting are set aside", async (cwd) => {
  const deep = ["[".repeat(400_000) + "]".repeat(400_000), '{"a":'.repeat(100_000)];
  const file = write(cwd, "deep", STREAM, ndjson([...deep, "a".repeat(50 * MIB)]));
  assert.equal((await metered(cwd, file)).json.rejected, 3);
  const { reason } = await assertCleanButForProblems(cwd);
  assert.match(reason.join("\n"), /(nested more than 64 levels deep\n.*){2}limit of 1 MiB/);
});

testInFolder("a gzip bomb and a zip bomb are refused", async (cwd) => {
  const blank = new Uint8Array(48 * MIB).fill(10);
  const gzip = write(cwd, "bomb.gz", ...Array(100).fill(gzipSync(blank)));
  const zip = write(cwd, "bomb.zip", zipSync({ "stream.ndjson": blank }));
  for (const bomb of [gzip, zip]) assertRefused(await metered(cwd, bomb), /more than 200 times/);
});

testInFolder("zip entries named ../x and /x write nothing outside the store", async (folder) => {
  const cwd = join(folder, "inner");
  Deno.mkdirSync(cwd);
  const entries = { "../x": STREAM, [join(folder, "y")]: bytesOf(MATCHES[0]) };
  await succeeds(ingestOf(write(cwd, "slip.zip", zipSync(entries, { level: 0 }))), { cwd });
  const names = (path) => Array.from(Deno.readDirSync(path), ({ name }) => name).sort();
  assert.deepEqual([names(folder), names(cwd)], [["inner"], ["slip.zip", "store"]]);
  await assertClean(cwd);
});

testInFolder("a flood of bad lines is counted, and the stream goes on", async (cwd) => {
  const [first, ...rest] = MATCHES;
  const flood = "x\n{\n7\n".repeat(1_000_000);
  const file = write(cwd, "flood", bytesOf(first), flood, bytesOf(rest.flat()));
  assert.equal((await metered(cwd, file)).json.rejected, 3_000_000);
  const { text } = await assertCleanButForProblems(cwd);
  assert.equal(`${text.filter(Boolean).join("\n")}\n`.length, flood.length);
});

testInFolder("a file of nothing but long bad lines is refused", async (cwd) => {
  const file = write(cwd, "junk", ...Array(600).fill(`${"z".repeat(MIB - 9)}\n`));
  assertRefused(await metered(cwd, file), /holds no match record or event/);
});

testInFolder("events of 50,000 different matches do not exhaust memory", async (cwd) => {
  const event = MATCHES[0][1];
  const events = Array.from({ length: 50_000 }, (_, i) => ({ ...event, matchId: i + 1 }));
  assert.equal((await metered(cwd, write(cwd, "many", bytesOf(events)))).json.events, 50_000);
});

const ODD = [null, "", "null", "0", "9".repeat(400), 0, -1, 0.5, 999, 2 ** 53, 1e308, -1e308, true]
  .concat([[], {}, [null], [[]], "\ud800", "\0", "__proto__", "P", "Penalties", "9999-12-31"]);

/** `value` with one part of it, at any depth, dropped or replaced by something odd. */
function mutated(value, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (keys.length === 0 || random() < 0.05) return pick([...ODD, undefined]);
  const key = pick(keys);
  const copy = Array.isArray(value) ? [...value] : { ...value };
  return Object.assign(copy, { [key]: mutated(value[key], random) });
}

function garbled(record, random) {
  if (random() < 0.8) return JSON.stringify(mutated(record, random)) ?? "?";
  const text = JSON.stringify(record);
  const at = Math.floor(random() * text.length);
  const put = String.fromCharCode(32 + Math.floor(random() * 300));
  return text.slice(0, at) + put + text.slice(at + Math.floor(random() ** 4 * 300));
}

for (const seed of [1, 2, 3]) {
  testInFolder(
    `fuzzed records are stored or set aside, never fatal (seed ${seed})`,
    async (cwd) => {
      const random = seededRandom(seed);
      // Short matches, so that there are many records; their ids are moved out of the sample's range.
      const lines = Array.from({ length: 300 }, (_, i) => {
        const [record, ...events] = MATCHES[i % MATCHES.length];
        const few = events.filter((_, row) => row % 25 === 0 || row === events.length - 1);
        return [{ ...record, wyId: i + 1 }, ...few.map((event) => ({ ...event, matchId: i + 1 }))]
          .map((one, row) => random() < (row ? 0.2 : 0.8) && i > 0 ? garbled(one, random) : one);
      }).flat();
      const file = write(cwd, "fuzz", bytesOf(lines));
      const report = (await succeeds(ingestOf(file, "--json"), { cwd })).json;
      assert.ok(report.rejected > 500 && report.rated > 50, JSON.stringify(report).slice(0, 200));
      const season = await open(join(cwd, "store"));
      const rejected = season.problems.objects().filter(({ kind }) => kind === "rejected");
      assert.equal(rejected.length, report.rejected);
      for (const { line, text } of rejected) assert.equal(`${text}\n`, ndjson([lines[line - 1]]));
      for (const column of ["contribution", "performance", "rating"]) {
        assert.ok(
          season.appearances.array(column).every((value) => value >= 0 && value <= 1),
          column,
        );
      }
      const before = await stateOf(join(cwd, "store"));
      await succeeds(ingestOf(file), { cwd });
      await assertClean(cwd, before);
    },
  );
}
