import { rmSync } from "node:fs";
import { DatabaseSync } from "node:sqlite";
import { DugoutError, messageOf } from "../io/errors.ts";

/** Changes whenever the file does. */
export function stampOf(file: string): string {
  const { size, mtime, ctime } = Deno.statSync(file);
  return `${size} ${mtime?.getTime()} ${ctime?.getTime()}`;
}

/** Where a writer notes the state in which it left `file`. */
export function sealFileOf(file: string): string {
  return `${file}-seal`;
}

/**
 * The right to write to a store, held by one process at a time. It is SQLite's own lock on a small
 * file beside the store, so the system releases it when the holder dies, however it dies.
 */
export class WriterLock {
  readonly #lock: DatabaseSync;

  constructor(readonly file: string) {
    let lock: DatabaseSync | undefined;
    try {
      lock = new DatabaseSync(`${file}-lock`);
      lock.exec("PRAGMA busy_timeout = 250; PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
      this.#lock = lock;
    } catch (error) {
      lock?.close();
      throw new DugoutError(
        /locked|busy/.test(messageOf(error))
          ? `Another writer is using the store ${file}. Wait for it to end, or use another --store.`
          : `Cannot lock ${file}-lock for writing: ${messageOf(error)}`,
      );
    }
  }

  /** Whether the store's file is as the last writer left it, and so needs no slow check. */
  isSealed(): boolean {
    try {
      return Deno.readTextFileSync(sealFileOf(this.file)) === stampOf(this.file);
    } catch {
      return false;
    }
  }

  /** Notes the state in which this writer leaves the closed file. */
  seal(): void {
    try {
      Deno.writeTextFileSync(sealFileOf(this.file), stampOf(this.file));
    } catch {
      // Without a seal the next writer checks the whole file, which costs only time.
    }
  }

  /** Forgets a file that is gone. */
  unseal(): void {
    rmSync(sealFileOf(this.file), { force: true });
  }

  release(): void {
    this.#lock.close();
  }
}
