import { DatabaseSync } from "node:sqlite";
import { DugoutError, messageOf } from "../io/errors.ts";

/**
 * The right to write to a store, held by one process at a time. It is SQLite's own lock on a small
 * file beside the store, so the system releases it when the holder dies, however it dies.
 */
export class WriterLock {
  readonly #lock: DatabaseSync;
  readonly #sealFile: string;

  constructor(readonly file: string) {
    this.#sealFile = `${file}-seal`;
    let lock: DatabaseSync | undefined;
    try {
      lock = new DatabaseSync(`${file}-lock`);
      lock.exec("PRAGMA busy_timeout = 250; PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE");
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

  #stamp(): string {
    const { size, mtime, ctime } = Deno.statSync(this.file);
    return `${size} ${mtime?.getTime()} ${ctime?.getTime()}`;
  }

  /** Whether the store's file is as the last writer left it, and so needs no slow check. */
  isSealed(): boolean {
    try {
      return Deno.readTextFileSync(this.#sealFile) === this.#stamp();
    } catch {
      return false;
    }
  }

  /** Notes the state in which this writer leaves the closed file. */
  seal(): void {
    try {
      Deno.writeTextFileSync(this.#sealFile, this.#stamp());
    } catch {
      // Without a seal the next writer checks the whole file, which costs only time.
    }
  }

  release(): void {
    this.#lock.close();
  }
}
