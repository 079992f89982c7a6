/**
 * Where models and values are kept: a file of their own beside the store, since an ingest holds the
 * store's lock for as long as it runs. What cannot be written there is kept in memory.
 */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { messageOf } from "../../io/errors.ts";
import { checksumOf, Database, type Schema } from "../../store/database.ts";
import { readerOf } from "../../store/reading.ts";
import type { Store } from "../store/store.ts";

/** Raise it with any change to actions, features, formulas or packing: all is then worked out anew. */
export const FORMAT = 3;

const SCHEMA: Schema = {
  applicationId: 0x44474656,
  migrations: [
    `CREATE TABLE saved (
       name TEXT PRIMARY KEY, stamp TEXT NOT NULL, checksum INTEGER NOT NULL, body BLOB NOT NULL
     )`,
  ],
};

/** `stamp` tells what the body was made from, and so whether it is still good. */
export interface Entry {
  name: string;
  stamp: string;
  body: Uint8Array;
}

export class SavedValues {
  readonly #memory = new Map<string, Entry>();
  readonly #file: string | undefined;
  readonly #open: ReturnType<typeof readerOf> | undefined;
  /** Why the file cannot be read or written, once that has happened. */
  fault: string | undefined;
  #unreadable = false;

  /** With no folder, all is in memory. */
  constructor(folder: string | null, private readonly onNotice?: (message: string) => void) {
    this.#file = folder === null ? undefined : join(resolve(folder), "values.sqlite");
    this.#open = this.#file === undefined ? undefined : readerOf(this.#file, SCHEMA);
  }

  #read<T>(read: (database: Database) => T): T | undefined {
    if (!this.#open || this.#unreadable || !existsSync(this.#file!)) return undefined;
    try {
      return this.#open((database) =>
        database.version === 0 ? undefined : database.snapshot(() => read(database))
      );
    } catch (error) {
      this.#unreadable = true;
      this.fault = messageOf(error);
      this.onNotice?.(
        `${this.#file} cannot be read, so action values are worked out in memory, with the usual ` +
          "settings. It holds nothing but values and their models: if this goes on, delete it.",
      );
    }
  }

  /** Changes whenever the entry does, and is quick to ask for. */
  stamp(name: string): string | undefined {
    const sql = "SELECT stamp FROM saved WHERE name = ?";
    return (this.#memory.get(name) ?? this.#read((file) => file.get<Entry>(sql, name)))?.stamp;
  }

  /** An entry that fails its checksum counts as missing, since it can be made again. */
  get(names: readonly string[]): (Entry | undefined)[] {
    const stored = this.#read((file) =>
      names.map((name) => {
        const row = file.get<Entry & { checksum: number }>(
          "SELECT * FROM saved WHERE name = ?",
          name,
        );
        return row && checksumOf(row.body) === row.checksum ? row : undefined;
      })
    );
    return names.map((name, i) => this.#memory.get(name) ?? stored?.[i]);
  }

  #write(entries: readonly Entry[]): boolean {
    if (this.#file === undefined || this.fault !== undefined) return false;
    let file: Database | undefined;
    try {
      file = new Database(this.#file, SCHEMA);
      file.migrate();
      for (const { name, stamp, body } of entries) {
        file.run("REPLACE INTO saved VALUES (?, ?, ?, ?)", name, stamp, checksumOf(body), body);
      }
      file.commit();
      return true;
    } catch (error) {
      this.fault = messageOf(error);
      return false;
    } finally {
      file?.close();
    }
  }

  /** Keeps all of them together. */
  put(entries: readonly Entry[]): void {
    if (entries.length === 0 || this.#write(entries)) return;
    for (const entry of entries) this.#memory.set(entry.name, entry);
  }
}

const byStore = new WeakMap<Store, SavedValues>();

export function savedValues(store: Store, onNotice?: (message: string) => void): SavedValues {
  if (!byStore.has(store)) byStore.set(store, new SavedValues(store.folder, onNotice));
  return byStore.get(store)!;
}
