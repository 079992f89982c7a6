// @ts-nocheck: tests need no types.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { constants, gunzipSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { listInputs } from "../../lib/io/bytes/inputs.ts";
import { LIMITS } from "../../lib/io/limits.ts";
import { readText } from "../../lib/io/bytes/text.ts";
import { finished, ROOT } from "../support/cli.ts";
import { testInFolder } from "../support/helpers.ts";
import { drain, inputsOf, refusal, tar, zip } from "./archives.ts";

const LONG = Array.from({ length: 250_000 }, (_, n) => `line ${n * 7919 % 100_003}\n`).join("");

/** Each input's text by its name in `folder`, having checked that both ways to read it agree. */
async function contents(folder, inputs) {
  const pairs = [];
  for (const input of inputs) {
    const bytes = Buffer.from(await input.bytes());
    assert.ok(bytes.equals(await drain(input.chunks())), input.name);
    pairs.push([input.name.slice(folder.length + 1), bytes.toString()]);
  }
  return pairs;
}

async function assertUnreadable(input, message) {
  await assert.rejects(input.bytes(), refusal(message));
  await assert.rejects(drain(input.chunks()), refusal(message));
}

testInFolder("a folder is listed by name, without clutter or loops", async (folder) => {
  for (const sub of ["b", "__MACOSX", ".git"]) Deno.mkdirSync(`${folder}/${sub}`);
  for (const name of ["c.csv", "a", "b/x", "__MACOSX/y", ".git/z", ".DS_Store", "Thumbs.db"]) {
    Deno.writeTextFileSync(`${folder}/${name}`, name);
  }
  Deno.writeFileSync(`${folder}/b/Y.JSON.gz`, gzipSync("packed"));
  await new Deno.Command("ln", { args: ["-s", folder, `${folder}/b/loop`] }).output();
  const inputs = await listInputs([folder]);
  assert.deepEqual(await contents(folder, inputs), [
    ["a", "a"],
    ["b/Y.JSON.gz", "packed"],
    ["b/x", "b/x"],
    ["c.csv", "c.csv"],
  ]);
  assert.deepEqual([inputs[1].base, inputs[1].path], ["y.json", undefined]);
  assert.equal(inputs[0].path, `${folder}/a`);
  await assert.rejects(listInputs([`${folder}/none`]), refusal(/none: no such file or folder/));
});

testInFolder("long content comes in bounded chunks that own their buffers", async (folder) => {
  const forms = [LONG, gzipSync(LONG), zip({ a: LONG }), zip({ a: LONG }, { method: 0 })];
  for (const content of forms) {
    const [input] = await inputsOf(folder, "misnamed.txt", content);
    const chunks = [];
    for await (const chunk of input.chunks()) {
      assert.ok(chunk.length <= 2 ** 20);
      chunks.push(structuredClone(chunk, { transfer: [chunk.buffer] }));
    }
    assert.ok(Buffer.concat(chunks).toString() === LONG);
    assert.ok(await readText(input) === LONG);
  }
});

testInFolder("gzip: several members, padding, and a wrong checksum", async (folder) => {
  const joined = Buffer.concat([gzipSync("one "), gzipSync("two"), Buffer.alloc(100_000)]);
  assert.equal(await readText((await inputsOf(folder, "a.gz", joined))[0]), "one two");
  const bad = gzipSync("one");
  bad[bad.length - 6] ^= 1;
  await assertUnreadable((await inputsOf(folder, "b.gz", bad))[0], /b\.gz: .* is damaged/);
});

testInFolder("a truncated gzip yields all that it holds before it throws", async (folder) => {
  for (const length of [200, 150_000]) {
    const cut = gzipSync(LONG).subarray(0, length);
    const [input] = await inputsOf(folder, "cut.gz", cut);
    let size = 0;
    await assert.rejects(async () => {
      for await (const chunk of input.chunks()) size += chunk.length;
    }, refusal(/cut\.gz: the compressed data is cut short/));
    assert.ok(size > length);
    assert.equal(size, gunzipSync(cut, { finishFlush: constants.Z_SYNC_FLUSH }).length);
  }
});

testInFolder("zip: stored, deflated, zip64, another writer's, and empty", async (folder) => {
  const files = { "d/é.json": "two", "d/": "", "a": "one", "e": "", "__MACOSX/._a": "x" };
  const encoded = Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]);
  const forms = [{}, { method: 0 }, { zip64: true }].map((options) => zip(files, options));
  for (const archive of [...forms, zipSync(Object.fromEntries(encoded))]) {
    assert.deepEqual(await contents(folder, await inputsOf(folder, "z", archive)), [
      ["z/a", "one"],
      ["z/d/é.json", "two"],
      ["z/e", ""],
    ]);
  }
  assert.deepEqual(await inputsOf(folder, "z", zip({})), []);
});

testInFolder("archives inside archives are opened, to a depth", async (folder) => {
  const long = `${"n".repeat(120)}.json`;
  const packed = tar([["./t", "3"], ["@LongLink", long, "L"], ["short", "4"], ["dir/", "", "5"]]);
  const outer = zip({ "a.gz": gzipSync("1"), "b.zip": zip({ c: "2" }), "d.tgz": gzipSync(packed) });
  assert.deepEqual(await contents(folder, await inputsOf(folder, "z", outer)), [
    ["z/a.gz", "1"],
    ["z/b.zip/c", "2"],
    [`z/d.tgz/${long}`, "4"],
    ["z/d.tgz/t", "3"],
  ]);
  const deep = [1, 2, 3, 4, 5].reduce((inner) => zip({ "z.zip": inner }), "x");
  await assert.rejects(inputsOf(folder, "deep", deep), refusal(/nested more than 4 deep/));
  await assert.rejects(inputsOf(folder, "t", packed.subarray(0, 1100)), refusal(/cut short/));
});

testInFolder("a bad zip is refused with the entry and the cause", async (folder) => {
  for (
    const [options, message] of [
      [{ crc: 1 }, /z\/a: its checksum/],
      [{ flags: 1 }, /z\/a: encrypted/],
      [{ method: 12 }, /z\/a: packed by zip method 12/],
      [{ size: 2 }, /z\/a: its size is not/],
    ]
  ) await assertUnreadable((await inputsOf(folder, "z", zip({ a: "text" }, options)))[0], message);
  const cut = zip({ a: "text" }).subarray(0, -10);
  await assert.rejects(inputsOf(folder, "z", cut), refusal(/z: cut short/));
});

testInFolder("an entry's path leads to no file", async (folder) => {
  const inputs = await inputsOf(folder, "z", zip({ "../out": "x" }));
  assert.deepEqual(await contents(folder, inputs), [["z/../out", "x"]]);
  assert.deepEqual([...Deno.readDirSync(folder)].map(({ name }) => name), ["z"]);
});

testInFolder("bombs are refused early, also when nested or lying", async (folder) => {
  const bomb = /unpacks to more than 200 times its size/;
  const zeros = Buffer.alloc(2 ** 23);
  const member = gzipSync(zeros);
  const [input] = await inputsOf(folder, "a.gz", Buffer.concat(Array(500).fill(member)));
  let size = 0;
  await assert.rejects(async () => {
    for await (const chunk of input.chunks()) size += chunk.length;
  }, refusal(bomb));
  assert.ok(size <= LIMITS.ratioAfterBytes);
  await assert.rejects(inputsOf(folder, "b", zip({ a: "x" }, { size: 2 ** 31 })), refusal(bomb));
  const inner = zip({ a: zeros });
  const many = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`${n}.zip`, inner]));
  await assert.rejects(inputsOf(folder, "c", zip(many)), refusal(bomb));
  await assertUnreadable((await inputsOf(folder, "d", zip({ a: zeros }, { size: 9 })))[0], /d\/a/);
});

testInFolder("a file too big to hold, or a workbook, is refused as text", async (folder) => {
  await inputsOf(folder, "big", "x");
  Deno.truncateSync(`${folder}/big`, LIMITS.wholeFileBytes + 1);
  const [big] = await listInputs([`${folder}/big`]);
  await assert.rejects(big.bytes(), refusal(/big: larger than 256 MiB/));
  const [book] = await inputsOf(folder, "a.xlsx", zip({ "[Content_Types].xml": "", "xl/s": "" }));
  await assert.rejects(readText(book), refusal(/a\.xlsx: .*save the sheet as CSV/));
});

testInFolder("standard input and named pipes are read once, packed or not", async (folder) => {
  const script = `import { listInputs } from "${new URL(
    "../../lib/io/bytes/inputs.ts",
    import.meta.url,
  )}";
    for (const input of await listInputs(Deno.args)) {
      console.log(input.name, new TextDecoder().decode(await input.bytes()));
      await input.bytes().catch((error) => console.log(error.message));
    }`;
  Deno.writeTextFileSync(`${folder}/read.ts`, script);
  await new Deno.Command("mkfifo", { args: [`${folder}/pipe`] }).output();
  const once = ": a pipe can be read only once";
  for (
    const [path, content, expected] of [
      ["/dev/stdin", gzipSync("packed"), `standard input packed\nstandard input${once}\n`],
      ["-", zip({ a: "zipped" }), "standard input/a zipped\n"],
      ["pipe", Buffer.from("P"), `pipe P\npipe${once}\n`],
    ]
  ) {
    const child = new Deno.Command(Deno.execPath(), {
      args: ["run", "-q", "-P=dugout", `--config=${ROOT}deno.json`, "read.ts", path],
      cwd: folder,
      stdin: "piped",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    if (path === "pipe") await Deno.writeFile(`${folder}/pipe`, content);
    await ReadableStream.from(path === "pipe" ? [] : [content]).pipeTo(child.stdin);
    const { stdout, stderr } = await finished(child);
    assert.equal(stdout, expected, stderr);
  }
});
