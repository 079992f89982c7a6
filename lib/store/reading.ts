import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { Database, NoAccessError, type Schema } from "./database.ts";
import { sealFileOf, stampOf } from "./writer_lock.ts";

const LOG = "-wal";

function hasLog(file: string): boolean {
  return (statSync(file + LOG, { throwIfNoEntry: false })?.size ?? 0) > 0;
}

/** A copy of a database in the temporary folder, renewed when the original changes. */
class Copy {
  readonly #folder = Deno.makeTempDirSync({ prefix: "dugout-store-" });
  #stamp = "";

  constructor(private readonly file: string) {
    addEventListener("unload", () => Deno.removeSync(this.#folder, { recursive: true }));
  }

  path(): string {
    const copy = join(this.#folder, basename(this.file));
    const endings = hasLog(this.file) ? ["", LOG] : [""];
    const stamp = endings.map((ending) => stampOf(this.file + ending)).join();
    if (stamp === this.#stamp) return copy;
    for (const ending of endings) {
      Deno.copyFileSync(this.file + ending, copy + ending);
      Deno.chmodSync(copy + ending, 0o600);
    }
    this.#stamp = stamp;
    return copy;
  }
}

/** A function that opens `file`, has `use` read it, and closes it with its bytes as they were. */
export function readerOf(file: string, schema: Schema): <T>(use: (database: Database) => T) => T {
  let copy: Copy | undefined;
  const open = (): Database => {
    try {
      // A connection that may write removes the empty log that it made, which is tidy. But it would
      // also move a dead writer's log into the file, even into one that it has just found damaged.
      return new Database(file, schema, { readOnly: hasLog(file) });
    } catch (error) {
      if (!(error instanceof NoAccessError)) throw error;
      // Even to read, SQLite makes two files beside the store, which a read-only folder forbids.
      return new Database(file, schema, { copy: (copy ??= new Copy(file)).path() });
    }
  };
  return (use) => {
    const database = open();
    try {
      // To SQLite an empty file is a new database, but a seal shows that this one held data.
      if (database.version === 0 && existsSync(sealFileOf(file)) && statSync(file).size <= 1) {
        throw database.damaged("the file is empty");
      }
      return use(database);
    } finally {
      database.close();
    }
  };
}
