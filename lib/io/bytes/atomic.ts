import { basename, dirname, join } from "node:path";
import { DugoutError, messageOf } from "../errors.ts";

/** Leaves room for the random part within the file system's limit on a name. */
const LONGEST_STEM = 40;
const PERMISSION_BITS = 0o777;

/** Writes all of `bytes`, which one call to `write` does not promise. */
export async function writeAll(
  file: { write(bytes: Uint8Array): Promise<number> },
  bytes: Uint8Array,
): Promise<void> {
  for (let done = 0; done < bytes.length;) done += await file.write(bytes.subarray(done));
}

function unwritable(path: string, error: unknown): unknown {
  if (error instanceof DugoutError || error instanceof Deno.errors.BrokenPipe) return error;
  const cause = messageOf(error).replace(/ \(os error.*/s, "");
  return new DugoutError(`${path}: cannot be written: ${cause}`, { cause: error });
}

/**
 * Has `fill` write a hidden file beside `path`, and then puts that in its place in one step. A link
 * is written through, and a file that was there passes on its permissions.
 */
export async function replaceFile<T>(
  path: string,
  fill: (temporary: string) => Promise<T>,
): Promise<T> {
  const target = await Deno.realPath(path).catch(() => path);
  const stem = basename(target).slice(0, LONGEST_STEM);
  const temporary = join(dirname(target), `.${stem}.${crypto.randomUUID().slice(0, 8)}.tmp`);
  try {
    await Deno.mkdir(dirname(target), { recursive: true });
    const result = await fill(temporary);
    const mode = (await Deno.stat(target).catch(() => null))?.mode;
    // Some file systems have no permissions, which is no reason to fail.
    if (mode) await Deno.chmod(temporary, mode & PERMISSION_BITS).catch(() => {});
    await Deno.rename(temporary, target);
    return result;
  } catch (error) {
    await Deno.remove(temporary).catch(() => {});
    throw unwritable(path, error);
  }
}

/**
 * Writes a file so that a reader sees the old content or the new, never a part. The folder is made
 * if need be. Devices and pipes, such as `/dev/stdout`, are simply written to.
 */
export async function writeAtomic(path: string, data: string | Uint8Array): Promise<void> {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  try {
    // These may lead to a regular file that the shell opened, which must not be replaced.
    if (path === "/dev/stdout" || path === "/dev/fd/1") return await writeAll(Deno.stdout, bytes);
    if (path === "/dev/stderr" || path === "/dev/fd/2") return await writeAll(Deno.stderr, bytes);
    const existing = await Deno.stat(path).catch(() => null);
    if (existing && !existing.isFile) {
      using device = await Deno.open(path, { write: true });
      return await writeAll(device, bytes);
    }
  } catch (error) {
    throw unwritable(path, error);
  }
  await replaceFile(path, (temporary) => Deno.writeFile(temporary, bytes));
}
