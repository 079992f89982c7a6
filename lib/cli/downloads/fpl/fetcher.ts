import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseJson } from "../../../io/bytes/json.ts";
import { fetchFiles, type SavedFile, type SetOptions } from "../shared.ts";

/** Fetches one file at a time, with a pause after each, and keeps those that are already there. */
export class PoliteFetcher {
  readonly files: SavedFile[] = [];

  constructor(readonly folder: string, private readonly options: SetOptions & { pause: number }) {}

  /** Saves `address` as `name` in the folder, and gives its path. */
  async save(address: string, name: string, changes: Partial<SetOptions> = {}): Promise<string> {
    if (this.files.at(-1)?.status === "downloaded") await sleep(1000 * this.options.pause);
    const options = { ...this.options, ...changes };
    this.files.push(...await fetchFiles([{ address, name }], this.folder, options));
    return join(this.folder, name);
  }

  /** Saves a response afresh, and gives its JSON. */
  async refresh(address: string, name: string): Promise<unknown> {
    const path = await this.save(address, name, { force: true });
    return parseJson(await Deno.readTextFile(path), path);
  }
}
