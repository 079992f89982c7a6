import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { ingest } from "../../football/ingest/ingest.ts";
import { openStore } from "../../football/open.ts";
import { findDownload } from "../../football/providers/downloads.ts";
import { layOutWorkspace } from "../workspace.ts";

interface StandInOptions {
  /** A folder laid out like `data/`. Without one there is no real data. */
  data?: string;
  /** The store to copy in. By default the one in `data`, or else one filled from its download. */
  store?: string;
  onNotice(message: string): void;
}

async function fill(folder: string, { data, store, onNotice }: StandInOptions): Promise<void> {
  for (const { name } of data === undefined ? [] : Deno.readDirSync(data)) {
    const target = resolve(data!, name);
    if (name === "store") store ??= target;
    else if (!existsSync(join(folder, name))) {
      // Windows lets few users make symbolic links.
      await Deno.symlink(target, join(folder, name))
        .catch(() => cpSync(target, join(folder, name), { recursive: true }));
    }
  }
  if (store !== undefined) {
    await openStore(store);
    // A copy, because a notebook may fit models into its store.
    return cpSync(store, join(folder, "store"), { recursive: true, dereference: true });
  }
  const download = await findDownload(folder);
  if (!download) return;
  onNotice(`Reading ${download.name} into a temporary store …`);
  await ingest(download.sources, { ...download.options, store: join(folder, "store") });
}

/** A temporary workspace, in which notebooks see other data than the user's own. */
export async function standInWorkspace(
  options: StandInOptions,
): Promise<{ folder: string } & AsyncDisposable> {
  await using stack = new AsyncDisposableStack();
  const folder = await Deno.realPath(await Deno.makeTempDir({ prefix: "dugout-" }));
  stack.defer(() => Deno.remove(folder, { recursive: true }));
  await layOutWorkspace(folder);
  await fill(join(folder, "data"), options);
  const held = stack.move();
  return { folder, [Symbol.asyncDispose]: () => held.disposeAsync() };
}
