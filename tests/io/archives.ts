// @ts-nocheck: tests need no types.
import { Buffer } from "node:buffer";
import { crc32, deflateRawSync } from "node:zlib";
import { listInputs } from "../../lib/io/bytes/inputs.ts";

/** Little-endian fields, each given as `[bytes, value]`. */
function fields(...pairs) {
  return Buffer.concat(pairs.map(([size, value]) => {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(value));
    return bytes.subarray(0, size);
  }));
}

const MAX = 0xffffffff;

/** A zip of `{ name: content }`. The options make it zip64, or put false facts in its headers. */
export function zip(files, { method = 8, zip64 = false, flags = 0, size, crc } = {}) {
  const [body, index] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, raw] = [Buffer.from(path), Buffer.from(content)];
    const data = method === 8 ? deflateRawSync(raw) : raw;
    const narrow = (value) => [4, zip64 ? MAX : value];
    const extra = zip64
      ? fields([2, 1], [2, 24], [8, raw.length], [8, data.length], [8, offset])
      : Buffer.alloc(0);
    const facts = Buffer.concat([
      fields([2, 45], [2, flags], [2, method], [4, 0], [4, crc ?? crc32(raw)]),
      fields(narrow(data.length), narrow(size ?? raw.length), [2, name.length], [2, extra.length]),
    ]);
    const local = Buffer.concat([fields([4, 0x04034b50]), facts, name, extra, data]);
    const place = fields([6, 0], [4, 0], narrow(offset));
    index.push(Buffer.concat([fields([4, 0x02014b50], [2, 45]), facts, place, name, extra]));
    body.push(local);
    offset += local.length;
  }
  const [count, length] = [index.length, Buffer.concat(index).length];
  const end64 = [
    fields([4, 0x06064b50], [8, 44], [4, 45], [8, 0], [8, count], [8, count]),
    fields([8, length], [8, offset], [4, 0x07064b50], [4, 0], [8, offset + length], [4, 1]),
  ];
  const end = [
    fields([4, 0x06054b50], [4, 0], [2, count], [2, count]),
    fields([4, length], [4, zip64 ? MAX : offset], [2, 0]),
  ];
  return Buffer.concat([...body, ...index, ...zip64 ? end64 : [], ...end]);
}

/** A tar of `[name, content, type?]` entries. */
export function tar(entries) {
  const blocks = entries.flatMap(([name, content, type = "0"]) => {
    const [header, data] = [Buffer.alloc(512), Buffer.from(content)];
    header.write(name, 0);
    header.write(data.length.toString(8).padStart(11, "0"), 124);
    header.write(`        ${type}`, 148);
    header.write("ustar\x0000", 257);
    header.write(`${header.reduce((a, b) => a + b).toString(8).padStart(6, "0")}\0`, 148);
    return [header, data, Buffer.alloc(-data.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** Saves `content` in `folder` and lists the inputs in it. */
export async function inputsOf(folder, name, content) {
  await Deno.writeFile(`${folder}/${name}`, Buffer.from(content));
  return await listInputs([`${folder}/${name}`]);
}

/** Everything that a stream of chunks gives, joined. */
export async function drain(chunks) {
  return Buffer.concat(await Array.fromAsync(chunks));
}

/** A check for `assert.throws` and `assert.rejects`: a DugoutError with such a message. */
export const refusal = (message) => ({ name: "DugoutError", message });
